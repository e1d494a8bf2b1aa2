using System.Globalization;
using Lab5.Grading.Language;

namespace Lab5.Formats.Overview;

/// <summary>The scores of a class. Work that could not be read has none, and counts in nothing here.</summary>
internal sealed record ScoreSpread(
    int Graded,
    int MaxScore,
    string Median,
    string Mean,
    IReadOnlyList<ScoreSpread.Band> Bands)
{
    public int Tallest => Bands.Max(band => band.Who.Count);

    /// <returns>Null when nobody has a score.</returns>
    public static ScoreSpread? Of(IReadOnlyList<Student> students, Words words)
    {
        Student[] graded = [.. students.Where(student => student.Row.Report is not null)];
        if (graded.Length == 0)
        {
            return null;
        }

        int[] scores = [.. graded.Select(Score).Order()];
        int most = graded.Max(student => student.Row.Report!.MaxScore);
        decimal median = (scores[(scores.Length - 1) / 2] + scores[scores.Length / 2]) / 2m;
        decimal mean = scores.Average(score => (decimal)score);
        return new ScoreSpread(graded.Length, most, Tenths(median), Tenths(mean), [.. BandsOf(graded, most)]);

        string Tenths(decimal value) => value.ToString("0.#", CultureInfo.InvariantCulture)
            .Replace(".", words["dashboard.decimal-mark"], StringComparison.Ordinal);
    }

    private static int Score(Student student) => student.Row.Report!.Score;

    /// <summary>At most ten bands of one width, and full marks by themselves.</summary>
    private static IEnumerable<Band> BandsOf(Student[] graded, int most)
    {
        int width = Math.Max(1, (most + 9) / 10);
        for (int low = 0; low < most; low += width)
        {
            yield return Between(low, Math.Min(low + width, most) - 1);
        }

        yield return Between(most, most);

        Band Between(int low, int high) =>
            new(low, high, new Group(graded.Where(student => Score(student) >= low && Score(student) <= high)));
    }

    internal sealed record Band(int Low, int High, Group Who);
}
