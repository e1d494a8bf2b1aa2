namespace Lab5.Grading.Tasks;

/// <summary>A named list of questions, which is passed whole or not at all.</summary>
/// <param name="Points">What the check is worth unless a rubric says otherwise.</param>
/// <param name="Questions">Must call for more than one kind of answer, so that a constant never passes.</param>
/// <param name="TimeFactor">Multiplies the rubric's time limit, for a check whose calls are heavy.</param>
public sealed record Check(string Id, int Points, Func<Dice, IEnumerable<Question>> Questions, int TimeFactor = 1)
{
    private readonly Purpose? purpose;

    /// <summary>
    /// Further questions that put every outcome into every <see cref="Band"/> of sizes. They are asked after the
    /// others. So slow code fails on a question that is hopeless on any machine, and its report is always the same.
    /// </summary>
    public Func<Dice, IEnumerable<Question>>? InEveryBand { get; init; }

    /// <summary>
    /// What the check is for. It goes without saying for the ids <c>worked-examples</c>, <c>small-numbers</c>,
    /// <c>large-numbers</c>, <c>edges</c> and <c>rounds</c>.
    /// </summary>
    public Purpose Purpose
    {
        get => purpose ?? UsualChecks.PurposeOf(Id);
        init => purpose = value;
    }
}
