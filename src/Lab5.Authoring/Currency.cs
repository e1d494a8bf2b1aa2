using Lab5.Grading.Exams;
using Lab5.Grading.Files;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Whether what is stored is still what the reference would give.</summary>
public static class Currency
{
    public static string SnapshotFile(LabTask task, Snapshot snapshot) => $"{task.Id}.{snapshot.Name}.verified.txt";

    public static Finding OfExam(Exam exam, IEnumerable<LabTask> tasks, ReferenceFolder reference, ExamRoom room)
    {
        Exam fresh = ExamMaker.Make(exam.Seed, [.. tasks], reference, room);
        string[] stale = [.. fresh.Tasks.Where(task => HashOf(task) != HashOf(exam.Tasks.First(held => held.Id == task.Id))).Select(task => task.Id)];
        return new(
            exam.IsPublic ? "the public exam" : "the exam",
            exam.Hash,
            stale.Length == 0 ? [] : [$"the reference now gives another exam for {string.Join(", ", stale)}. Make it again with 'lab5 exam'."]);

        static string HashOf(ExamTask task) => ExamFile.Seal("", [task]).Hash;
    }

    /// <summary>A snapshot that is out of date gets a <c>.received.txt</c> beside it, to be accepted as with Verify.</summary>
    public static Finding OfSnapshots(Exam exam, IEnumerable<LabTask> tasks, string folder)
    {
        var faults = new List<string>();
        int count = 0;
        foreach ((LabTask task, Snapshot snapshot) in tasks.SelectMany(task => task.Snapshots.Select(snapshot => (task, snapshot))))
        {
            count++;
            string file = Path.Combine(folder, SnapshotFile(task, snapshot)), drawn = exam.For(task).Draw(snapshot);
            if (!File.Exists(file) || SavedText.Read(file) != drawn)
            {
                WholeFile.Write(file.Replace(".verified.", ".received.", StringComparison.Ordinal), drawn);
                faults.Add($"{Path.GetFileName(file)} is not what the reference draws. Compare it with the .received.txt beside it.");
            }
        }

        return new("the snapshots", FormattableString.Invariant($"{count} files"), faults);
    }
}
