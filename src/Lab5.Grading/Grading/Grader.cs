using System.Collections.Concurrent;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Search;
using Lab5.Grading.Submissions;

namespace Lab5.Grading;

/// <summary>
/// The one way from a submission to a report: run, judge, report. It may be called from many threads,
/// each of which must live until its call returns.
/// </summary>
public sealed class Grader : IDisposable
{
    private readonly ExamRoom room;
    private readonly ConcurrentDictionary<IRunner, TaskGrader[]> taskGradersByRunner = new();

    /// <param name="room">Is disposed of with the grader.</param>
    /// <exception cref="InputException">The exam lacks something that the rubric counts.</exception>
    public Grader(Exam exam, Rubric rubric, Words words, ExamRoom room)
    {
        (Exam, Rubric, Words, this.room) = (exam, rubric, words, room);
        taskGradersByRunner[room.CSharp] = TaskGradersFor(room.CSharp);
    }

    public Exam Exam { get; }

    public Rubric Rubric { get; }

    public Words Words { get; }

    /// <exception cref="GraderFaultException">The grader failed, so there is no score.</exception>
    public Report Grade(Submission submission, CancellationToken cancel = default) => Mark(submission, cancel).Report;

    /// <inheritdoc cref="Grade"/>
    public Marking Mark(Submission submission, CancellationToken cancel = default) =>
        Mark(submission, scored: null, known: null, cancel);

    public void Dispose() => room.Dispose();

    /// <param name="scored">Is given the report as soon as the score is known, if a search is still to come.</param>
    /// <param name="known">The answers of earlier versions of the same work.</param>
    internal Marking Mark(Submission submission, Action<Report>? scored, KnownAnswers? known, CancellationToken cancel)
    {
        (IRunner runner, submission) = room.Choose(submission, Rubric, cancel);
        TaskGrader[] taskGraders = taskGradersByRunner.GetOrAdd(runner, TaskGradersFor);

        // The questions are unpacked while the program is made ready. A failure comes again when they are asked.
        _ = Task.Run(() => Array.ForEach(taskGraders, grader => grader.Questions.Prepare()), cancel);
        using IProgram program = runner.Open(submission, Rubric, Words, cancel);

        var failures = new Failures(program.Obstacles, Rubric.Limits, Words);
        var earlier = new Dictionary<string, Evidence>();
        var tasks = new List<TaskMarking>();
        foreach (TaskGrader grader in taskGraders)
        {
            TaskMarking marked = grader.Grade(program, earlier, failures, known);
            earlier[grader.Task.Id] = marked.Evidence;
            tasks.Add(Rubric.Hints >= Hints.Mistake ? marked : marked with { Report = Nameless(marked.Report) });
        }

        var report = new Report(
            Report.CurrentVersion,
            submission.Name,
            Exam.Hash,
            Rubric.Hash,
            Words.Language,
            Score: tasks.Sum(task => task.Report.Score),
            MaxScore: tasks.Sum(task => task.Report.MaxScore),
            [.. tasks.Select(task => task.Report)],
            failures.Problems,
            [.. submission.Files.IntersectBy(program.Files, file => file.Path)]);
        if (Rubric.Hints < Hints.Line || !tasks.Exists(FaultFinder.HasWork))
        {
            return new Marking(report, tasks);
        }

        scored?.Invoke(report);
        tasks = WithSuspects(tasks, taskGraders, program);
        return new Marking(report with { Tasks = [.. tasks.Select(task => task.Report)] }, tasks);
    }

    private static TaskReport Nameless(TaskReport report) => report with { Diagnoses = [] };

    private static List<TaskMarking> WithSuspects(List<TaskMarking> tasks, TaskGrader[] taskGraders, IProgram program)
    {
        if (program.WithEdits([.. tasks.Where(FaultFinder.HasWork).Select(marked => marked.Task)]) is not { } edited)
        {
            return tasks;
        }

        var finder = new FaultFinder(edited);
        return [.. tasks.Zip(taskGraders, Explained)];

        TaskMarking Explained(TaskMarking marked, TaskGrader grader) =>
            FaultFinder.HasWork(marked) ? marked with { Report = finder.Explain(grader, marked) } : marked;
    }

    private TaskGrader[] TaskGradersFor(IRunner runner)
    {
        Limits limits = Rubric.Limits with { SecondsPerCall = Rubric.Limits.SecondsPerCall * runner.TimeFactor };
        return
        [
            .. from counted in Rubric.Tasks
               select new TaskGrader(counted, Exam.For(counted.Task), limits, runner.WordsFor(counted.Task, Words)),
        ];
    }
}
