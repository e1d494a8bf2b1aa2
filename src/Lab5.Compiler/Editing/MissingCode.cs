using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;
using static Lab5.Compiler.Editing.Switch;
using static Lab5.Compiler.Editing.SwitchClass;

namespace Lab5.Compiler.Editing;

/// <summary>
/// Edits that add what was forgotten: a refusal, a special case, an update of a variable or a part of a condition.
/// There are thousands, so each switch has many variants, which <see cref="SwitchClass"/> works out.
/// </summary>
internal sealed class MissingCode(SemanticModel model, Variables variables)
{
    private const int MostResults = 6;

    public IEnumerable<Switch?> At(SyntaxNode node) => node switch
    {
        BlockSyntax block => InBlock(block),
        IfStatementSyntax branch => Condition(branch.Condition),
        ConditionalExpressionSyntax choice => Condition(choice.Condition),
        _ when LoopBounds.ConditionOf(node) is { } condition => Condition(condition),
        _ => [],
    };

    private IEnumerable<Switch?> InBlock(BlockSyntax block)
    {
        bool isBody = block.Parent == Variables.FunctionOf(block) || block.Parent is AccessorDeclarationSyntax;
        foreach (StatementSyntax statement in block.Statements.Where(one => one is not LocalFunctionStatementSyntax))
        {
            var gap = new Gap(statement, statement.SpanStart, IntegersAt(statement, statement.SpanStart));
            yield return isBody ? Refusal(gap) : null;
            yield return isBody || LoopBounds.IsLoop(block.Parent) ? SpecialCase(gap) : null;
            yield return Update(gap);
        }

        if (StatementEdits.GoesOn(block) && !isBody)
        {
            // The node only has to lie inside the block.
            SyntaxNode inside = block.Statements.LastOrDefault() ?? block;
            int end = block.CloseBraceToken.SpanStart;
            yield return Update(new Gap(inside, end, IntegersAt(inside, end)) { Shown = block.CloseBraceToken });
        }
    }

    private Variable[] IntegersAt(SyntaxNode node, int position) =>
        [.. variables.At(node, position).Where(one => one.Type.IsInteger())];

    private static Switch? Refusal(Gap gap)
    {
        Subject[] subjects = [.. gap.Integers.Where(one => one.Symbol is IParameterSymbol).Select(Subject.Of)];
        string code = $"if ({IsOn} && {Holds(subjects, CaseTests)}) throw new global::System.ArgumentException(); ";
        return gap.Insert(code, EditsFor(gap.Shown, EditKind.MissingRefusal, subjects, CaseTests));
    }

    private Switch? SpecialCase(Gap gap)
    {
        Subject[] subjects = SubjectsAt(gap.Node, gap.Integers);
        string[] results = [.. ResultsAt(gap).Take(MostResults)];
        if (results.Length == 0)
        {
            return null;
        }

        string result = OneOf(results, every: CaseTests * subjects.Length);
        EditGroup[] edits = EditsFor(gap.Shown, EditKind.MissingCase, subjects, CaseTests);
        string code = $"if ({IsOn} && {Holds(subjects, CaseTests)}) return {result}; ";
        return gap.Insert(code, [.. results.SelectMany(_ => edits)]);
    }

    private static Switch? Update(Gap gap)
    {
        Variable[] targets = [.. gap.Integers.Where(one => one.CanChange)];
        if (targets.Length == 0)
        {
            return null;
        }

        int count = UpdatesAlone + (UpdatesWithAnother * gap.Integers.Length);
        string variant = Invariant($"{Class}.Pick({Number}, 1, {count})");
        string old = OneOf([.. targets.Select(one => $"({Types.Big}){one.Spelled}")], every: count);
        string others = string.Join(", ", gap.Integers.Select(one => one.Spelled));
        string value = $"{Class}.Update({variant}, {old}, {others})";

        string target = Invariant($"{Class}.Pick({Number}, {count}, {targets.Length})");
        IEnumerable<string> assignments = targets.Select((one, place) =>
            Invariant($"if ({target} == {place}) {one.Spelled} = ({one.Type.Spelled()})lab5Value; "));
        string code = $"if ({IsOn}) {{ var lab5Value = {value}; {string.Concat(assignments)}}} ";
        return gap.Insert(code, EditsFor(gap.Shown, EditKind.MissingUpdate, [.. targets.Select(Subject.Of)], count));
    }

