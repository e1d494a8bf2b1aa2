namespace Lab5.Formats.Overview;

/// <summary>A student whose final score is not simply the earned one, with the numbers written out.</summary>
internal sealed record ChangedScore(ClassRow Row, string Earned, string Final, string Why)
{
    public string? Link => Student.LinkTo(Row.Page);
}
