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
    private const int CalibratedAtOnce = 10;

    /// <summary>How many steps more than the usual a slow but right algorithm is given.</summary>
    private const int ExtraSteps = 8000;

    private readonly TrialRunner runner;
    private readonly List<SearchQuestion> further;

    public Sample(TrialRunner runner, LabTask task, Evidence evidence)
    {
        this.runner = runner;
        SearchQuestion[][] groups =
        [
            .. from check in task.Checks
               let attempts = evidence.Attempts.Where(one => one.Check == check.Id).ToArray()
               where !attempts.Any(DependsOnTheMachine)
               from alike in attempts.GroupBy(OutcomeOf)
               let affordable = alike.Where((one, i) => !task.IsHeavy(one.Question) || (i == 0 && IsWrong(one)))
               select Spread([.. affordable], ToConfirmFromEachOutcome)
                   .Select(attempt => new SearchQuestion(check, attempt)).ToArray(),
        ];
        SearchQuestion[] first = [.. groups.SelectMany(alike => Spread(alike, FromEachOutcome))];
        further = [.. groups.SelectMany(alike => alike).Except(first)];
        Add([.. first.GroupBy(question => question.Check).SelectMany(Calibrate)]);
    }

    public List<SearchQuestion> Questions { get; } = [];

    /// <summary>The code as the student wrote it.</summary>
    public EditedVersion Unedited { get; } = new([], parent: null);

    /// <summary>Runs a version on the questions that it has not met yet.</summary>
    public void Evaluate(EditedVersion version) =>
        Run(version, question => !version.Outcomes.ContainsKey(question), Recording.Nothing);

    /// <summary>Finds out which edits the version's calls reach, which only the start of a move needs.</summary>
    public void Cover(EditedVersion version) => Run(
        version, question => version.Outcomes.GetValueOrDefault(question)?.Result.Coverage is null, Recording.Coverage);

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

    private static long MostStepsOf(SearchQuestion question) => question.Steps + ExtraSteps;

    private static bool IsWrong(Attempt attempt) => attempt.Objection is not null;

    /// <summary>How far a check got before it was too slow as a whole differs from run to run.</summary>
    private static bool DependsOnTheMachine(Attempt attempt) => attempt.Answer.Kind == AnswerKind.SlowCheck;

    private static (bool Right, bool Wrong) OutcomeOf(Attempt attempt) => (attempt.Right, IsWrong(attempt));

    /// <summary>Code that is not written, does not compile or is forbidden has been pointed at already.</summary>
    private static bool IsObstructed(SearchQuestion question, Outcome outcome) =>
        !question.Graded.Answer.IsFinished
        && outcome.Result.Answer.Kind is AnswerKind.Barrier or AnswerKind.NotStarted or AnswerKind.WantedInput;

    /// <summary>The first few, which are the smallest, and then some from all along the list.</summary>
    private static T[] Spread<T>(T[] items, int count)
    {
        int first = count / 3, rest = count - first;
        IEnumerable<int> later = Enumerable.Range(1, rest).Select(i => first - 1 + (i * (items.Length - first) / rest));
        return items.Length <= count ? items : [.. items[..first], .. later.Select(place => items[place])];
    }

    private void Run(EditedVersion version, Predicate<SearchQuestion> isWanted, Recording records)
    {
        SearchQuestion[] wanted = [.. Questions.FindAll(isWanted)];
        foreach ((SearchQuestion question, Outcome outcome) in wanted.Zip(Ask(version, wanted, records)))
        {
            // An outcome that is known stays so when the budget ends.
            if (outcome != Outcome.Unknown || !version.Outcomes.ContainsKey(question))
            {
                version.Outcomes[question] = outcome;
            }
        }
    }

    private Outcome[] Ask(EditedVersion version, SearchQuestion[] questions, Recording records) =>
        runner.Judge([.. questions.Select(question => (version.Edits, question))], records);

    /// <summary>
    /// Gives a check as many steps as the student's own algorithm takes where it finishes. The questions go from
    /// short to long, and those from the first that is too slow are left out.
    /// </summary>
    /// <returns>The questions that are kept.</returns>
    private IEnumerable<SearchQuestion> Calibrate(IEnumerable<SearchQuestion> ofCheck)
    {
        SearchQuestion[] questions = [.. ofCheck.OrderBy(question => question.Steps)];
        double patience = 1;
        long tooSlowFrom = long.MaxValue;
        foreach (SearchQuestion[] some in questions.Where(one => one.Graded.Answer.IsFinished).Chunk(CalibratedAtOnce))
        {
            List<TrialResult> results = runner.Run([.. some.Select(WithPatience)]);
            int finished = results.TakeWhile(result => result.Answer.IsFinished).Count();
            patience = some.Zip(results.Take(finished), (one, result) => 2.0 * result.Steps / one.Steps)
                .Append(patience).Max();
            if (finished < results.Count && results[finished].Answer.Kind == AnswerKind.Timeout)
            {
                tooSlowFrom = some[finished].Steps;
                break;
            }
        }

        Check check = questions[0].Check;
        further.RemoveAll(question => question.Check == check && question.Steps >= tooSlowFrom);
        SearchQuestion[] kept = Array.FindAll(questions, question => question.Steps < tooSlowFrom);
        foreach (SearchQuestion question in kept.Concat(further.Where(question => question.Check == check)))
        {
            question.Steps = Math.Min((long)(question.Steps * patience), MostStepsOf(question));
        }

        return ofCheck.Intersect(kept);

        static Trial WithPatience(SearchQuestion one) =>
            one.Under([], Recording.Nothing) with { Steps = MostStepsOf(one) };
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
                Questions.Add(question);
                Unedited.Outcomes[question] = outcome;
            }
        }
    }
}
