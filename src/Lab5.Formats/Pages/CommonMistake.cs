using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>A known mistake and who made it. A student who made it in three tasks counts once.</summary>
/// <param name="Example">The failing check that most of them were shown, ready for the blackboard.</param>
internal sealed record CommonMistake(string Id, string Message, IReadOnlyList<string> Tasks, CheckReport? Example, Group Who)
{
    /// <summary>The commonest first.</summary>
    public static IReadOnlyList<CommonMistake> Of(IReadOnlyList<Student> students) =>
    [
        .. (from student in students
            from task in student.Tasks
            from diagnosis in task.Diagnoses
            group (student, task, diagnosis) by diagnosis.Id into made
            select new CommonMistake(
                made.Key,
                Commonest(made.Select(one => one.diagnosis), diagnosis => diagnosis.Message)!.Message,
                [.. made.Select(one => one.task.Title).Distinct()],
                Commonest(made.SelectMany(one => one.task.Checks.Where(check => check.Id == one.diagnosis.Check)), check => check.Message),
                new Group(made.Select(one => one.student))))
            .OrderByDescending(mistake => mistake.Who.Count).ThenBy(mistake => mistake.Id, StringComparer.Ordinal),
    ];

    private static T? Commonest<T>(IEnumerable<T> items, Func<T, string> text)
        where T : class => items.GroupBy(text).MaxBy(same => same.Count())?.First();
}
