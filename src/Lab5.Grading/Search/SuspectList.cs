using System.Text.Json;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>The lines of one task that there is evidence against, the strongest evidence first.</summary>
/// <param name="failures">The call that the report shows for each failed check.</param>
internal sealed class SuspectList(LabTask task, Attempt[] failures, Words words)
{
    private const int MostLines = 3;

    private readonly Dictionary<int, string[]> checksOfEdit = [];
    private readonly Dictionary<Location, string> accidents = [];

    public List<Suspect> Suspects { get; } = [];

    /// <summary>The check that shows best the fault which an edit mends.</summary>
    public string? CheckOf(int edit) => checksOfEdit[edit].FirstOrDefault();

    public void AddEdits(MendSearch search, EditedVersion mended, IReadOnlyList<Edit> edits)
    {
        foreach (int edit in mended.Edits)
        {
            checksOfEdit[edit] = ChecksOf([.. mended.MendedSince(search.Without(mended, edit))]);
        }

        foreach (int edit in Believed(mended, edits))
        {
            Add(edits[edit].Place, MessageOf(edits[edit]), checksOfEdit[edit]);
        }
    }

    /// <summary>The loop that hangs and the line that throws.</summary>
    public void AddAccidents(Dictionary<Attempt, TrialResult> traces, EditedVersion mended)
    {
        foreach (Attempt failure in SmallestFirst(failures))
        {
            bool isMended = mended.Edits.Length > 0
                && (mended.Failures == 0 || mended.Passing.Any(question => question.Graded == failure));
            Answer answer = failure.Answer;
            TrialResult? again = traces.GetValueOrDefault(failure);
            Hang? hang = Traces.RanAway(answer) && again is not null ? Hang.In(again.Trace, words) : null;
            if (hang is not null && (hang.IsEndless || !isMended))
            {
                AddAccident(hang.Place, hang.Message, failure.Check);
            }
            else if (!isMended && answer is { Kind: AnswerKind.Exception or AnswerKind.Refusal, Place: { } place })
            {
                AddAccident(place, MessageOf(answer), failure.Check);
            }
            else if (!isMended && Traces.FailedAssertion(answer) && again?.Answer.Place is { } assertion)
            {
                AddAccident(assertion, words["suspects.thrown.assertion"], failure.Check);
            }
        }
    }

    /// <summary>Where an edit of another line mends the same, the answers cannot tell which line was meant.</summary>
    public void AddAlternatives(MendSearch search, EditedVersion mended, IReadOnlyList<Edit> edits)
    {
        foreach (int edit in Believed(mended, edits))
        {
            foreach (int other in search.AlternativesTo(edit, mended).Take(MostLines - Suspects.Count))
            {
                Add(edits[other].Place, words["suspects.or", MessageOf(edits[other])], checksOfEdit[edit]);
            }
        }
    }

    /// <summary>A distorted value is proof only where it mends everything, with no added code.</summary>
    private static IEnumerable<int> Believed(EditedVersion mended, IReadOnlyList<Edit> edits)
    {
        bool isWholeMend = mended.Failures == 0 && !mended.Edits.Any(edit => edits[edit].Kind.AddsCode());
        return mended.Edits.Where(edit => isWholeMend || !edits[edit].Kind.DistortsValue());
    }

    private string MessageOf(Edit edit)
    {
        string key = JsonNamingPolicy.KebabCaseLower.ConvertName(edit.Kind.ToString());
        return words[$"suspects.edits.{key}", [.. edit.Facts]];
    }

    private string MessageOf(Answer thrown) => (thrown.Kind, thrown.Error) switch
    {
        (AnswerKind.Refusal, _) => words["suspects.thrown.refusal"],
        (_, ErrorKind.Overflow) => words["suspects.thrown.overflow"],
        (_, ErrorKind.NotFinite) => words["suspects.thrown.not-finite"],
        _ => words["suspects.thrown.other", thrown.ErrorName],
    };

    /// <summary>Each check has its own version of a line's accident, so only the first is put into words.</summary>
    private void AddAccident(Location place, string message, string check) =>
        Add(place, accidents.TryAdd(place, message) ? message : accidents[place], [check]);

    private void Add(Location place, string message, string[] checks)
    {
        var added = new Suspect(PlainText.OneLine(place.File), place.Line, PlainText.OneLine(message), checks);
        int known = Suspects.FindIndex(suspect => suspect.Location == added.Location);
        if (known >= 0)
        {
            Suspect old = Suspects[known];
            bool isTold = old.Message.Contains(added.Message, StringComparison.Ordinal);
            string joined = isTold ? old.Message : $"{old.Message} {added.Message}";
            Suspects[known] = old with { Message = joined, Checks = [.. old.Checks.Union(checks)] };
        }
        else if (Suspects.Count < MostLines && checks.Length > 0)
        {
            Suspects.Add(added);
        }
    }

    /// <summary>The failed checks that hold these questions. One whose counterexample is mended leads.</summary>
    private string[] ChecksOf(SearchQuestion[] mended)
    {
        Attempt[] touched = [.. failures.Where(failure => mended.Any(one => one.Check.Id == failure.Check))];
        return
        [
            .. from failure in SmallestFirst(touched)
               let part = task.Parts.TakeWhile(one => !one.Holds(failure)).Count()
               orderby !mended.Any(one => one.Graded == failure), part
               select failure.Check,
        ];
    }

    private IEnumerable<Attempt> SmallestFirst(Attempt[] attempts) =>
        Judge.SmallestFirst(attempts, task, attempt => (attempt.Question, attempt.Expected));
}
