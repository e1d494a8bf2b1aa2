using Lab5.Grading.Reports;

namespace Lab5.Formats.Overview;

/// <summary>How a class did in one task. A check that was not started does not count as failed.</summary>
/// <param name="Unexplained">Those with wrong answers that fit no known mistake.</param>
/// <param name="Checks">The checks that anyone failed, the most failed first.</param>
internal sealed record ClassTask(
    string Id,
    string Title,
    int MaxScore,
    Group Passed,
    Group NotStarted,
    Group Unexplained,
    IReadOnlyList<ClassTask.FailedCheck> Checks)
{
    public static IReadOnlyList<ClassTask> Of(IReadOnlyList<Student> students) =>
    [
        .. from student in students
           from task in student.Tasks
           group (Student: student, Task: task) by task.Id into work
           select new ClassTask(
               work.Key,
               work.First().Task.Title,
               work.First().Task.MaxScore,
               Those(work, task => task.Status == Status.Passed),
               Those(work, task => task.Status == Status.NotStarted),
               Those(work, IsUnexplained),
               [.. FailedChecks(work)]),
    ];

    private static bool IsUnexplained(TaskReport task) =>
        task.Diagnoses.Count == 0 && task.Checks.Any(check => check.Status == Status.Failed);

    private static Group Those(IEnumerable<(Student Student, TaskReport Task)> work, Func<TaskReport, bool> holds) =>
        new(work.Where(one => holds(one.Task)).Select(one => one.Student));

    private static IEnumerable<FailedCheck> FailedChecks(IEnumerable<(Student Student, TaskReport Task)> work) =>
        from one in work
        from check in one.Task.Checks
        where check.Status != Status.NotStarted
        group (one.Student, Check: check) by check.Id into tried
        let failed = new Group(tried.Where(one => one.Check.Status != Status.Passed).Select(one => one.Student))
        where failed.Count > 0
        orderby failed.Count descending
        select new FailedCheck(tried.First().Check.Title, tried.Count(), failed);

    internal sealed record FailedCheck(string Title, int Tried, Group Who);
}
