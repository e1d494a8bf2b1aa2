using System.Reflection;
using System.Text.Json;
using Lab5.Grading.Tasks;

namespace Lab5.Python.Naming;

/// <summary>The names that a task has in Python.</summary>
internal static class PythonNames
{
    /// <summary>The language's own name, in a task's texts and a mistake's messages.</summary>
    public const string Language = "python";

    public const string SolutionFolder = "solution";

    public static string ModuleOf(LabTask task) => task.Id.Replace('-', '_');

    public static string StubOf(LabTask task) => $"{SolutionFolder}/{ModuleOf(task)}.py";

    /// <summary>The task's id and the method in snake case, or the id alone for a task with one method.</summary>
    public static string FunctionOf(LabTask task, MethodInfo method) =>
        Contracts.MethodsOf(task.Contract).Count() == 1 ? ModuleOf(task) : $"{ModuleOf(task)}_{Snake(method.Name)}";

    public static IEnumerable<string> FunctionsOf(LabTask task) =>
        Contracts.MethodsOf(task.Contract).Select(method => FunctionOf(task, method));

    public static string ParameterOf(ParameterInfo parameter)
    {
        string[] keywords =
        [
            "and", "as", "assert", "async", "await", "def", "del", "elif", "except", "from", "global", "import",
            "lambda", "nonlocal", "not", "or", "pass", "raise", "with", "yield",
        ];
        string name = Snake(parameter.Name!);
        return keywords.Contains(name) ? name + "_" : name;
    }

    /// <summary>Such as <c>fermat_test_with_base(n, a)</c>.</summary>
    public static string CallOf(LabTask task, MethodInfo method) =>
        $"{FunctionOf(task, method)}({string.Join(", ", method.GetParameters().Select(ParameterOf))})";

    private static string Snake(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);
}
