using System.Text.RegularExpressions;

namespace Lab5.Compiler.Source;

/// <summary>Makes a type's name unique, with a letter that no student types and a number.</summary>
internal static partial class AddedSuffix
{
    public static string AddTo(string name, int number) => $"{name}ǂ{number}";

    /// <summary>For a text that the student will read.</summary>
    public static string RemoveFrom(string text) => Suffix().Replace(text, "");

    [GeneratedRegex("ǂ[0-9]*")]
    private static partial Regex Suffix();
}
