using Lab5.Grading.Files;

namespace Lab5.Grading.Rubrics;

/// <summary>The rubric's table <c>[late]</c>. It changes a class's final scores, and never a report.</summary>
internal sealed record LatePolicy(decimal PercentPerDay, decimal AtMostPercent)
{
    /// <exception cref="InputException">The table is wrong.</exception>
    public static LatePolicy Read(TomlValue table)
    {
        table.AllowOnly("percent-per-day", "at-most-percent");
        decimal perDay = Percent(table.Required("percent-per-day"));
        return new LatePolicy(perDay, table["at-most-percent"] is { } most ? Percent(most) : 100);
    }

    public decimal PercentFor(int days) => Math.Min(days * PercentPerDay, AtMostPercent);

    private static decimal Percent(TomlValue value) => value.Number is >= 0 and <= 100
        ? (decimal)value.Number
        : throw value.Error(FormattableString.Invariant($"'{value.Key}' must be from 0 to 100, not {value.Number}."));
}
