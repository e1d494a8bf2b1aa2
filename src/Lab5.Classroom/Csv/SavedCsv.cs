using System.Text;
using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Classroom.Csv;

/// <summary>A CSV file as a site or a spreadsheet saved it, before its separator is known.</summary>
internal sealed record SavedCsv(string Path, Encoding Encoding, bool HasByteOrderMark, string Text)
{
    /// <summary>The file read with each of the usual separators. The reader takes the one that it recognises.</summary>
    public IEnumerable<Sheet> Readings => ",;\t".Select(separator => Sheet.Parse(Text, separator));

    /// <summary>A legacy code page is not stated in the file.</summary>
    public bool EncodingIsGuessed => Encoding.IsSingleByte;

    public string EncodingName => Encoding.WebName.ToUpperInvariant();

    /// <exception cref="InputException">The file cannot be read, or is no text.</exception>
    public static SavedCsv Read(string path)
    {
        byte[] bytes = SavedText.ReadBytes(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException($"'{path}' is a workbook or an archive, not CSV. Save it as CSV UTF-8.");
        }

        Encoding encoding = SavedText.EncodingOf(bytes);
        string text = encoding.GetString(bytes);
        bool hasMark = text.StartsWith('\uFEFF');
        return new SavedCsv(path, encoding, hasMark, text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0'));
    }

    public InputException Error(SheetRow row, string message) => new($"{Path}:{row.Line}: {message}");

    /// <exception cref="InputException">A row was cut short, or has cells that are under no title.</exception>
    public void RefuseBrokenRows(Sheet sheet, SheetRow header)
    {
        foreach (SheetRow row in sheet.Rows.Skip(header.Index))
        {
            if (row.HasUnclosedQuote)
            {
                throw Error(row, "a quote is never closed. The file may be cut short.");
            }

            if (row.HasValuesBeyond(header.Cells.Count))
            {
                throw Error(row, "this row has more cells than the header. Put quotes around a cell that holds "
                    + $"'{sheet.Separator}'.");
            }
        }
    }
}
