using System.Numerics;

namespace Lab5.Grading.Tasks;

/// <summary>One call with its arguments, as the worker is sent it: <c>TestWithBase 221 174</c>.</summary>
public readonly record struct Question(string Text)
{
    public string Method => Text.IndexOf(' ', StringComparison.Ordinal) is var end and >= 0 ? Text[..end] : Text;

    /// <summary>The call as a student would write it.</summary>
    public string Call => $"{Method}({string.Join(", ", Arguments.Select(Shown))})";

    /// <summary>The arguments that are plain numbers.</summary>
    public IEnumerable<BigInteger> Numbers => Arguments.Select(argument => Value.Number(argument)).OfType<BigInteger>();

    /// <summary>Each argument as <see cref="Value"/> spells it.</summary>
    internal string[] Arguments => Text.Split(' ')[1..];

    /// <summary>The length of each text and list, and then the size of each plain number.</summary>
    internal IEnumerable<BigInteger> Sizes =>
        Arguments.Select(LengthOf).OfType<BigInteger>().Concat(Numbers.Select(BigInteger.Abs));

    /// <summary>The argument at this place, which is a number.</summary>
    public BigInteger this[int place] => Value.Number(Arguments[place])!.Value;

    /// <param name="arguments">Numbers, truth values, texts, lists, or a <see cref="Script"/> for the source.</param>
    public static Question Of(string method, params object[] arguments) =>
        new(string.Join(' ', arguments.Select(Value.Of).Prepend(method)));

    public bool Is(string method) =>
        Text.StartsWith(method, StringComparison.Ordinal) && Text.AsSpan(method.Length) is [] or [' ', ..];

    /// <summary>The argument at this place, which is a list or a script.</summary>
    public IReadOnlyList<BigInteger> List(int place)
    {
        string withoutVariant = Arguments[place].Split('#')[0];
        return Value.Numbers(withoutVariant.Replace(Script.Name, "", StringComparison.Ordinal))!;
    }

    /// <summary>The argument at this place, which is a text.</summary>
    public string TextAt(int place) => Value.Text(Arguments[place])!;

    /// <summary>The argument at this place, which is true or false.</summary>
    public bool TruthAt(int place) => Value.Truth(Arguments[place])!.Value;

    internal static bool IsScript(string argument) => argument.StartsWith(Script.Name, StringComparison.Ordinal);

    private static BigInteger? LengthOf(string argument) =>
        Value.Text(argument)?.Length ?? Value.Numbers(argument)?.Count;

    private static string Shown(string argument) => IsScript(argument) ? Script.Name : Value.Shown(argument);
}

/// <summary>
/// What the random source of a question hands out first. After that it gives numbers that depend on the question alone.
/// </summary>
/// <param name="Variant">Makes the later numbers differ between questions that are otherwise the same.</param>
public sealed record Script(IEnumerable<BigInteger> Numbers, BigInteger? Variant = null)
{
    internal const string Name = "random";

    public override string ToString() => Name + Value.Of(Numbers) + (Variant is null ? "" : $"#{Value.Of(Variant)}");
}
