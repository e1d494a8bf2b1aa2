using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>
/// Finds the single edits that improve a version most. Every edit that a failing call reaches is tried on a few
/// telling questions. The better ones go on to more questions, round by round, so most edits cost three calls.
/// </summary>
internal sealed class EditContest(TrialRunner runner, EditedVersion start)
{
    /// <summary>A line with many edits that look alike must not crowd out the other lines.</summary>
    private const int ShareOfOneLine = 4;

    /// <summary>A question that may take this many steps more waits one turn longer.</summary>
    private const int StepsOfOnePlace = 500;

    /// <summary>How many failing and passing questions an edit has met after each round, and how many go on.</summary>
    private static readonly (int Failing, int Passing, int Kept)[] Rounds =
        [(3, 0, 2000), (3, 2, 300), (5, 6, 80), (10, 16, 32), (20, 40, 12)];

    private readonly SearchQuestion[] failing = MostTellingFirst(start.Failing, start);
    private readonly SearchQuestion[] passing = MostTellingFirst(start.Passing, start);

    /// <param name="edits">The most plausible first.</param>
    /// <param name="firstTries">How many failing questions an edit may meet before it has to mend one.</param>
    /// <returns>The best edits. Their results on the whole sample are still to be seen.</returns>
    public int[] Run(IEnumerable<int> edits, int firstTries)
    {
        List<Entrant> entrants = [.. edits.Except(start.Edits).Select(edit => new Entrant(start, edit))];
        foreach ((int index, (int failingCount, int passingCount, int kept)) in Rounds.Index())
        {
            Ask(entrants, index == 0 ? firstTries : failingCount, passingCount);
            entrants = Best([.. entrants.Where(entrant => entrant.Mended > 0)], kept, index > 0);
        }

        return [.. entrants.Select(entrant => entrant.Edit)];
    }

    /// <summary>One question of each kind, then a second of each, and so on. The cheap ones come first.</summary>
    private static SearchQuestion[] MostTellingFirst(IEnumerable<SearchQuestion> questions, EditedVersion version) =>
    [
        .. from question in questions
           group question by (question.Kind, version.Outcomes[question].Result.Answer.Kind) into alike
           from ranked in alike.Index()
           orderby ranked.Index + (ranked.Item.Steps / StepsOfOnePlace), ranked.Item.Steps
           select ranked.Item,
    ];

    private void Ask(List<Entrant> entrants, int failingCount, int passingCount)
    {
        (Entrant Entrant, SearchQuestion Question)[] asked =
        [
            .. from entrant in entrants
               let ofFailing = Reaching(failing, entrant).Take(failingCount).Skip(entrant.FailingAsked)
               let ofPassing = Reaching(passing, entrant).Take(passingCount).Skip(entrant.PassingAsked)
               from question in ofFailing.Concat(ofPassing)
               select (entrant, question),
        ];
        (int[], SearchQuestion)[] trials = [.. asked.Select(one => (one.Entrant.Edits, one.Question))];
        Outcome[] outcomes = runner.Judge(trials, Recording.Nothing);
        foreach (((Entrant entrant, SearchQuestion question), Outcome outcome) in asked.Zip(outcomes))
        {
            entrant.Count(passedBefore: start.Passes(question), passesNow: outcome.IsRight == true);
        }
    }

    private IEnumerable<SearchQuestion> Reaching(SearchQuestion[] questions, Entrant entrant) =>
        questions.Where(question => start.Outcomes[question].Reaches(entrant.Edit));

    private List<Entrant> Best(List<Entrant> entrants, int kept, bool hasMetPassing)
    {
        if (!hasMetPassing)
        {
            return [.. entrants.Take(kept)];
        }

        var onLine = new Dictionary<Location, int>();
        return [.. entrants.OrderByDescending(Promise).Where(LineHasRoom).Take(kept)];

        bool LineHasRoom(Entrant entrant)
        {
            Location line = runner.Edits[entrant.Edit].Place;
            onLine[line] = onLine.GetValueOrDefault(line) + 1;
            return onLine[line] <= kept / ShareOfOneLine;
        }
    }

    /// <summary>The share of the failures that it mends, less the share of the rest that it breaks.</summary>
    private double Promise(Entrant entrant)
    {
        double reached = Reaching(failing, entrant).Count() / (double)failing.Length;
        double mends = reached * entrant.Mended / entrant.FailingAsked;
        return mends - (entrant.Broken / (double)Math.Max(1, entrant.PassingAsked));
    }

    private sealed class Entrant(EditedVersion start, int edit)
    {
        public int Edit => edit;

        public int[] Edits { get; } = [.. start.Edits, edit];

        public int FailingAsked { get; private set; }

        public int PassingAsked { get; private set; }

        public int Mended { get; private set; }

        public int Broken { get; private set; }

        public void Count(bool passedBefore, bool passesNow)
        {
            FailingAsked += passedBefore ? 0 : 1;
            PassingAsked += passedBefore ? 1 : 0;
            Mended += !passedBefore && passesNow ? 1 : 0;
            Broken += passedBefore && !passesNow ? 1 : 0;
        }
    }
}
