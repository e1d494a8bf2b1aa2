using Lab5.Compiler;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Grading;

/// <summary>
/// The one way from a submission to a report: compile, ask, judge. It may be called from many threads,
/// each of which must live until its call returns.
/// </summary>
public sealed class Grader : IDisposable
{
    private readonly ExamRoom room;
    private readonly TaskPaper[] papers;

    /// <param name="room">Is disposed of with the grader.</param>
    /// <exception cref="InputException">The exam lacks something that the rubric counts.</exception>
    public Grader(Exam exam, Rubric rubric, Words words, ExamRoom room)
    {
        (Exam, Rubric, Words, this.room) = (exam, rubric, words, room);
        papers = [.. rubric.Tasks.Select(counted => new TaskPaper(counted, exam.For(counted.Task), rubric.Limits))];
    }

    public Exam Exam { get; }

    public Rubric Rubric { get; }

    public Words Words { get; }

    /// <exception cref="GraderFaultException">The grader failed, so there is no score.</exception>
    public Report Grade(Submission submission, CancellationToken cancel = default) => Mark(submission, cancel).Report;

    /// <inheritdoc cref="Grade"/>
    public Marking Mark(Submission submission, CancellationToken cancel = default)
    {
        // The questions are unpacked while the worker starts and the compiler runs. A failure comes again when they are asked.
        _ = Task.Run(() => Array.ForEach(papers, paper => paper.Prepare()), cancel);
        using Sitting sitting = room.Seat(Rubric.Limits, cancel);
        Compiled compiled = room.Compile(submission, Rubric, Words, cancel);

        var failures = new Failures(compiled, Rubric.Limits, Words);
        var earlier = new Dictionary<string, Evidence>();
        var tasks = new List<TaskMarking>();
        foreach ((TaskPaper paper, TaskClass answering) in papers.Zip(compiled.Classes))
        {
            Evidence evidence = answering.Token == 0 ? new Evidence([]) : paper.Ask(batch => sitting.Ask(compiled.Assembly, paper.Task, answering, batch));
            tasks.Add(new TaskMarking(paper.Task, paper.Mark(evidence, answering, earlier, failures, Words), evidence, answering.Name));
            earlier[paper.Task.Id] = evidence;
        }

        TaskReport[] reports = [.. tasks.Select(task => task.Report)];
        var report = new Report(
            Report.CurrentVersion, submission.Name, Exam.Hash, Rubric.Hash, Words.Language,
            reports.Sum(task => task.Score), reports.Sum(task => task.MaxScore), reports, failures.Problems, [.. submission.Files.Where(file => compiled.Files.Contains(file.Path))]);
        return new Marking(report, tasks);
    }

    public void Dispose() => room.Dispose();
}
