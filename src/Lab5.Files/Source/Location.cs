namespace Lab5.Grading.Reports;

/// <summary>A line of a submission, counted from 1.</summary>
public sealed record Location(string File, int Line)
{
    public override string ToString() => FormattableString.Invariant($"{File}:{Line}");
}
