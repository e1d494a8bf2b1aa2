using System.Globalization;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>A picture laid out so that a cell's number is its row's label plus its column's.</summary>
/// <param name="WrongRuns">The wrong answers in words, for those who cannot see the grid: 2, 5–9, 14.</param>
internal sealed record PictureGrid(
    string Title,
    IReadOnlyList<PictureGrid.Row> Rows,
    IReadOnlyList<PictureGrid.Key> Legend,
    int WrongCount,
    string WrongRuns)
{
    /// <summary>Twenty cells still fit a phone.</summary>
    private const int Widest = 20;

    public int Columns => Rows.Count == 0 ? 0 : Rows[0].Cells.Count;

    public static PictureGrid Of(Picture picture)
    {
        Key[] legend = [.. picture.Legend.Select(KeyOf)];
        HashSet<int> wrong = [.. picture.Wrong];
        int blanks = ((picture.First % Widest) + Widest) % Widest;
        Cell[] cells = [.. Enumerable.Repeat(new Cell("", "", false), blanks), .. picture.Cells.Select(CellOf)];
        Row[] rows = [.. cells.Chunk(Widest).Select((row, i) => new Row(picture.First - blanks + (i * Widest), row))];
        return new PictureGrid(picture.Title, rows, legend, wrong.Count, Runs(wrong));

        Key KeyOf(PictureMark key, int place) =>
            new(key.Mark.ToString(), Shade(key.Mark, place), key.Meaning, picture.Cells.Count(key.Mark.Equals));

        Cell CellOf(char mark, int place)
        {
            string shade = Array.Find(legend, key => key.Mark[0] == mark)?.Shade ?? "";
            return new Cell(mark.ToString(), shade, wrong.Contains(picture.First + place));
        }
    }

    /// <summary>A dot or a zero is the background that the other marks stand out from.</summary>
    private static string Shade(char mark, int place) => mark is '·' or '0' ? "quiet" : place % 2 == 0 ? "even" : "odd";

    /// <remarks>Numbers in a run all lie the same distance from their places in the sorted list.</remarks>
    private static string Runs(IEnumerable<int> numbers) => string.Join(
        ", ",
        from entry in numbers.Order().Index()
        group entry.Item.ToString(CultureInfo.InvariantCulture) by entry.Item - entry.Index into run
        select run.Count() > 2 ? $"{run.First()}–{run.Last()}" : string.Join(", ", run));

    internal sealed record Row(int Start, IReadOnlyList<Cell> Cells);

    internal sealed record Cell(string Mark, string Shade, bool Wrong);

    internal sealed record Key(string Mark, string Shade, string Meaning, int Count);
}
