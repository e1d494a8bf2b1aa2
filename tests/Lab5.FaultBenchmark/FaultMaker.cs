using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.FaultBenchmark;

/// <summary>Draws slips from a seed, and keeps those that compile and lose points. It never runs the search.</summary>
internal sealed class FaultMaker(string seed, ExamRoom room)
{
    /// <summary>The slips of a style come in groups that break one task, so that they can be put together.</summary>
    private const int GroupsOfEachStyle = 2, SlipsInGroup = 3;

    private const int MostDraws = 40;

    private readonly Dice dice = new(seed);

    /// <returns>The text of a file of faults.</returns>
    public static string Make(string seed, ExamRoom room)
    {
        var maker = new FaultMaker(seed, room);
        List<Fault>[] groups =
        [
            .. from style in Styles.Names
               from task in maker.Shuffled(Styles.TasksOf(style)).Take(GroupsOfEachStyle)
               select maker.GroupFor(style, task),
        ];
        IEnumerable<WrongProgram> together = groups.Where(faults => faults.Count == SlipsInGroup)
            .Select((faults, place) => new WrongProgram([.. faults.Take(place % 3 == 2 ? 3 : 2)]));
        return FaultFile.Write(groups.SelectMany(faults => faults), together);
    }

    private List<Fault> GroupFor(string style, string task)
    {
        Submission right = Styles.Read(style);
        (SourceFile File, string Kind, TextChange Change)[] slips =
        [
            .. from file in right.Files
               let root = CSharpSyntaxTree.ParseText(file.Text).GetRoot()
               from kind in Slips.In(root)
               from change in kind
               where CodeOfTask.MayRun(task, root.FindToken(change.Span.Start).Parent!)
               select (file, kind.Key, change),
        ];

        var faults = new List<Fault>();
        for (int draw = 0; draw < MostDraws && faults.Count < SlipsInGroup; draw++)
        {
            // The kind is drawn first, or most slips would be wrong variables.
            (SourceFile file, _, TextChange change) = Pick([.. Pick([.. slips.GroupBy(slip => slip.Kind)])]);
            Fault fault = FaultOf($"{style}-{task}-{faults.Count + 1}", style, task, file, change);
            if (!faults.Exists(other => Overlap(fault, other)) && Breaks(fault))
            {
                faults.Add(fault);
            }
        }

        return faults;
    }

    /// <summary>A change is stored with its whole lines, so that a reader sees it in place.</summary>
    private static Fault FaultOf(string id, string style, string task, SourceFile file, TextChange change)
    {
        string text = file.Text;
        int start = text.LastIndexOf('\n', change.Span.Start) + 1, end = text.IndexOf('\n', change.Span.End);
        string before = text[start..change.Span.Start].TrimStart(), after = text[change.Span.End..end].TrimEnd();
        string old = before + text[change.Span.Start..change.Span.End] + after;
        string changed = before + change.NewText + after;
        return new Fault(id, style, task, file.Path, Fault.LineAt(text, start), old, changed, TrueNames: []);
    }

    private static bool Overlap(Fault one, Fault other) =>
        one.File == other.File && one.Near <= LastLine(other) && other.Near <= LastLine(one);

    private static int LastLine(Fault fault) => fault.Near + fault.Old.Count('\n');

    private bool Breaks(Fault fault)
    {
        Report report = Styles.Grade(new WrongProgram([fault]).Write().Submission, fault.Task, Hints.Example, room);
        return report.Problems.Count == 0 && report.Score < report.MaxScore;
    }

    private T Pick<T>(T[] items) => items[(int)dice.Between(0, items.Length - 1)];

    private T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => dice.OfBits(32))];
}
