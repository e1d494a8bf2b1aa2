using System.Globalization;
using System.Text.RegularExpressions;

namespace Lab5.Classroom.Csv;

/// <summary>A number in a cell, with a decimal point or a decimal comma.</summary>
internal static partial class CellNumber
{
    private const string OneOrAThousand = "[1-9][0-9]{0,2}[.,][0-9]{3}$";
    private const string Plain = "(?<whole>[0-9]{1,9})((?<mark>[.,])(?<part>[0-9]{1,18}))?";
    private const string Grouped = @"(?<whole>[0-9]{1,3}([\s.,'][0-9]{3}){1,2})((?<mark>[.,])(?<part>[0-9]{1,2}))?";

    /// <summary>Reads 10, 10.00, 10,00, 1,000.00 and 1 000,00. It refuses 1,000, which is one or a thousand.</summary>
    public static decimal? Parse(string cell)
    {
        if (Number().Match(cell) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        string whole = string.Concat(parts["whole"].Value.Where(char.IsAsciiDigit));
        return decimal.Parse($"{whole}.{parts["part"]}0", CultureInfo.InvariantCulture);
    }

    /// <summary>A word processor turns a typed hyphen into a minus sign or a dash.</summary>
    public static decimal? ParseSigned(string cell) => cell switch
    {
        ['-' or '−' or '–', .. string rest] => -Parse(rest.TrimStart()),
        ['+', .. string rest] => Parse(rest.TrimStart()),
        _ => Parse(cell),
    };

    public static bool HasDecimalComma(string cell) => Number().Match(cell).Groups["mark"].Value == ",";

    /// <summary>A tool that takes ids for numbers writes 11.0.</summary>
    public static string AsId(string cell) => ZeroDecimals().Replace(cell, "");

    public static string Write(decimal? number) => number?.ToString("0.##", CultureInfo.InvariantCulture) ?? "";

    [GeneratedRegex($"^(?!{OneOrAThousand})({Plain}|{Grouped})$")]
    private static partial Regex Number();

    [GeneratedRegex("(?<=^[0-9]+)[.,]00?$")]
    private static partial Regex ZeroDecimals();
}
