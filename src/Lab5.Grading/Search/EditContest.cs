using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>
/// Finds the single edits that improve a version most, where none mends it whole. Every edit that a failing call
/// reaches is tried on a few telling questions, and the better ones go on to more.
/// </summary>
internal sealed class EditContest(TrialRunner runner, EditedVersion start)
{
    /// <summary>How many failing and passing questions an edit has met after each round, and how many go on.</summary>
    private static readonly (int Failing, int Passing, int Kept)[] Rounds = [(4, 3, 200), (8, 8, 80), (20, 24, 40)];

    private readonly (SearchQuestion Question, Outcome Before)[] failing = start.MostTelling(start.Failing);
    private readonly (SearchQuestion Question, Outcome Before)[] passing = start.MostTelling(start.Passing);

    /// <param name="edits">The most plausible first.</param>
    /// <param name="firstTries">How many failing questions an edit may meet before it has to mend one.</param>
    /// <returns>The most promising edits first.</returns>
    public int[] Run(IEnumerable<int> edits, int firstTries)
    {
        List<Entrant> entrants = [.. edits.Select(EntrantOf).Where(entrant => entrant.FailingReached > 0)];
        Ask(entrants, firstTries, passingCount: 0);
        entrants.RemoveAll(entrant => entrant.Mended == 0);
        foreach ((int failingCount, int passingCount, int kept) in Rounds)
        {
            Ask(entrants, failingCount, passingCount);
            entrants = runner.FairlyFirst(entrants.OrderByDescending(Promise), entrant => entrant.Edit, kept);
        }

        return [.. entrants.Select(entrant => entrant.Edit)];
    }

    private static IEnumerable<SearchQuestion> Reaching((SearchQuestion Question, Outcome Before)[] all, int edit) =>
        all.Where(one => one.Before.Reaches(edit)).Select(one => one.Question);

    private Entrant EntrantOf(int edit) => new(edit, start.EditsWith([edit]), Reaching(failing, edit).Count());

    private void Ask(List<Entrant> entrants, int failingCount, int passingCount)
    {
        (Entrant Entrant, SearchQuestion Question)[] asked =
        [
            .. from entrant in entrants
               let ofFailing = Reaching(failing, entrant.Edit).Take(failingCount).Skip(entrant.FailingAsked)
               let ofPassing = Reaching(passing, entrant.Edit).Take(passingCount).Skip(entrant.PassingAsked)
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

    /// <summary>The share of the failures that it mends, less the share of the rest that it breaks.</summary>
    private double Promise(Entrant entrant)
    {
        double mends = (double)entrant.FailingReached / failing.Length * entrant.Mended / entrant.FailingAsked;
        return mends - (entrant.Broken / (double)Math.Max(1, entrant.PassingAsked));
    }

    /// <param name="Edits">The start's edits and this one.</param>
    private sealed record Entrant(int Edit, int[] Edits, int FailingReached)
    {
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
