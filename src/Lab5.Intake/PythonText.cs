using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Lab5.Grading.Files;

namespace Lab5.Grading.Submissions;

/// <summary>What the search for source has to know about Python.</summary>
internal static partial class PythonText
{
    /// <summary>The folders of installed packages, of byte code and of the tool.</summary>
    private static readonly string[] NotOwn =
        ["site-packages", "dist-packages", "__pycache__", "venv", PythonFiles.WorkerFolder];

    public static bool IsOwnSource(string path) =>
        PythonFiles.Has(path) && !path.Split('/').Intersect(NotOwn, StringComparer.OrdinalIgnoreCase).Any();

    /// <summary>Editors leave a line like <c># coding: koi8-r</c> in place when they save as UTF-8.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Match declared = Declaration().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 300)]));
        Encoding? page = declared.Success && !Utf8.IsValid(bytes) ? PageNamed(declared.Groups[1].Value) : null;
        return SavedText.Decode(page is null ? bytes : Encoding.UTF8.GetBytes(page.GetString(bytes)));
    }

    public static bool IsUnfinished(SourceFile file) => StubBody().IsMatch(file.Text);

    public static bool HoldsWork(SourceFile file) => GivesValue().IsMatch(CommentOrDocstring().Replace(file.Text, ""));

    private static Encoding? PageNamed(string name) =>
        name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) && ushort.TryParse(name[2..], out ushort number)
            ? CodePagesEncodingProvider.Instance.GetEncoding(number)
            : CodePagesEncodingProvider.Instance.GetEncoding(name.Replace('_', '-'));

    [GeneratedRegex(@"\A(?:.*\n)?[ \t]*#.*?coding[:=][ \t]*([-\w.]+)")]
    private static partial Regex Declaration();

    /// <summary>In a notebook, whose text is JSON, a line ends with a backslash and an n.</summary>
    [GeneratedRegex(@"#.*?(\\n|$)|""{3}[\s\S]*?(""{3}|\z)", RegexOptions.Multiline)]
    private static partial Regex CommentOrDocstring();

    [GeneratedRegex(@"\braise NotImplementedError\b")]
    private static partial Regex StubBody();

    [GeneratedRegex(@"(\b|\\t)(return|lambda)\b")]
    private static partial Regex GivesValue();
}
