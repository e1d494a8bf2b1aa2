using System.Text;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Handouts;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>The files that a student reads and edits, in one language. What has no translation stays English.</summary>
internal sealed class Handout(string language)
{
    private readonly Words words = Words.In(language);

    /// <summary>What every kit has: the folder <c>assignments</c> without its tasks.</summary>
    public IEnumerable<(string Path, byte[] Bytes)> Common() =>
        Carried.Below("assignments").Concat(Carried.Below($"translations/{language}"));

    public (string Path, byte[] Bytes) StubOf(LabTask task)
    {
        SourceFile stub = CSharpStub.Of(task, words);
        return (stub.Path, Encoding.UTF8.GetBytes(stub.Text));
    }

    /// <summary>The task's sheet and its snapshots, which are drawn from the public exam.</summary>
    public IEnumerable<(string Path, byte[] Bytes)> SheetAndSnapshotsOf(RubricTask counted)
    {
        LabTask task = counted.Task;
        ExamTask exam = Lab.PublicExam.For(task);
        yield return (TaskSheet.PathOf(task), Encoding.UTF8.GetBytes(TaskSheet.Write(counted, exam, words)));
        foreach (Snapshot snapshot in task.Snapshots)
        {
            string path = $"Checks/Snapshots/{task.Id}.{snapshot.Name}.verified.txt";
            yield return (path, Encoding.UTF8.GetBytes(exam.Draw(snapshot)));
        }
    }
}
