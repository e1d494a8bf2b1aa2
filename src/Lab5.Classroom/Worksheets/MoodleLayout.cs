using System.Text;
using System.Text.RegularExpressions;
using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading;

namespace Lab5.Classroom.Worksheets;

/// <summary>Moodle's grading worksheet: a header, and a row for each participant.</summary>
internal static partial class MoodleLayout
{
    /// <summary>Null when the sheet is not Moodle's.</summary>
    /// <exception cref="InputException">It is, but cannot be filled in.</exception>
    public static Layout? Of(Sheet sheet, SavedCsv file, string? column)
    {
        if (HeaderOf(sheet) is not { } header)
        {
            return null;
        }

        int id = MoodleLanguage.Of(header) is { } language ? header.ColumnOf(language.Identifier)!.Value : 0;
        SheetRow[] rows = [.. sheet.Rows.Skip(header.Index + 1).Where(row => IsParticipant(row, id))];
        if (rows.Length == 0 || MoodleColumns.Of(header, rows, file.Path, column) is not { } columns)
        {
            return null;
        }

        file.RefuseBrokenRows(sheet, header);

        // Moodle reads a point in any language, and a comma only in one that writes it.
        bool isEnglish = header.ColumnOf("Grade") is not null;
        bool decimalComma = CellNumber.HasDecimalComma(rows[0][columns.Maximum]) && !isEnglish;
        GradeRow[] gradeRows = [.. rows.Select(row => RowOf(row, columns, file))];
        return new Layout(Site.Moodle, header, columns.Grade, decimalComma, gradeRows) { Moodle = columns };
    }

    private static SheetRow? HeaderOf(Sheet sheet)
    {
        if (sheet.Rows.FirstOrDefault(row => MoodleLanguage.Of(row) is not null) is { } titled)
        {
            return titled;
        }

        int first = sheet.Rows.FirstOrDefault(row => IsParticipant(row, 0))?.Index ?? 0;
        return sheet.Rows.Take(first).LastOrDefault(row => !row.IsBlank);
    }

    private static bool IsParticipant(SheetRow row, int id) => row.Cells.Count >= 3 && Participant().IsMatch(row[id]);

    private static GradeRow RowOf(SheetRow row, MoodleColumns columns, SavedCsv file)
    {
        if (CellNumber.Parse(row[columns.Maximum]) is not (> 0 and decimal maximum))
        {
            string written = row[columns.Maximum];
            throw file.Error(row, $"the maximum grade '{written}' is not a plain positive number, such as 100.00.");
        }

        string identifier = row[columns.Id];
        string name = row[columns.Name];
        string[] personal = [.. row.Values.Take(columns.Status ?? columns.Team ?? columns.Grade)];

        // In a language that is not known, the status is the cell with several parts.
        string status = columns.Language is null
            ? personal.LastOrDefault(cell => cell.Contains(MoodleStatus.Separator, StringComparison.Ordinal)) ?? ""
            : row[columns.Status];
        string id = Participant().Match(identifier).Groups["id"].Value;
        string shown = name.Length > 0 ? name : identifier;
        return new GradeRow(row.Index, id, shown, [identifier, name, .. personal], maximum)
        {
            HasReadableName = name.Length > 0 && !MayBeGarbled(name, file),
            Status = new MoodleStatus(status, columns.HasOwnDeadlines),
            IsLocked = row[columns.CanBeChanged].Equals(columns.Language?.No, StringComparison.OrdinalIgnoreCase),
            HandedIn = SiteTime.Parse(row[columns.WorkModified]),
        };
    }

    /// <summary>Excel writes ? for a letter that its code page lacks, and the page itself is only a guess.</summary>
    private static bool MayBeGarbled(string name, SavedCsv file) =>
        name.AsSpan().ContainsAny('?', '\uFFFD') || (file.EncodingIsGuessed && !Ascii.IsValid(name));

    [GeneratedRegex(@"^\p{L}[^0-9]*(?<id>[0-9]+)$")]
    private static partial Regex Participant();
}
