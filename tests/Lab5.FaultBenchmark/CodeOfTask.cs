using Lab5.Course;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.FaultBenchmark;

internal static class CodeOfTask
{
    /// <summary>False for code inside the class of another task, where a slip is not worth grading.</summary>
    public static bool MayRun(string task, SyntaxNode code)
    {
        string[] bases =
        [
            .. from type in code.Ancestors().OfType<TypeDeclarationSyntax>()
               from parent in type.BaseList?.Types ?? []
               select parent.Type.GetLastToken().Text,
        ];
        string[] solved =
            [.. Lab.Syllabus.Tasks.Where(one => bases.Contains(one.Contract.Name)).Select(one => one.Id)];
        return solved.Length == 0 || solved.Contains(task);
    }
}
