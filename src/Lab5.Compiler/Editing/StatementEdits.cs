using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Lab5.Compiler.Editing.Switch;

namespace Lab5.Compiler.Editing;

/// <summary>Edits of the flow: a statement dropped, moved or repeated, and a loop that runs otherwise.</summary>
internal sealed class StatementEdits(Replacements replace, Variables variables)
{
    /// <summary>A statement of more characters is not copied.</summary>
    private const int LongestCopy = 300;

    public IEnumerable<Switch?> At(StatementSyntax statement) => statement switch
    {
        IfStatementSyntax branch => [Repeated(branch), Moved(branch), Skipped(branch), Exit(branch)],
        WhileStatementSyntax loop => [Once(loop), Moved(loop)],
        DoStatementSyntax loop => [TestedFirst(loop)],
        ExpressionStatementSyntax step => [Together(step), Moved(step), Dropped(step)],
        BreakStatementSyntax or ContinueStatementSyntax => [OtherJump(statement), DroppedJump(statement)],
        ReturnStatementSyntax => [DroppedJump(statement)],
        _ => [],
    };

    private static StatementSyntax? NextOf(StatementSyntax statement) =>
        (statement.Parent as BlockSyntax)?.Statements.FirstOrDefault(next => next.SpanStart >= statement.Span.End);

    /// <summary>Whether the statement after this one can run.</summary>
    public static bool GoesOn(StatementSyntax statement) => statement switch
    {
        BlockSyntax block => block.Statements.All(GoesOn),
        IfStatementSyntax branch => branch.Else is null || GoesOn(branch.Statement) || GoesOn(branch.Else.Statement),
        _ when LoopBounds.ConditionOf(statement) is LiteralExpressionSyntax => false,
        _ => statement is not (ReturnStatementSyntax or ThrowStatementSyntax or BreakStatementSyntax
            or ContinueStatementSyntax or GotoStatementSyntax or ForStatementSyntax { Condition: null }),
    };

    /// <summary>The loop that a <c>break</c> here would end, if that loop can end anyway.</summary>
    private static StatementSyntax? LoopAround(StatementSyntax statement) => statement.Ancestors()
        .TakeWhile(outer => outer is StatementSyntax and not LocalFunctionStatementSyntax or ElseClauseSyntax)
        .FirstOrDefault(LoopBounds.IsLoop) is StatementSyntax loop && GoesOn(loop) ? loop : null;

    private static Switch? Repeated(IfStatementSyntax branch)
    {
        // A variable that the condition declares may be used after the statement, which a block would prevent.
        bool takesBlock = Replacements.CanBeWrapped(branch.Condition);
        if (branch.Else is not null || !GoesOn(branch.Statement) || !(takesBlock || branch.Parent is BlockSyntax))
        {
            return null;
        }

        const string Label = $"lab5Again{Number}";
        Wrapping[] wrappings =
        [
            new(branch.Span, takesBlock ? $"{{ {Label}: " : $"{Label}: ", takesBlock ? " }" : ""),
            new(branch.Statement.Span, "{ ", $" if ({IsOn}) goto {Label}; }}"),
        ];
        return new Switch(wrappings, [Edit(branch, EditKind.RunsOnce)]);
    }

    private Switch? Skipped(IfStatementSyntax branch) =>
        replace.Of(branch.Condition, "false", Edit(branch, EditKind.NeedlessStatement));

    private static Switch? Exit(IfStatementSyntax branch)
    {
        StatementSyntax last = branch.Statement is BlockSyntax { Statements: [.., var end] } ? end : branch.Statement;
        return GoesOn(branch.Statement) && LoopAround(branch) is not null
            ? Around(branch.Statement, "{ ", $" if ({IsOn}) break; }}", Edit(last, EditKind.MissingExit))
            : null;
    }

    private static Switch? Once(WhileStatementSyntax loop) => GoesOn(loop) && GoesOn(loop.Statement)
        ? Around(loop.Statement, "{ ", $" if ({IsOn}) break; }}", Edit(loop, EditKind.Repeats))
        : null;

    private static Switch? TestedFirst(DoStatementSyntax loop)
    {
        // The body of such a loop may give a variable its first value, which then does not compile and is left out.
        string test = $"{{ if (!{IsOn} || ({CodeText.Of(loop.Condition)})) ";
        bool canBeTested = GoesOn(loop) && Replacements.CanBeWrapped(loop.Condition);
        return canBeTested ? Around(loop, test, " }", Edit(loop, EditKind.TestsTooLate)) : null;
    }

    private Switch? Dropped(ExpressionStatementSyntax step) =>
        CanBeLeftOut(step) ? Around(step, $"{{ if (!{IsOn}) ", " }", Edit(step, EditKind.NeedlessStatement)) : null;

    private static Switch? DroppedJump(StatementSyntax jump) => LoopAround(jump) is null
        ? null
        : Around(jump, $"{{ if (!{IsOn}) ", " }", Edit(jump, EditKind.NeedlessStatement));

    private static Switch? OtherJump(StatementSyntax jump)
    {
        string other = jump is BreakStatementSyntax ? "continue" : "break";
        EditGroup edit = Edit(jump, EditKind.WrongJump);
        return LoopAround(jump) is null ? null : Around(jump, $"{{ if ({IsOn}) {other}; ", " }", edit);
    }

    /// <summary>The next statement runs before this one.</summary>
    private Switch? Moved(StatementSyntax statement)
    {
        StatementSyntax? next = NextOf(statement);
        bool canMove = next is ExpressionStatementSyntax or IfStatementSyntax or WhileStatementSyntax
            && next.Span.Length <= LongestCopy
            && GoesOn(next) && CanBeLeftOut(next) && CanBeLeftOut(statement);
        EditGroup edit = Edit(statement, EditKind.TooEarly);
        return canMove ? Instead(statement, next!, $"{{ {CodeText.Of(next!)} }}", edit) : null;
    }

    /// <summary>Two assignments are made at once, so that the second reads the old value of the first.</summary>
    private Switch? Together(ExpressionStatementSyntax step)
    {
        if (step.Expression is not AssignmentExpressionSyntax { Left: IdentifierNameSyntax target } first
            || NextOf(step) is not ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax second } next)
        {
            return null;
        }

        bool arePlain = first.OperatorToken.Text == "=" && second.OperatorToken.Text == "=";
        bool readsTarget = second.Right.DescendantTokens().Any(token => token.Text == target.Identifier.Text);
        if (!arePlain || !readsTarget || !CanBeLeftOut(step) || !CanBeLeftOut(next))
        {
            return null;
        }

        string targets = $"({target}, {CodeText.Of(second.Left)})";
        string both = $"{targets} = ({CodeText.Of(first.Right)}, {CodeText.Of(second.Right)}); else";
        return Instead(step, next, both, Edit(next, EditKind.Overwritten, target));
    }

    /// <summary>Runs some code before a statement, and leaves the next statement out.</summary>
    private static Switch Instead(StatementSyntax statement, StatementSyntax next, string code, EditGroup edit) =>
        new([new(statement.Span, $"{{ if ({IsOn}) {code} ", " }"), new(next.Span, $"{{ if (!{IsOn}) ", " }")], [edit]);

    /// <summary>Whether no later code depends on it to declare a variable or to give one its first value.</summary>
    private bool CanBeLeftOut(StatementSyntax statement) => statement.DescendantNodes().All(node => node switch
    {
        SingleVariableDesignationSyntax or ArgumentSyntax { RefKindKeyword.Text: "out" } => false,
        AssignmentExpressionSyntax assignment => variables.HasValueBefore(assignment),
        _ => true,
    });
}
