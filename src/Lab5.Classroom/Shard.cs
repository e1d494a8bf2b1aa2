using System.Globalization;
using Lab5.Grading;

namespace Lab5.Classroom;

/// <summary>One of several parts of a class, counted from 1.</summary>
public sealed record Shard(int Number, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    /// <exception cref="InputException">The text is not I/N with 1 ≤ I ≤ N.</exception>
    public static Shard Parse(string text) =>
        text.Split('/') is [string first, string second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number) && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count
            ? new Shard(number, count)
            : throw new InputException($"--shard must be I/N with I from 1 to N, such as 2/4, and not '{text}'.");

    /// <summary>Deals the class out like cards, so that no two shards differ by more than one.</summary>
    internal IEnumerable<T> Of<T>(IEnumerable<T> ordered) => ordered.Where((_, index) => index % Count == Number - 1);

    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");
}
