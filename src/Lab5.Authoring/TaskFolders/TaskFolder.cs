using System.Text;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Packages;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Makes a task out of an instructor's folder: compiles it, checks it and makes its public exam.</summary>
internal static class TaskFolder
{
    /// <returns>Null unless the folder holds the source of a task.</returns>
    /// <exception cref="InputException">The folder has a mistake. The message has its file and line.</exception>
    public static LabTask? Open(string id, string folder)
    {
        if (!Directory.Exists(folder) || PackageFolder.IsAt(folder))
        {
            return null;
        }

        var content = new TaskFolderContent(id, folder);
        var cache = new PackageCache(folder, content.Hash);
        if (cache.Read() is { } cached)
        {
            return PackageLoader.Load(cached with { Folder = folder });
        }

        // The folder's code runs in this process anyway, so nothing is said about a missing sandbox.
        using var room = new ExamRoom();
        Dictionary<string, byte[]> files = TaskCompiler.Compile(room.CSharp.Compiler, id, folder, content.Code);
        foreach ((string name, string text) in content.Texts)
        {
            files[name] = Encoding.UTF8.GetBytes(text);
        }

        var package = new TaskPackage(id, content.Hash, files, folder);
        LabTask task = PackageLoader.Load(package);
        TaskRules.Enforce(task, id);

        // Without its reference a task can still grade, on a private exam that was made with it.
        if (Directory.Exists(Path.Combine(folder, ReferenceFolder.Name)))
        {
            Exam exam = ExamMaker.Make(Exam.PublicSeed, [task], ReferenceFolder.Of(task), room);
            TaskRules.EnforceSnapshots(task, exam.Tasks[0]);
            files[TaskPackage.ExamFile] = Encoding.UTF8.GetBytes(ExamFile.Write(exam));
        }

        cache.Write(package);
        return task;
    }
}
