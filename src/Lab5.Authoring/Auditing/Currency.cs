using Lab5.Grading.Exams;
using Lab5.Grading.Files;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Whether what is stored is still what the reference would give.</summary>
public static class Currency
{
    public static string SnapshotFile(LabTask task, Snapshot snapshot) => $"{task.Id}.{snapshot.Name}.verified.txt";

    public static Finding OfExam(Exam exam, IEnumerable<LabTask> tasks, ReferenceFolder reference, ExamRoom room) =>
        OfExam(exam, [.. tasks], reference, room, new KnownFingerprints());

    /// <param name="seen">They come from the stored questions. Where those are stale, the row fails anyway.</param>
    internal static Finding OfExam(
        Exam exam, LabTask[] all, ReferenceFolder reference, ExamRoom room, KnownFingerprints seen)
    {
        Exam fresh = ExamMaker.Make(exam.Seed, all, reference, room, seen);
        string stale = string.Join(", ", all.Zip(fresh.Tasks).Where(Differs).Select(pair => pair.First.Id));
        string fault = $"the reference now gives another exam for {stale}. Make it again with 'lab5 exam'.";
        string hash = exam.IsPublic && reference.OwnTask is not null ? fresh.Hash : exam.Hash;
        return new(exam.IsPublic ? "the public exam" : "the exam", hash, stale.Length == 0 ? [] : [fault]);

        bool Differs((LabTask Task, ExamTask Fresh) pair) => HashOf(pair.Fresh) != HashOf(exam.For(pair.Task));

        static string HashOf(ExamTask task) => ExamFile.Seal("", [task]).Hash;
    }

    /// <summary>A snapshot that is out of date gets a <c>.received.txt</c> beside it, as with Verify.</summary>
    public static Finding OfSnapshots(Exam exam, IEnumerable<LabTask> tasks, string folder)
    {
        var faults = new List<string>();
        int count = 0;
        foreach (LabTask task in tasks)
        {
            foreach (Snapshot snapshot in task.Snapshots)
            {
                count++;
                string name = SnapshotFile(task, snapshot), file = Path.Combine(folder, name);
                string drawn = exam.For(task).Draw(snapshot);
                if (!File.Exists(file) || SavedText.Read(file) != drawn)
                {
                    WholeFile.Write(file.Replace(".verified.", ".received.", StringComparison.Ordinal), drawn);
                    faults.Add($"{name} is not what the reference draws. Compare it with the .received.txt beside it.");
                }
            }
        }

        return new("the snapshots", FormattableString.Invariant($"{count} files"), faults);
    }
}
