using Lab5.Grading.Exams;
using Lab5.Grading.Handouts;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Packages;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>
/// Makes every text of an instructor's task that a student may be shown. One that throws would otherwise be met
/// only when somebody fails that very question, and would leave them with no score.
/// </summary>
internal static class TextAudit
{
    public static Finding Of(RubricTask counted, Exam exam)
    {
        LabTask task = counted.Task;
        ExamTask questions = exam.For(task);
        List<string> faults = TaskSheet.Source(task, Words.English) is null ? ["the folder has no sheet.md."] : [];
        foreach (Words words in Words.Languages.Select(Words.In))
        {
            try
            {
                WriteAll(counted, questions, words);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                faults.Add(PackageLoader.Describe(error) ?? error.Message);
            }
        }

        return new Finding("the sheet and the working", string.Join(", ", Words.Languages), [.. faults.Distinct()]);
    }

    private static void WriteAll(RubricTask counted, ExamTask questions, Words words)
    {
        LabTask task = counted.Task;
        TaskSheet.Write(counted, questions, words);
        foreach (ExamCheck check in questions.Checks)
        {
            foreach ((Question question, string expected) in QuestionRuns.Unpack(check.Questions))
            {
                var attempt = new Attempt(check.Id, question, expected, new Answer(AnswerKind.Timeout));
                _ = task.Working(attempt, words).ToList();
            }
        }
    }
}