    private IEnumerable<Switch?> Condition(ExpressionSyntax condition)
    {
        Subject[] subjects = SubjectsAt(condition, IntegersAt(condition, condition.SpanStart));
        if (subjects.Length == 0 || condition is LiteralExpressionSyntax || !Replacements.CanBeWrapped(condition))
        {
            return [];
        }

        string holds = Holds(subjects, AllTests);
        EditGroup[] narrow = EditsFor(condition, EditKind.ConditionTooNarrow, subjects, AllTests);
        EditGroup[] wide = EditsFor(condition, EditKind.ConditionTooWide, subjects, AllTests);
        return
        [
            Around(condition, $"({IsOn} && {holds} || (", "))", narrow),
            Around(condition, $"((!{IsOn} || {holds}) && (", "))", wide),
        ];
    }

    /// <summary>Each variable, and how far each local one is from the first modulus.</summary>
    private Subject[] SubjectsAt(SyntaxNode node, Variable[] integers) =>
    [
        .. integers.Select(Subject.Of),
        .. from modulus in variables.ModuliBefore(node).Take(1)
           from one in integers
           where one.Symbol is ILocalSymbol && one.Type.IsBig() && one != modulus
           select new Subject(one.Name, $"{one.Spelled} - {modulus.Spelled}"),
    ];

    private IEnumerable<string> ResultsAt(Gap gap)
    {
        SyntaxNode function = Variables.FunctionOf(gap.Node);
        ITypeSymbol? type = function is AnonymousFunctionExpressionSyntax
            ? null
            : (model.GetDeclaredSymbol(function) as IMethodSymbol)?.ReturnType;
        IEnumerable<string> held =
            from one in variables.Before(gap.Node) where Types.Same(one.Type, type) select one.Spelled;
        return type switch
        {
            _ when gap.Node.Ancestors().Any(outer => outer is FinallyClauseSyntax) => [],
            { TypeKind: TypeKind.Enum } =>
                type.GetMembers().OfType<IFieldSymbol>().Select(member => $"{type.Spelled()}.@{member.Name}"),
            _ when type.IsBool() => ["false", "true"],
            _ when type.IsInteger() => [$"({type!.Spelled()})0", $"({type!.Spelled()})1", .. held],
            { Name: nameof(Nullable) } => [$"({type.Spelled()})null"],
            _ => [],
        };
    }

    private static string Holds(Subject[] subjects, int tests) => Invariant(
        $"{Class}.Holds({Number}, {tests}, {string.Join(", ", subjects.Select(subject => subject.Code))})");

    private static EditGroup[] EditsFor(SyntaxNodeOrToken shown, EditKind kind, Subject[] subjects, int each) =>
        [.. subjects.Select(subject => Edit(shown, kind) with { Facts = [subject.Name], Count = each })];

    /// <summary>A number that added code tests or changes.</summary>
    /// <param name="Name">The variable that the message names.</param>
    private sealed record Subject(string Name, string Code)
    {
        public static Subject Of(Variable variable) => new(variable.Name, variable.Spelled);
    }

    /// <summary>A position between statements.</summary>
    private sealed record Gap(SyntaxNode Node, int Position, Variable[] Integers)
    {
        public SyntaxNodeOrToken Shown { get; init; } = Node;

        public Switch? Insert(string code, EditGroup[] edits) =>
            edits.Length == 0 ? null : new Switch([new Wrapping(new TextSpan(Position, 0), code, "")], edits);
    }
}
