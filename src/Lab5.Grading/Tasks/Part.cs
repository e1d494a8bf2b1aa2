using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Grading.Tasks;

/// <summary>A part of a solution, such as one round or the loop around it. Each part is given at most one mistake's name.</summary>
/// <param name="Holds">Picks the attempts that show this part at work.</param>
public sealed record Part(string Id, Func<Attempt, bool> Holds)
{
    /// <summary>All calls inside the domain.</summary>
    public static Part Domain { get; } = new("domain", attempt => !attempt.OutsideDomain)
    {
        Lenses = [attempt => attempt.Check == "small-numbers", _ => true],
    };

    /// <summary>The calls that must be refused.</summary>
    public static Part Refusals { get; } = new("refusals", attempt => attempt.OutsideDomain)
    {
        Signs =
        [
            new("lets-bad-arguments-in", part => Works(part.Whole) && part.Wrong.Any(attempt => attempt.Answer.Kind == AnswerKind.Value)),
            new("throws-another-exception", part => Works(part.Whole) && part.Wrong is [{ Answer.Kind: AnswerKind.Exception } only]
                && only.Answer.Detail.Split(':')[0] is nameof(Exception) or nameof(InvalidOperationException) or nameof(NotSupportedException) or nameof(ArithmeticException)),
        ],
    };

    /// <summary>
    /// Ever wider views of the part. The wrong answers in the first view that has any are the fingerprint,
    /// so a narrow first view lets differently written programs with one mistake share a fingerprint.
    /// </summary>
    public IReadOnlyList<Func<Attempt, bool>> Lenses { get; init; } = [];

    /// <summary>Rules for mistakes whose wrong answers differ from program to program.</summary>
    public IReadOnlyList<Sign> Signs { get; init; } = [];

    /// <summary>Another part that must be right before anything can be said about this one.</summary>
    public string? Needs { get; init; }

    /// <summary>
    /// Whether this part may only be failing because it uses a wrong solution of an earlier task, whose evidence is given by id.
    /// Then it gets the text <c>ID.mend-first</c> in place of a name.
    /// </summary>
    public Func<Evidence, IReadOnlyDictionary<string, Evidence>, bool>? Inherits { get; init; }

    /// <summary>True unless the code is a constant or mere debris, of which no mistake can be said.</summary>
    public static bool Works(Evidence whole) =>
        whole.Attempts.Where(attempt => attempt.Right && !attempt.OutsideDomain).DistinctBy(attempt => attempt.Answer.Text).Skip(1).Any();
}

/// <param name="Name">What a mistake's file calls this rule.</param>
/// <param name="Fits">Given the part's evidence, which has at least one wrong answer.</param>
public sealed record Sign(string Name, Func<Evidence, bool> Fits);
