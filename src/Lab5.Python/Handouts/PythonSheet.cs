using System.Text.RegularExpressions;
using Lab5.Grading.Exams;
using Lab5.Grading.Handouts;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;
using Lab5.Python.Naming;

namespace Lab5.Python.Handouts;

/// <summary>A task's sheet with Python's calls, types and commands. Only what stands in backticks is changed.</summary>
internal static partial class PythonSheet
{
    public static string Write(RubricTask counted, ExamTask exam, Words words)
    {
        LabTask task = counted.Task;
        var wording = new PythonWording(task);
        var known = new Dictionary<string, string>
        {
            [$"Solution/{task.FileName}"] = PythonNames.StubOf(task),
            [$"dotnet test --filter Category={task.Id}"] = $"pytest -k test_{PythonNames.ModuleOf(task)}",
            ["dotnet test"] = "pytest",
            ["BigInteger"] = "int",
            ["double"] = "float",
            ["byte[]"] = "bytes",
            ["string"] = "str",
        };
        string sheet = Throwing().Replace(TaskSheet.Write(counted, exam, words.With(wording)), "raise$1 `ValueError`");
        return CodeSpan().Replace(sheet, span => span.Result("$1") + InPython(span.Result("$2")) + span.Result("$1"));

        string InPython(string code)
        {
            string changed = known.GetValueOrDefault(code.ReplaceLineEndings(" ")) ?? wording.Code(code);
            return changed == code ? wording.Text(code) : changed;
        }
    }

    [GeneratedRegex(@"\bthrow(s?)\s+an\s+`ArgumentException`")]
    private static partial Regex Throwing();

    [GeneratedRegex(@"(?<!`)(`+)([^`][\s\S]*?)(?<!`)\1(?!`)")]
    private static partial Regex CodeSpan();
}
