using System.Text;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Reports;

/// <summary>
/// Text for a terminal of 80 columns. Whatever goes in is wrapped, and cannot act on the terminal or a CI log.
/// </summary>
public sealed class Screen(Words words, bool colour)
{
    public const int Width = 80;

    private readonly StringBuilder text = new();

    /// <summary>The terminal's own codes.</summary>
    public enum Style
    {
        Plain = 0,
        Bold = 1,
        Faint = 2,
        Red = 31,
        Green = 32,
        Yellow = 33,
    }

    /// <summary>Colour is for a person at a terminal who has not asked to go without.</summary>
    public static bool ColourWanted =>
        !Console.IsOutputRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public Words Words => words;

    public bool Shortens { get; init; } = true;

    /// <summary>Whether any number was cut short.</summary>
    public bool Shortened { get; private set; }

    /// <summary>Adds an empty line, unless there is one already.</summary>
    public Screen Gap()
    {
        text.Append(text.Length < 2 || text[^2] == '\n' ? "" : "\n");
        return this;
    }

    /// <param name="hanging">The further indent of a wrapped line.</param>
    /// <param name="bar">Stands before every line, to set quoted text apart.</param>
    public Screen Line(string content, int indent = 0, Style style = Style.Plain, int hanging = 0, string bar = "")
    {
        Shortened |= Shortens && LongNumbers.AnyIn(content);
        string safe = PlainText.ForLog(Shortens ? LongNumbers.Shorten(content, words) : content);
        foreach (string paragraph in safe.Replace("\t", "    ", StringComparison.Ordinal).Split('\n'))
        {
            string rest = paragraph.TrimEnd();
            for (int margin = indent; ; margin = indent + hanging)
            {
                // Wrapping can bring "::" to the start of a line, which then needs a column for its escape.
                rest = PlainText.ForLog(rest);
                int end = BreakOf(rest, Width - margin - bar.Length);
                string line = bar + rest[..end].TrimEnd();
                string styled = colour && style != Style.Plain ? $"\e[{(int)style}m{line}\e[0m" : line;
                text.Append(' ', line.Length == 0 ? 0 : margin).Append(styled).Append('\n');
                rest = rest[end..].TrimStart();
                if (rest.Length == 0)
                {
                    break;
                }
            }
        }

        return this;
    }

    public Screen Draw(Explanation explanation)
    {
        foreach (string line in explanation.Lines)
        {
            Line(line, hanging: 2);
        }

        foreach (Picture picture in explanation.Pictures)
        {
            Gap().Draw(picture);
        }

        return Shortened ? Gap().Line(words["text.shortened-explanation"], style: Style.Faint) : this;
    }

    /// <summary>Draws the numbers fifty to a row, in groups of ten.</summary>
    public Screen Draw(Picture picture)
    {
        const int Row = 50;
        Line(picture.Title, style: Style.Bold);
        string cells = new string(' ', picture.First % Row) + picture.Cells;
        for (int row = 0; row < cells.Length; row += Row)
        {
            IEnumerable<string> groups = cells.Skip(row).Take(Row).Chunk(10).Select(group => new string(group));
            int firstOfRow = picture.First - (picture.First % Row) + row;
            Line(FormattableString.Invariant($"{firstOfRow,6}  {string.Join(' ', groups)}"));
        }

        Gap();
        foreach (PictureMark mark in picture.Legend)
        {
            Line($"{mark.Mark}  {mark.Meaning}", indent: 2, hanging: 3);
        }

        return this;
    }

    public override string ToString() => text.ToString();

    /// <summary>Wide East Asian letters and emoji take two columns.</summary>
    private static int ColumnsOf(Rune letter) =>
        letter.Value is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xD7A3) or >= 0xF900 ? 2 : 1;

    /// <summary>After the last space that fits, or where the room ends.</summary>
    private static int BreakOf(string line, int room)
    {
        int end = 0;
        foreach (Rune letter in line.EnumerateRunes())
        {
            room -= ColumnsOf(letter);
            if (room < 0)
            {
                return line.LastIndexOf(' ', end) is var space and > 0 ? space : end;
            }

            end += letter.Utf16SequenceLength;
        }

        return end;
    }
}
