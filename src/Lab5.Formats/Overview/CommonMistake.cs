using Lab5.Grading.Reports;

namespace Lab5.Formats.Overview;

/// <summary>A known mistake and who made it. A student who made it in three tasks counts once.</summary>
/// <param name="Example">The failing check that most of them were shown, ready for the blackboard.</param>
internal sealed record CommonMistake(
    string Id,
    string Message,
    IReadOnlyList<string> Tasks,
    CheckReport? Example,
    Group Who)
{
    /// <summary>The commonest first; of two as common, the one whose tasks lost more points.</summary>
    public static IReadOnlyList<CommonMistake> Of(IReadOnlyList<Student> students) =>
    [
        .. from student in students
           from task in student.Tasks
           from diagnosis in task.Diagnoses
           group (student, task, diagnosis) by diagnosis.Id into made
           let who = new Group(made.Select(one => one.student))
           orderby who.Count descending, made.Sum(one => one.task.MaxScore - one.task.Score) descending
           select new CommonMistake(
               made.Key,
               Commonest(made.Select(one => one.diagnosis), diagnosis => diagnosis.Message)!.Message,
               [.. made.Select(one => one.task.Title).Distinct()],
               Commonest(made.SelectMany(one => Showing(one.diagnosis, one.task)), check => check.Message),
               who),
    ];

    /// <summary>Where several mistakes fail one check, its counterexample may be another's.</summary>
    private static IEnumerable<CheckReport> Showing(Diagnosis diagnosis, TaskReport task)
    {
        bool isOnlyOneThere = task.Diagnoses.Count(other => other.Check == diagnosis.Check) == 1;
        return isOnlyOneThere ? task.Checks.Where(check => check.Id == diagnosis.Check) : [];
    }

    private static T? Commonest<T>(IEnumerable<T> items, Func<T, string> text)
        where T : class => items.GroupBy(text).MaxBy(same => same.Count())?.First();
}
