using System.Text;
using Lab5.Course;
using Lab5.Grading.Files;
using Lab5.Grading.Handouts;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Handouts;
using Lab5.Python.Naming;

namespace Lab5.Kit;

/// <summary>What differs in a kit for Python. Its only settings are its rubric.</summary>
internal static class PythonKit
{
    public static bool IsAt(string root) =>
        File.Exists(Path.Combine(root, PythonFiles.KitsTests)) && File.Exists(Path.Combine(root, RubricText.FileName));

    public static void PutInto(Parcel kit, Rubric rubric, string language, Syllabus syllabus)
    {
        kit.Put(Carried.Below("python-kit/common"));
        kit.Put(Carried.Below($"python-kit/{Words.English}").Concat(Carried.Below($"python-kit/{language}")));
        kit.Put("lab5", Carried.Text("assignments/lab5"));
        kit.Files["lab5.cmd"] = Carried.Bytes("assignments/lab5.cmd");
        kit.Put(RubricText.FileName, RubricText.Write(rubric, language, syllabus));
        kit.Put(".gitignore", Carried.Text("python-kit/gitignore"));
        foreach (RubricTask counted in rubric.Tasks)
        {
            kit.Put([SheetOf(counted, language), StubOf(counted.Task, rubric, language)]);
        }
    }

    /// <summary>The files of a task that the kit's rubric has gained.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> FilesFor(
        RubricTask gained, Rubric rubric, string language, string root)
    {
        yield return SheetOf(gained, language);
        if (!IsBegun(gained.Task, Path.Combine(root, PythonNames.SolutionFolder)))
        {
            yield return StubOf(gained.Task, rubric, language);
        }
    }

    private static bool IsBegun(LabTask task, string solution) =>
        Directory.Exists(solution)
        && Directory.EnumerateFiles(solution, "*", SearchOption.AllDirectories)
            .Where(PythonFiles.Has)
            .Select(SavedText.Read)
            .Any(text => PythonNames.FunctionsOf(task).Any(name => text.Contains($"def {name}(")));

    private static (string, byte[]) SheetOf(RubricTask counted, string language)
    {
        string sheet = PythonSheet.Write(counted, Lab.PublicExam.For(counted.Task), Words.In(language));
        return (TaskSheet.PathOf(counted.Task), Encoding.UTF8.GetBytes(sheet));
    }

    private static (string, byte[]) StubOf(LabTask task, Rubric rubric, string language)
    {
        SourceFile stub = PythonStub.Of(task, Words.In(language), rubric.Tasks.Select(counted => counted.Task));
        return (stub.Path, Encoding.UTF8.GetBytes(stub.Text));
    }
}
