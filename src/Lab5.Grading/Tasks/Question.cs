using System.Numerics;
using Lab5.Worker;

namespace Lab5.Grading.Tasks;

/// <summary>One call with its arguments, as the worker is sent it: <c>TestWithBase 221 174</c>.</summary>
public readonly record struct Question(string Text)
{
    public string Method => Text[..Text.IndexOf(' ', StringComparison.Ordinal)];

    /// <summary>The call as a student would write it.</summary>
    public string Call =>
        $"{Method}({string.Join(", ", Arguments.Select(argument => argument.StartsWith(Script.Name, StringComparison.Ordinal) ? Script.Name : Value.Shown(argument)))})";

    /// <summary>The arguments that are plain numbers.</summary>
    public IEnumerable<BigInteger> Numbers => Arguments.Select(argument => Value.Number(argument)).OfType<BigInteger>();

    private string[] Arguments => Text.Split(' ')[1..];

    /// <summary>The argument at this place, which is a number.</summary>
    public BigInteger this[int place] => Value.Number(Arguments[place])!.Value;

    /// <param name="arguments">Numbers, lists of numbers, or a <see cref="Script"/> for the random source.</param>
    public static Question Of(string method, params object[] arguments) => new($"{method} {string.Join(' ', arguments.Select(Values.Write))}");

    public bool Is(string method) => Text.StartsWith(method, StringComparison.Ordinal) && Text[method.Length] == ' ';

    /// <summary>The argument at this place, which is a list or a script.</summary>
    public IReadOnlyList<BigInteger> List(int place) => Value.Numbers(Arguments[place].Split('#')[0].Replace(Script.Name, "", StringComparison.Ordinal))!;
}

/// <summary>What the random source of a question hands out first. After that it gives numbers that depend on the question alone.</summary>
/// <param name="Variant">Makes the later numbers differ between questions that are otherwise the same.</param>
public sealed record Script(IEnumerable<BigInteger> Numbers, BigInteger? Variant = null)
{
    internal const string Name = "random";

    public override string ToString() => Name + Values.Write(Numbers) + (Variant is { } variant ? "#" + Values.Write(variant) : "");
}
