using System.Reflection;
using Lab5.Grading.Handouts;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Naming;

namespace Lab5.Python.Handouts;

/// <summary>Writes the file that a student starts from, out of the task's interface.</summary>
internal static class PythonStub
{
    /// <param name="tasks">All that the student is given. What one of them lends this task is imported.</param>
    public static SourceFile Of(LabTask task, Words words, IEnumerable<LabTask> tasks)
    {
        var wording = new PythonWording(task);
        var comments = new StubComments(task, words.With(wording));
        string[] top = [.. Docstring(comments.About().Select(wording.Text), indent: ""), .. Imports(task, tasks)];
        IEnumerable<string> functions = Contracts.MethodsOf(task.Contract).Select(FunctionOf);
        string text = string.Join("\n\n\n", functions.Prepend(string.Join('\n', top)));
        return new SourceFile(PythonNames.StubOf(task), text + "\n");

        string FunctionOf(MethodInfo method) => string.Join('\n',
        [
            $"def {SignatureOf(task, method)}:",
            .. Docstring(comments.Of(method).Select(wording.Text), indent: "    "),
            "    raise NotImplementedError",
        ]);
    }

    private static string SignatureOf(LabTask task, MethodInfo method)
    {
        IEnumerable<string> parameters = method.GetParameters()
            .Select(one => $"{PythonNames.ParameterOf(one)}: {Shape.Of(one.ParameterType).Annotation}");
        string returns = Shape.Of(method.ReturnType).Annotation;
        return $"{PythonNames.FunctionOf(task, method)}({string.Join(", ", parameters)}) -> {returns}";
    }

    private static IEnumerable<string> Imports(LabTask task, IEnumerable<LabTask> tasks)
    {
        string[] kinds =
        [
            .. from method in Contracts.MethodsOf(task.Contract)
               from parameter in method.GetParameters().Append(method.ReturnParameter)
               from shape in Shape.Of(parameter.ParameterType).WithAllInside
               select shape.Kind,
        ];

        // Python 3.9 reads "int | None" only after this import.
        if (kinds.Contains("optional"))
        {
            yield return "\nfrom __future__ import annotations";
        }

        if (kinds.Contains("random"))
        {
            yield return "\nfrom random import Random";
        }

        if (task.Lends?.Lender is { } lender && tasks.Any(given => given.Id == lender.Id))
        {
            string names = string.Join(", ", PythonNames.FunctionsOf(lender));
            yield return $"\nfrom {PythonNames.ModuleOf(lender)} import {names}  # noqa: F401";
        }
    }

    private static string[] Docstring(IEnumerable<string> paragraphs, string indent)
    {
        const string Quotes = "\"\"\"";

        // A line is the prefix, a space and its words.
        string prefix = indent.Length == 0 ? "" : indent[1..];
        string[] lines = [.. StubComments.Lines(paragraphs.Select(Escaped), prefix)];
        return lines is [] ? [] : [indent + Quotes, .. lines.Select(line => indent + line.Trim()), indent + Quotes];

        static string Escaped(string text) =>
            text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace(Quotes, "'''", StringComparison.Ordinal);
    }
}
