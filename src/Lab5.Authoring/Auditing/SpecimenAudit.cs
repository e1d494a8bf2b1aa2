using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Reports;

namespace Lab5.Authoring;

/// <summary>Proves that a specimen loses points in its own tasks alone, and is given its own name.</summary>
internal static class SpecimenAudit
{
    public static Finding Of(Mistake mistake, Specimen specimen, Grader grader) =>
        Of(mistake, specimen, grader.Mark(specimen.Submission));

    public static Finding Of(Mistake mistake, Specimen specimen, Marking marking)
    {
        List<string> faults = [.. marking.Report.Problems.Select(problem => problem.Message)], letThrough = [];
        foreach (TaskMarking marked in marking.Tasks)
        {
            TaskReport task = marked.Report;
            bool shouldFail = specimen.Tasks.Contains(marked.Task), passed = task.Status == Status.Passed;

            // A check with no points is still asked. So in a passed task, a wrong answer is in a check that is off.
            string turnedOff = string.Join(", ", marked.Evidence.Wrong.Select(attempt => attempt.Check).Distinct());
            if (shouldFail && passed && turnedOff.Length > 0)
            {
                letThrough.Add($"it keeps full marks in {task.Id}: the rubric gives no points for {turnedOff}.");
            }
            else if (shouldFail && passed)
            {
                faults.Add($"it keeps full marks in {task.Id}.");
            }
            else if (shouldFail && !IsNamed(task, mistake))
            {
                faults.Add($"in {task.Id} it is named {NamesIn(task)}.");
            }
            else if (!shouldFail && !passed)
            {
                faults.Add(Finding.PointsLost(task));
            }
        }

        return new(specimen.Submission.Name, Finding.ScoreOf(marking.Report), faults)
        {
            LetThrough = letThrough,
            Report = marking.Report,
        };
    }

    private static bool IsNamed(TaskReport task, Mistake mistake) =>
        task.Diagnoses is [var only] && only.Id == mistake.Id;

    private static string NamesIn(TaskReport task) =>
        task.Diagnoses.Count == 0 ? "nothing" : string.Join(" and ", task.Diagnoses.Select(diagnosis => diagnosis.Id));
}
