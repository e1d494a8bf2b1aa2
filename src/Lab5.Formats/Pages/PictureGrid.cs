using System.Globalization;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>A picture laid out so that a cell's number is its row's label plus its column's.</summary>
/// <param name="WrongRuns">The wrong answers in words, for those who cannot see the grid: 2, 5–9, 14.</param>
internal sealed record PictureGrid(string Title, IReadOnlyList<PictureGrid.Row> Rows, IReadOnlyList<PictureGrid.Key> Legend, int WrongCount, string WrongRuns)
{
    /// <summary>Twenty cells still fit a phone.</summary>
    private const int Widest = 20;

    public int Columns => Rows.Count == 0 ? 0 : Rows[0].Cells.Count;

    public static PictureGrid Of(Picture picture)
    {
        Key[] legend = [.. picture.Legend.Select((key, place) => new Key(key.Mark.ToString(), Shade(key.Mark, place), key.Meaning, picture.Cells.Count(cell => cell == key.Mark)))];
        HashSet<int> wrong = [.. picture.Wrong];
        int blanks = ((picture.First % Widest) + Widest) % Widest;
        IEnumerable<Cell> cells = picture.Cells.Select((mark, i) => new Cell(
            mark.ToString(), legend.FirstOrDefault(key => key.Mark[0] == mark)?.Shade ?? "", wrong.Contains(picture.First + i)));
        return new PictureGrid(
            picture.Title,
            [.. Enumerable.Repeat(new Cell("", "", false), blanks).Concat(cells).Chunk(Widest).Select((row, i) => new Row(picture.First - blanks + (i * Widest), row))],
            legend,
            wrong.Count,
            Runs(wrong));
    }

    /// <summary>A dot or a zero is the background that the other marks stand out from.</summary>
    private static string Shade(char mark, int place) => mark is '·' or '0' ? "quiet" : place % 2 == 0 ? "even" : "odd";

    /// <remarks>Numbers in a run all lie the same distance from their places in the sorted list.</remarks>
    private static string Runs(IEnumerable<int> numbers) =>
        string.Join(", ", numbers.Order().Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item.ToString(CultureInfo.InvariantCulture))
            .Select(run => run.Count() > 2 ? $"{run.First()}–{run.Last()}" : string.Join(", ", run)));

    internal sealed record Row(int Start, IReadOnlyList<Cell> Cells);

    internal sealed record Cell(string Mark, string Shade, bool Wrong);

    internal sealed record Key(string Mark, string Shade, string Meaning, int Count);
}
