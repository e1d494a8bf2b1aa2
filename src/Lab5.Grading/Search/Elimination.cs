using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>
/// Finds the edits that leave nothing wrong in a version. A candidate is out at its first wrong answer, and failing
/// and passing questions take turns, so most cost one or two calls.
/// </summary>
internal static class Elimination
{
    /// <summary>How many questions each round asks, and how many candidates go on after it.</summary>
    private static readonly (int Questions, int Kept)[] Rounds =
        [(1, 5000), (1, 2000), (2, 1000), (4, 400), (8, 160), (16, 60), (32, 24)];

    /// <param name="candidates">The edits that each adds to the start. The most plausible come first.</param>
    /// <returns>Those that are left. Their results on the whole sample are still to be seen.</returns>
    public static List<int[]> Run(TrialRunner runner, EditedVersion start, IEnumerable<int[]> candidates)
    {
        (SearchQuestion Question, Outcome Before)[] failing = start.MostTelling(start.Failing);
        (SearchQuestion Question, Outcome Before)[] turns =
        [
            .. from one in failing.Index().Concat(start.MostTelling(start.Passing).Index())
               orderby one.Index
               select one.Item,
        ];

        // An edit changes only the calls that reach it.
        List<int[]> left = [.. candidates.Where(edits => Array.TrueForAll(failing, one => one.Before.Reaches(edits)))];
        int asked = 0;
        foreach ((int questions, int kept) in Rounds)
        {
            (int[] Added, SearchQuestion Question)[] trials =
            [
                .. from added in left
                   from one in turns.Where(one => one.Before.Reaches(added)).Skip(asked).Take(questions)
                   select (added, one.Question),
            ];
            Outcome[] outcomes =
                runner.Judge([.. trials.Select(one => (start.EditsWith(one.Added), one.Question))], Recording.Nothing);
            HashSet<int[]> wrong = [.. trials.Where((_, i) => outcomes[i].IsWrong).Select(one => one.Added)];
            left = runner.FairlyFirst(left.Where(added => !wrong.Contains(added)), added => added[^1], kept);
            asked += questions;
        }

        return runner.IsSpent ? [] : left;
    }
}
