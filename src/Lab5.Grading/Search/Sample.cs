using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>
/// The few hundred questions that edits are compared on. An edit that does well on them must then pass a few
/// thousand more, and those that it fails join the sample.
/// </summary>
internal sealed class Sample
{
    private const int FromEachOutcome = 20;
    private const int ToConfirmFromEachOutcome = 200;
    private const int AddedAtOnce = 12;

    /// <summary>How many times the usual steps a slow but right algorithm is given.</summary>
    private const int MostPatience = 40;

    private readonly TrialRunner runner;
    private readonly Dictionary<Check, double> patience = [];
    private readonly List<SearchQuestion> further;

    public Sample(TrialRunner runner, LabTask task, Evidence evidence)
    {
        this.runner = runner;
        SearchQuestion[][] groups =
        [
            .. from check in task.Checks
               from alike in evidence.Attempts.Where(one => one.Check == check.Id).GroupBy(OutcomeOf)
               let affordable = alike.Where((one, i) => !task.IsHeavy(one.Question) || (i == 0 && IsWrong(one)))
               select Spread([.. affordable], ToConfirmFromEachOutcome)
                   .Select(attempt => new SearchQuestion(check, attempt)).ToArray(),
        ];
        SearchQuestion[] first = [.. groups.SelectMany(alike => Spread(alike, FromEachOutcome))];
        further = [.. groups.SelectMany(alike => alike).Except(first)];
        Calibrate(first);
        Add(first);
    }

    public List<SearchQuestion> Questions { get; } = [];

    /// <summary>The code as the student wrote it.</summary>
    public EditedVersion Unedited { get; } = new([], parent: null);

    /// <summary>Runs a version on the questions that it has not met yet.</summary>
    public void Evaluate(EditedVersion version)
    {
        SearchQuestion[] missing = [.. Questions.Where(question => !version.Outcomes.ContainsKey(question))];
        foreach ((SearchQuestion question, Outcome outcome) in missing.Zip(Ask(version, missing, Recording.Coverage)))
        {
            version.Outcomes[question] = outcome;
        }
    }

    /// <summary>Asks the further questions. Some of those that count against the version join the sample.</summary>
    /// <param name="mayFail">Whether it may fail those that the student's own code fails.</param>
    /// <returns>True if the version passes them all.</returns>
    public bool Confirm(EditedVersion version, bool mayFail)
    {
        SearchQuestion[] asked = [.. further.Where(question => !mayFail || question.Graded.Right)];
        Outcome[] outcomes = Ask(version, asked, Recording.Nothing);
        SearchQuestion[] failed =
            [.. asked.Where((question, i) => outcomes[i].IsWrong && !IsObstructed(question, outcomes[i]))];
        SearchQuestion[] added = [.. Spread(failed, AddedAtOnce)];
        further.RemoveAll(added.Contains);
        Add(added);
        Evaluate(version);
        return !runner.IsSpent && !added.Any(Questions.Contains);
    }

    private static bool IsWrong(Attempt attempt) => attempt.Objection is not null;

    private static (bool Right, bool Wrong) OutcomeOf(Attempt attempt) => (attempt.Right, IsWrong(attempt));

    /// <summary>Code that is not written, does not compile or is forbidden has been pointed at already.</summary>
    private static bool IsObstructed(SearchQuestion question, Outcome outcome) =>
        !question.Graded.Answer.IsFinished
        && outcome.Result.Answer.Kind is AnswerKind.Barrier or AnswerKind.NotStarted or AnswerKind.WantedInput;

    /// <summary>The first few, which are the smallest, and then some from all along the list.</summary>
    private static IEnumerable<T> Spread<T>(T[] items, int count)
    {
        int first = count / 3, rest = count - first;
        IEnumerable<int> later = Enumerable.Range(1, rest).Select(i => first - 1 + (i * (items.Length - first) / rest));
        return items.Length <= count ? items : [.. items[..first], .. later.Select(place => items[place])];
    }

    private Outcome[] Ask(EditedVersion version, SearchQuestion[] questions, Recording records) =>
        runner.Judge([.. questions.Select(question => (version.Edits, question))], records);

    /// <summary>Gives each check as many steps as the student's own algorithm takes where it finishes.</summary>
    private void Calibrate(SearchQuestion[] questions)
    {
        SearchQuestion[] finished = [.. questions.Where(question => question.Graded.Answer.IsFinished)];
        List<TrialResult> results = runner.Run(
            [.. finished.Select(one => one.Under([], Recording.Nothing) with { Steps = one.Steps * MostPatience })]);
        foreach ((SearchQuestion question, TrialResult result) in finished.Zip(results))
        {
            double needed = result.Answer.IsFinished ? 2.0 * result.Steps / question.Steps : 1;
            patience[question.Check] = Math.Max(patience.GetValueOrDefault(question.Check, 1), needed);
        }

        foreach (SearchQuestion question in questions.Concat(further))
        {
            question.Steps = (long)(question.Steps * patience.GetValueOrDefault(question.Check, 1));
        }
    }

    /// <summary>Leaves out the questions on which the unedited code does not behave as it did when graded.</summary>
    private void Add(SearchQuestion[] questions)
    {
        Outcome[] outcomes = Ask(Unedited, questions, Recording.Coverage);
        foreach ((SearchQuestion question, Outcome outcome) in questions.Zip(outcomes))
        {
            Attempt graded = question.Graded;
            bool ranOut = outcome.Result.Answer.Kind == AnswerKind.Timeout;
            bool differs = graded.Answer.IsFinished && (ranOut || outcome.IsRight != graded.Right);
            if (!differs && outcome != Outcome.Unknown && !IsObstructed(question, outcome))
            {
                question.MustFinish |= outcome.IsRight == true;
                Questions.Add(question);
                Unedited.Outcomes[question] = outcome;
            }
        }
    }
}
