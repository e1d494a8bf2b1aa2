using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>
/// Tries slips that are made in one band of sizes alone. Such code answers as the reference does everywhere else, so
/// nothing needs to run: its answers in the band are put in place of the reference's, and the task judges them.
/// </summary>
/// <param name="checks">The reference's attempts in each check that carries points.</param>
/// <param name="placeOf">Where the reference declares a method.</param>
internal sealed class BandSlips(LabTask task, Attempt[][] checks, Func<string, Location> placeOf)
{
    /// <summary>Where many answers are right, so many of the reference's are tried as the constant.</summary>
    private const int ConstantsTried = 4;

    public int Tried { get; private set; }

    public List<Survivor> Survivors()
    {
        var survivors = new List<Survivor>();
        foreach (SizedArgument argument in SizedArgument.AllOf(task))
        {
            Call[] calls = [.. CallsOf(argument)];
            survivors.AddRange(Surviving(argument, calls, inBand => Constants(argument.Method, inBand)));
            foreach (Slip slip in task.Slips.Where(slip => slip.Method == argument.Method))
            {
                survivors.AddRange(Surviving(argument, calls, _ => [slip]));
            }
        }

        return survivors;
    }

    /// <summary>Each keeps the reference's draws, which makes it harder to catch.</summary>
    private static IEnumerable<Slip> Constants(string method, Call[] calls) => calls
        .Select(call => call.Attempt.Answer.Text)
        .Distinct()
        .Take(ConstantsTried)
        .DefaultIfEmpty("default")
        .Select(text => new Slip(method, "one answer", Returning(text), right => right.Answer with { Text = text }));

    private static string Returning(string answer)
    {
        const int LongestShown = 40;
        string shown = Value.Shown(answer);
        return shown.Length <= LongestShown ? $"return {shown};" : $"return {shown[..LongestShown]}…;";
    }

    /// <summary>The slip comes after the code that refuses, so only calls inside the domain can show it.</summary>
    private IEnumerable<Call> CallsOf(SizedArgument argument) =>
        from check in checks
        from item in check.Index()
        where item.Item.Question.Is(argument.Method) && !item.Item.OutsideDomain
        select new Call(check, item.Index, argument.SizeIn(item.Item.Question));

    /// <summary>From the least size asked to the largest. Bands that a slip survives together are joined.</summary>
    private List<Survivor> Surviving(SizedArgument argument, Call[] calls, Func<Call[], IEnumerable<Slip>> slipsFor)
    {
        var found = new List<(Band Sizes, Slip Slip)>();
        IEnumerable<Band> bands =
            calls.Length == 0 ? [] : Band.Between(calls.Min(call => call.Size), calls.Max(call => call.Size));
        foreach (Band band in bands)
        {
            Tried++;
            if (SurvivorIn(band) is not { } slip)
            {
                continue;
            }

            bool followsAnother = found.Count > 0 && found[^1].Sizes.MostBits + 1 == band.FewestBits;
            Band joined = followsAnother ? band with { FewestBits = found[^1].Sizes.FewestBits } : band;
            if (followsAnother && SurvivorIn(joined) is { } inBoth)
            {
                found[^1] = (joined, inBoth);
            }
            else
            {
                found.Add((band, slip));
            }
        }

        return found.ConvertAll(one => new Survivor(
            placeOf(argument.Method),
            $"{argument.Method}: {one.Slip.Name} for {argument.Words(one.Sizes)}",
            Removed: null,
            $"if ({argument.Condition(one.Sizes)}) {one.Slip.Code}"));

        Slip? SurvivorIn(Band sizes)
        {
            Call[] inBand = Array.FindAll(calls, call => call.Size >= sizes.FewestBits && call.Size <= sizes.MostBits);
            return slipsFor(inBand).FirstOrDefault(slip => CanBeMade(slip, inBand) && Passes(slip, inBand));
        }
    }

    /// <summary>In a band that is never asked, any slip can.</summary>
    private static bool CanBeMade(Slip slip, Call[] calls) =>
        calls.Length == 0 || calls.Any(call => slip.Answer(call.Attempt) is not null);

    private bool Passes(Slip slip, Call[] calls)
    {
        foreach (IGrouping<Attempt[], Call> inCheck in calls.GroupBy(call => call.Check))
        {
            Attempt[] attempts = [.. inCheck.Key];
            foreach (Call call in inCheck)
            {
                Attempt right = call.Attempt;
                Answer answer = slip.Answer(right) ?? right.Answer;
                attempts[call.Place] = new Attempt(right.Check, right.Question, right.Expected, answer)
                {
                    Purpose = right.Purpose,
                };
                if (task.Judge(attempts[call.Place], new ArraySegment<Attempt>(attempts, 0, call.Place)) is not null)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>One of the reference's attempts, with the size of the argument that is being tried.</summary>
    private sealed record Call(Attempt[] Check, int Place, int Size)
    {
        public Attempt Attempt => Check[Place];
    }
}
