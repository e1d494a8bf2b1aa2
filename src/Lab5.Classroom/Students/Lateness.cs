namespace Lab5.Classroom.Students;

/// <param name="Days">How many days were certainly begun after the deadline.</param>
internal sealed record Lateness(int Days, LatenessDoubt Doubt = LatenessDoubt.None)
{
    public static Lateness OnTime { get; } = new(0);

    public static Lateness OfUnknownLength { get; } = new(0, LatenessDoubt.UnknownLength);

    public static Lateness After(TimeSpan delay) => new(Math.Max(0, (int)Math.Ceiling(delay.TotalDays)));
}

internal enum LatenessDoubt
{
    None,

    /// <summary>The work is late, and the site does not say by how much in a way that can be read.</summary>
    UnknownLength,

    /// <summary>The site rounded down to whole days, so the next one may have begun.</summary>
    MaybeOneMore,

    /// <summary>A deadline was given, and there is no time of handing in to hold against it.</summary>
    UnknownTime,
}
