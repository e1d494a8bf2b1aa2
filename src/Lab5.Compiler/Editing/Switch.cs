using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Editing;

/// <summary>
/// Text to put around pieces of the source, so that edits can be switched on while it runs. Nothing is taken out
/// and no line end is added, so switches nest and every line keeps its number.
/// </summary>
/// <param name="Edits">The variants of the switch, in their order.</param>
internal sealed record Switch(IReadOnlyList<Wrapping> Wrappings, IReadOnlyList<EditGroup> Edits)
{
    /// <summary>Stands for the switch's number until it has one.</summary>
    public const string Number = "\0";

    public const string Class = "global::" + SwitchClass.Name;

    public const string IsOn = $"{Class}.On({Number})";

    /// <summary>If so, it must stand outside the other switches of its expression, which keep the old type.</summary>
    public bool ChangesType { get; init; }

    public static Switch Around(SyntaxNode node, string before, string after, params EditGroup[] edits) =>
        new([new Wrapping(node.Span, before, after)], edits);

    /// <summary>Code that gives one of the values, by the variant that is on.</summary>
    /// <param name="every">How many variants in a row give the same value.</param>
    public static string OneOf(IReadOnlyList<string> values, int every = 1)
    {
        IEnumerable<string> tests = values.SkipLast(1).Select((value, place) =>
            FormattableString.Invariant($"{Class}.Pick({Number}, {every}, {values.Count}) == {place} ? {value} : "));
        return $"({string.Concat(tests)}{values[^1]})";
    }

    /// <param name="shown">The piece of source whose line the student is shown.</param>
    public static EditGroup Edit(SyntaxNodeOrToken shown, EditKind kind, params SyntaxNodeOrToken[] facts)
    {
        FileLinePositionSpan lines = shown.SyntaxTree!.GetLineSpan(shown.Span);
        var place = new Place(lines.Path, lines.StartLinePosition.Line + 1);
        return new EditGroup(place, kind, Array.ConvertAll(facts, CodeText.Quoted), Count: 1);
    }
}

internal sealed record Wrapping(TextSpan Span, string Before, string After);
