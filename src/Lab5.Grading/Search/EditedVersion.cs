namespace Lab5.Grading.Search;

/// <summary>The student's code under a set of edits, and how it does on the sample.</summary>
/// <param name="edits">In the order that they were found.</param>
/// <param name="parent">The version without the last edit.</param>
internal sealed class EditedVersion(int[] edits, EditedVersion? parent)
{
    public int[] Edits => edits;

    public EditedVersion? Parent => parent;

    public Dictionary<SearchQuestion, Outcome> Outcomes { get; } = [];

    /// <summary>The best versions with one edit more.</summary>
    public List<EditedVersion> Children { get; } = [];

    public IEnumerable<SearchQuestion> Failing => Outcomes.Where(one => one.Value.IsWrong).Select(one => one.Key);

    public IEnumerable<SearchQuestion> Passing =>
        Outcomes.Where(one => one.Value.IsRight == true).Select(one => one.Key);

    public int Failures => Failing.Count();

    public bool Passes(SearchQuestion question) => Outcomes.GetValueOrDefault(question)?.IsRight == true;

    /// <summary>How many questions it fails that the other version passes.</summary>
    public int BrokenSince(EditedVersion other) => Failing.Count(other.Passes);

    public IEnumerable<SearchQuestion> MendedSince(EditedVersion other) => other.Failing.Where(Passes);

    public EditedVersion With(int edit) => new([.. edits, edit], this);
}
