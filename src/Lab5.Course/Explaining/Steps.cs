using Lab5.Grading.Language;

namespace Lab5.Course.Explaining;

/// <summary>How much of a long computation is shown.</summary>
public static class Steps
{
    public const int InReport = 4;
    public const int InExplanation = 40;

    /// <summary>The first and the last of many steps. Only those are put into words.</summary>
    public static IEnumerable<string> Some(int count, Func<int, string> step, int most, Words words)
    {
        if (count <= most + 1)
        {
            return Enumerable.Range(0, count).Select(step);
        }

        int half = most / 2;
        return
        [
            .. Enumerable.Range(0, half).Select(step),
            words["steps.more", count - most],
            .. Enumerable.Range(count - half, half).Select(step),
        ];
    }

    /// <summary>The first and the last of many items, on one line.</summary>
    public static string Listed<T>(IEnumerable<T> items, int most, string separator = ", ")
    {
        string[] texts = [.. items.Select(item => FormattableString.Invariant($"{item}"))];
        return string.Join(separator, Notation.Elide(texts, 2 * most, _ => "…"));
    }
}
