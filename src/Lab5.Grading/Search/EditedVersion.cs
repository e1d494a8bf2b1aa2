namespace Lab5.Grading.Search;

/// <summary>The student's code under a set of edits, and how it does on the sample.</summary>
/// <param name="edits">In the order that they were found.</param>
/// <param name="parent">The version that the search came from.</param>
internal sealed class EditedVersion(int[] edits, EditedVersion? parent)
{
    /// <summary>A question that may take this many steps more waits one turn longer.</summary>
    private const int StepsOfOneTurn = 500;

    public int[] Edits => edits;

    public EditedVersion? Parent => parent;

    public Dictionary<SearchQuestion, Outcome> Outcomes { get; } = [];

    /// <summary>The single edits that did best from here, the best first.</summary>
    public int[] Promising { get; set; } = [];

    public IEnumerable<SearchQuestion> Failing => Outcomes.Where(one => one.Value.IsWrong).Select(one => one.Key);

    public IEnumerable<SearchQuestion> Passing =>
        Outcomes.Where(one => one.Value.IsRight == true).Select(one => one.Key);

    public int Failures => Failing.Count();

    /// <summary>How many questions took more steps than the search gives them.</summary>
    public int Unfinished => Outcomes.Values.Count(outcome => outcome.IsRight is null);

    public bool Passes(SearchQuestion question) => Outcomes.GetValueOrDefault(question)?.IsRight == true;

    /// <summary>How many questions it fails that the other version passes.</summary>
    public int BrokenSince(EditedVersion other) => Failing.Count(other.Passes);

    public IEnumerable<SearchQuestion> MendedSince(EditedVersion other) => other.Failing.Where(Passes);

    public bool FailsAlike(EditedVersion other) => Failures == other.Failures && BrokenSince(other) == 0;

    public int[] EditsWith(int[] added) => edits.Length == 0 ? added : [.. edits, .. added];

    public EditedVersion With(params int[] added) => new(EditsWith(added), this);

    /// <summary>One question of each kind, then a second of each, and so on. The cheap ones come first.</summary>
    public (SearchQuestion Question, Outcome Before)[] MostTelling(IEnumerable<SearchQuestion> questions) =>
    [
        .. from question in questions
           group question by (question.Kind, Outcomes[question].Result.Answer.Kind) into alike
           from ranked in alike.Index()
           orderby ranked.Index + (ranked.Item.Steps / StepsOfOneTurn), ranked.Item.Steps
           select (ranked.Item, Outcomes[ranked.Item]),
    ];
}
