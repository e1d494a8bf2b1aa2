using System.Globalization;
using System.Text.RegularExpressions;

namespace Lab5.Classroom.Worksheets;

/// <summary>The place of one student's grade in a worksheet.</summary>
/// <param name="Row">An index into the rows of the sheet.</param>
/// <param name="Names">The name, the login and whatever else the row says about who it is, the name first.</param>
internal sealed record GradeCell(int Row, string Id, IReadOnlyList<string> Names, decimal Maximum)
{
    public override string ToString() => $"{Names[0]} ({Id})";
}

/// <summary>Where the grades of a worksheet go.</summary>
/// <param name="Header">The index of the header row. The importers want it first.</param>
internal sealed partial record Layout(Site Site, int Header, int Column, bool DecimalComma, IReadOnlyList<GradeCell> Cells)
{
    /// <summary>Reads 10, 10.00, 10,00, 1,000.00 and 1 000,00. It refuses 1,000, which is one or a thousand.</summary>
    public static decimal? Number(string cell) =>
        Decimal().Match(cell) is { Success: true } match
        && decimal.TryParse($"{string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit))}.{match.Groups["part"].Value}0", CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;

    public static bool HasDecimalComma(string cell) => Decimal().Match(cell).Groups["mark"].Value == ",";

    [GeneratedRegex(@"^(?![1-9][.,][0-9]{3}$)((?<whole>[0-9]{1,9})((?<mark>[.,])(?<part>[0-9]+))?|(?<whole>[0-9]{1,3}([\s.,'][0-9]{3}){1,2})((?<mark>[.,])(?<part>[0-9]{1,2}))?)$")]
    private static partial Regex Decimal();
}
