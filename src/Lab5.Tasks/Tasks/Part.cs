using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Grading.Tasks;

/// <summary>
/// A part of a solution, such as one round or the loop around it. Each part is given at most one mistake's name.
/// </summary>
/// <param name="Holds">Picks the attempts that show this part at work.</param>
public sealed record Part(string Id, Func<Attempt, bool> Holds)
{
    /// <summary>All calls inside the domain.</summary>
    public static Part Domain { get; } = new("domain", attempt => !attempt.OutsideDomain)
    {
        Lenses = [attempt => attempt.Purpose == Purpose.SmallInputs, _ => true],
    };

    /// <summary>The calls that must be refused.</summary>
    public static Part Refusals { get; } = new("refusals", attempt => attempt.OutsideDomain)
    {
        Signs =
        [
            new("lets-bad-arguments-in", LetsBadArgumentsIn),
            new("throws-another-exception", ThrowsAnotherException),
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
    /// Whether this part may fail only because it calls a wrong solution of an earlier task. It is given the earlier
    /// tasks' evidence by id. If so, the part gets the text <c>ID.mend-first</c> in place of a name.
    /// </summary>
    public Func<Evidence, IReadOnlyDictionary<string, Evidence>, bool>? Inherits { get; init; }

    /// <summary>True if the code gives two different right answers. No mistake can be named in a constant.</summary>
    public static bool Works(Evidence whole) => whole.Attempts
        .Where(attempt => attempt.Right && !attempt.OutsideDomain)
        .DistinctBy(attempt => attempt.Answer.Text)
        .Skip(1)
        .Any();

    private static bool LetsBadArgumentsIn(Evidence part) =>
        Works(part.Whole) && part.Wrong.Any(attempt => attempt.Answer.Kind == AnswerKind.Value);

    private static bool ThrowsAnotherException(Evidence part) =>
        Works(part.Whole) && part.Wrong is [{ Answer: { Kind: AnswerKind.Exception, Error: ErrorKind.General } }];
}

/// <param name="Name">What a mistake's file calls this rule.</param>
/// <param name="Fits">Given the part's evidence, which has at least one wrong answer.</param>
public sealed record Sign(string Name, Func<Evidence, bool> Fits)
{
    /// <summary>
    /// For a rule that other faults can fit too, such as one about the sizes of the failures. It then counts only if
    /// an edit of this kind mends the code.
    /// </summary>
    public EditKind? ProvedBy { get; init; }
}
