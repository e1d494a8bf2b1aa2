using System.Text.RegularExpressions;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Text;

/// <summary>Compares names, which lose their punctuation and case on the way into a file name.</summary>
internal static partial class Names
{
    public static string Folded(string name) => string.Concat(WordsOf(name));

    /// <summary>The same for "One, Sample" and "Sample One".</summary>
    public static string InAnyOrder(string name) => string.Concat(WordsOf(name).Order(StringComparer.Ordinal));

    /// <summary>A site may put a login or a middle name in one place and leave it out in another.</summary>
    public static bool Agree(string first, string second)
    {
        HashSet<string> left = [.. WordsOf(first)], right = [.. WordsOf(second)];
        if (left.Count == 0 || right.Count == 0)
        {
            return false;
        }

        return Folded(first) == Folded(second) || left.IsSubsetOf(right) || right.IsSubsetOf(left);
    }

    /// <summary>Moodle writes the ampersand of a group's name as in HTML, and a file name keeps the rest.</summary>
    private static IEnumerable<string> WordsOf(string name)
    {
        string plain = SentFile.Composed(name).Replace("amp;", "", StringComparison.Ordinal);
        return Word().Matches(plain.ToUpperInvariant()).Select(word => word.Value);
    }

    [GeneratedRegex(@"[\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex Word();
}
