using System.Globalization;
using Lab5.Grading;

namespace Lab5.Classroom;

/// <summary>One of several parts of a class, counted from 1.</summary>
public sealed record Shard(int Number, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    internal bool IsPossible => Number >= 1 && Number <= Count;

    /// <exception cref="InputException">The text is not I/N with 1 ≤ I ≤ N.</exception>
    public static Shard Parse(string text)
    {
        int[] numbers = [.. text.Split('/').Select(NumberOrZero)];
        return numbers is [int number, int count] && new Shard(number, count) is { IsPossible: true } shard
            ? shard
            : throw new InputException($"--shard must be I/N with I from 1 to N, such as 2/4, and not '{text}'.");

        static int NumberOrZero(string part) => int.TryParse(part, CultureInfo.InvariantCulture, out int n) ? n : 0;
    }

    /// <summary>Takes every Nth, so that no two shards differ in size by more than one.</summary>
    internal IEnumerable<T> Of<T>(IEnumerable<T> ordered) => ordered.Where((_, index) => index % Count == Number - 1);

    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");
}
