using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Recovery;

/// <summary>
/// A student's own <c>Verdict</c> or <c>Complex</c> can clash with a type that only our implicit usings bring in.
/// Their own project has no such using, so the name means their type.
/// </summary>
internal static class ImplicitUsingClash
{
    /// <returns>Whether the error is such a clash. If so, an edit that writes the full name is planned.</returns>
    public static bool Resolve(EditableSource source, Diagnostic error, CSharpCompilation compilation)
    {
        const string AmbiguousName = "CS0104";
        if (error.Id != AmbiguousName || ErrorRemoval.NodeOf(source, error) is not SimpleNameSyntax name)
        {
            return false;
        }

        HashSet<string> written = [.. source.Usings.Select(directive => directive.NamespaceOrType.ToString())];
        ISymbol[] meant =
        [
            .. from type in compilation.GetSemanticModel(source.Tree).GetSymbolInfo(name).CandidateSymbols
               where type.IsStudents() || written.Contains(type.ContainingNamespace.ToDisplayString())
               select type,
        ];
        if (meant is not [var only])
        {
            return false;
        }

        source.Replace(name.Identifier.Span, $"global::{only.ContainingNamespace}.{name.Identifier.Text}");
        return true;
    }
}
