using System.Text.RegularExpressions;

namespace Lab5.Grading.Submissions;

/// <summary>How far the work in a file has come, as far as its text tells without compiling it.</summary>
internal static partial class StubText
{
    /// <summary>Whether its methods only throw <see cref="NotImplementedException"/>, as in the kit.</summary>
    public static bool IsUntouched(SourceFile file)
    {
        if (PythonFiles.Has(file.Path))
        {
            return IsUnfinished(file) && !HoldsWork(file);
        }

        string code = CodeOf(file);
        string rest = Heading().Replace(StubBody().Replace(code, ""), "");
        return StubBody().IsMatch(code) && !rest.Contains(';', StringComparison.Ordinal);
    }

    public static bool IsUnfinished(SourceFile file) =>
        PythonFiles.Has(file.Path) ? PythonText.IsUnfinished(file) : StubBody().IsMatch(CodeOf(file));

    /// <summary>Whether any code in it gives a value. Stubs, interfaces and "Hello, World!" give none.</summary>
    public static bool HoldsWork(SourceFile file) => PythonFiles.Has(file.Path)
        ? PythonText.HoldsWork(file)
        : GivesValue().IsMatch(StubBody().Replace(CodeOf(file), ""));

    private static string CodeOf(SourceFile file) => CommentOrString().Replace(file.Text, " ");

    [GeneratedRegex("""//.*|/\*[\s\S]*?(\*/|\z)|"(\\.|[^"\\\n])*("|$)""", RegexOptions.Multiline)]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"(=>|\{)\s*throw\s+new\s+(System\.)?NotImplementedException\s*\(\s*\)\s*;")]
    private static partial Regex StubBody();

    [GeneratedRegex(@"\b(using|namespace)\s[\w\s.]{1,200};")]
    private static partial Regex Heading();

    [GeneratedRegex(@"\breturn\b|=>")]
    private static partial Regex GivesValue();
}
