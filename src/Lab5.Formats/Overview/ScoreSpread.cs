using System.Globalization;
using Lab5.Grading.Language;

namespace Lab5.Formats.Overview;

/// <summary>The scores of a class. Work that could not be read has none, and counts in nothing here.</summary>
internal sealed record ScoreSpread(int Graded, int MaxScore, string Median, string Mean, IReadOnlyList<ScoreSpread.Band> Bands)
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

        // At most ten bands of one width, and full marks by themselves.
        int width = Math.Max(1, (most + 9) / 10);
        IEnumerable<(int Low, int High)> bands = Enumerable.Range(0, (most + width - 1) / width).Select(i => (i * width, Math.Min((i + 1) * width, most) - 1)).Append((most, most));
        return new ScoreSpread(
            graded.Length,
            most,
            Tenths((scores[(scores.Length - 1) / 2] + scores[scores.Length / 2]) / 2m),
            Tenths(scores.Average(score => (decimal)score)),
            [.. bands.Select(band => new Band(band.Low, band.High, new Group(graded.Where(student => Score(student) >= band.Low && Score(student) <= band.High))))]);

        static int Score(Student student) => student.Row.Report!.Score;

        string Tenths(decimal value) => value.ToString("0.#", CultureInfo.InvariantCulture).Replace(".", words["dashboard.decimal-mark"], StringComparison.Ordinal);
    }

    internal sealed record Band(int Low, int High, Group Who);
}
