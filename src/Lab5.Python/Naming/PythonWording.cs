using System.Reflection;
using System.Text.RegularExpressions;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Python.Naming;

/// <summary>Puts Python's names for C#'s in what is said about a task, so that it needs no texts of its own.</summary>
internal sealed partial class PythonWording : IWording
{
    private const string Draw = "Between";

    private readonly LabTask task;
    private readonly Dictionary<string, MethodInfo> methods;
    private readonly Dictionary<string, string> values = new()
    {
        ["true"] = "True",
        ["false"] = "False",
        ["null"] = "None",
        [Value.Refusal] = "ValueError",
    };

    public PythonWording(LabTask task)
    {
        this.task = task;
        methods = Contracts.MethodsOf(task.Contract).ToDictionary(method => method.Name);
        foreach (Shape shape in methods.Values.SelectMany(method => Shape.Of(method.ReturnType).WithAllInside))
        {
            foreach ((int place, string member) in shape.Members.Index())
            {
                values[member] = shape.Members.Count == 2 ? $"{place == 1}" : $"\"{member}\"";
            }
        }
    }

    public string Name => PythonNames.Language;

    public string StubPath => PythonNames.StubOf(task);

    public string Text(string text)
    {
        string raising = Throwing().Replace(text, found => found.Groups["capital"].Success
            ? found.Result("Raise${s} ValueError")
            : found.Result("raise${s} ValueError"));
        string known = raising
            .Replace($"an {Value.Refusal}", "a ValueError", StringComparison.Ordinal)
            .Replace("BigInteger.ModPow", "pow(a, b, n)", StringComparison.Ordinal);
        return Word().Replace(known, word => IsPlainEnglish(word, known) ? word.Value : NameOf(word.Value));
    }

    public string Code(string code)
    {
        if (code == task.Contract.Name)
        {
            return string.Join(", ", PythonNames.FunctionsOf(task));
        }

        string head = code.Split('(')[0];
        if (methods.TryGetValue(head, out MethodInfo? method) || head == Draw)
        {
            string arguments = code[head.Length..];
            return NameOf(head) + (arguments.Length == 0 ? "" : Values(WithBytes(arguments, method)));
        }

        // A task may hand over an answer as the worker spelled it.
        string shown = SpelledText().IsMatch(code) ? Value.Shown(code) : code;
        bool isValue = ValuePiece().Replace(shown, piece => IsKnown(piece) ? "" : piece.Value).All(IsPunctuation);
        return isValue ? Values(shown) : code;
    }

    private static bool IsPunctuation(char letter) => char.IsAsciiDigit(letter) || "-, []()".Contains(letter);

    /// <summary>"Reduce every product" begins with a verb, and "Reduce takes any t" with a name.</summary>
    private static bool IsPlainEnglish(Match word, string text)
    {
        bool beginsSentence = text.AsSpan(0, word.Index).TrimEnd(' ') is [] or [.., '.' or '\n' or '|' or '#'];
        bool isOneWord = !word.Value.Skip(1).Any(char.IsUpper);
        bool followsDot = text.AsSpan(0, word.Index).EndsWith('.');
        return beginsSentence && !followsDot && isOneWord && !AfterName().IsMatch(text, word.Index + word.Length);
    }

    /// <summary>Shows a list of bytes so that the call can be pasted.</summary>
    private static string WithBytes(string arguments, MethodInfo? method)
    {
        ParameterInfo[] parameters = method?.GetParameters() ?? [];
        int place = 0;
        return Argument().Replace(arguments, argument =>
            parameters.ElementAtOrDefault(place++)?.ParameterType == typeof(byte[]) && argument.Value[0] == '['
                ? $"bytes({argument.Value})"
                : argument.Value);
    }

    [GeneratedRegex(@"\b((?<capital>T)|t)hrow(?<s>s?) (an )?ArgumentException")]
    private static partial Regex Throwing();

    /// <summary>A name before an apostrophe is a person's, and one in a path or an id is not code.</summary>
    [GeneratedRegex(@"(?<![\w/-])[A-Za-z]+(?![\w'’/-])")]
    private static partial Regex Word();

    [GeneratedRegex(@"\G([(,.]| (\w+[^s\W]s|is|has|must|may|and|\p{IsCyrillic}+)\b)")]
    private static partial Regex AfterName();

    [GeneratedRegex("""(?<repr>repr)?"(?<text>(\\.|[^"\\])*)"|[A-Za-z]+""")]
    private static partial Regex ValuePiece();

    [GeneratedRegex(@"^(repr)?'[\w%]*'$")]
    private static partial Regex SpelledText();

    [GeneratedRegex("""
        "(\\.|[^"\\])*"|\[[^\]]*\]|[-\w]+
        """)]
    private static partial Regex Argument();

    private bool IsKnown(Match piece) => piece.Groups["text"].Success || values.ContainsKey(piece.Value);

    private string NameOf(string word) =>
        methods.TryGetValue(word, out MethodInfo? method) ? PythonNames.FunctionOf(task, method)
        : word == Draw ? "randint"
        : values.GetValueOrDefault(word, word);

    /// <summary>The worker sends a value of the wrong type as "repr" and the text that Python gives for it.</summary>
    private string Values(string shown) => ValuePiece().Replace(shown, piece => piece.Groups["repr"].Success
        ? piece.Groups["text"].Value
        : values.GetValueOrDefault(piece.Value, piece.Value));
}
