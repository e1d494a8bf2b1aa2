using System.Text;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>The first place at which two lists, or two texts, part.</summary>
/// <param name="Expected">The item there as a student would write it, or null if the list has ended.</param>
/// <param name="IsHardToSee">Whether the values are too long to compare at a glance.</param>
internal sealed record Difference(int Index, string? Expected, string? Actual, bool IsHardToSee)
{
    private const int GlanceAtItems = 8;
    private const int GlanceAtCharacters = 20;

    /// <returns>Null unless the values are two different lists of numbers, or two different texts.</returns>
    public static Difference? Between(string expected, string actual)
    {
        if (expected == actual)
        {
            return null;
        }

        if (Value.Text(expected) is { } expectedText && Value.Text(actual) is { } actualText)
        {
            return BetweenTexts(expectedText, actualText);
        }

        if (Value.Numbers(expected) is not { } wanted || Value.Numbers(actual) is not { } given)
        {
            return null;
        }

        int index = wanted.Zip(given).TakeWhile(pair => pair.First == pair.Second).Count();
        string? expectedItem = index < wanted.Count ? Value.Of(wanted[index]) : null;
        string? actualItem = index < given.Count ? Value.Of(given[index]) : null;
        return new Difference(index, expectedItem, actualItem, wanted.Count > GlanceAtItems);
    }

    public string Describe(Words words) => (Expected, Actual) switch
    {
        (null, _) => words["judge.difference.longer", Index],
        (_, null) => words["judge.difference.shorter", Index],
        _ => words["judge.difference.item", Index, Actual, Expected],
    };

    private static Difference BetweenTexts(string expected, string actual)
    {
        // The two halves of a surrogate pair are one character.
        int index = expected.AsSpan().CommonPrefixLength(actual);
        index -= index > 0 && char.IsHighSurrogate(expected[index - 1]) ? 1 : 0;
        bool isLong = expected.Length > GlanceAtCharacters;
        return new Difference(index, CharacterAt(expected, index), CharacterAt(actual, index), isLong);
    }

    private static string? CharacterAt(string text, int index) =>
        index < text.Length ? Value.Shown(Value.Of(Rune.GetRuneAt(text, index).ToString())) : null;
}
