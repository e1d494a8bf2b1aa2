using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static Lab5.Compiler.Editing.Switch;

namespace Lab5.Compiler.Editing;

/// <summary>Edits of an operator: another one, an operand dropped, the operands in another order or grouping.</summary>
internal sealed class OperatorEdits(SemanticModel model, Replacements replace, Variables variables)
{
    private static readonly Dictionary<string, string[]> Arithmetic = new()
    {
        ["+"] = ["-", "*", "/", "%"],
        ["-"] = ["+", "*", "/", "%"],
        ["*"] = ["+", "-", "/", "%"],
        ["/"] = ["+", "-", "*", "%"],
        ["%"] = ["+", "-", "*", "/"],
        ["<<"] = [">>"],
        [">>"] = ["<<"],
        ["&"] = ["|", "^"],
        ["|"] = ["&", "^"],
        ["^"] = ["&", "|"],
    };

    /// <summary>The opposite of each is an edit of the value, so it is not here.</summary>
    private static readonly Dictionary<string, string[]> Comparisons = new()
    {
        ["<"] = ["<=", ">", "==", "!="],
        ["<="] = ["<", ">=", "==", "!="],
        [">"] = [">=", "<", "==", "!="],
        [">="] = [">", "<=", "==", "!="],
        ["=="] = ["<=", ">=", "<", ">"],
        ["!="] = ["<", ">", "<=", ">="],
    };

    public static bool IsComparison(BinaryExpressionSyntax node) => Comparisons.ContainsKey(node.OperatorToken.Text);

    public IEnumerable<Switch?> At(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } both => Logical(both),
        BinaryExpressionSyntax binary when IsComparison(binary) => Comparison(binary),
        BinaryExpressionSyntax binary when replace.TypeOf(binary).IsNumber() => Calculation(binary),
        AssignmentExpressionSyntax assignment => Assignment(assignment),
        PostfixUnaryExpressionSyntax step => Step(step, step.OperatorToken),
        PrefixUnaryExpressionSyntax step => Step(step, step.OperatorToken),
        BinaryPatternSyntax pattern => Pattern(pattern),
        RelationalPatternSyntax pattern => Comparisons[pattern.OperatorToken.Text].Take(2)
            .Select(other => Other(pattern, pattern.OperatorToken, other, EditKind.WrongComparison, pattern)),
        UnaryPatternSyntax not => [Other(not, not.OperatorToken, "", EditKind.Opposite, not)],
        _ => [],
    };

    private Switch? Other(SyntaxNode node, SyntaxToken sign, string other, EditKind kind, SyntaxNodeOrToken fact) =>
        replace.Inside(node, Edit(sign, kind, fact), new TextChange(sign.Span, other));

    private Switch? Without(BinaryExpressionSyntax node, ExpressionSyntax part)
    {
        ExpressionSyntax kept = part == node.Left ? node.Right : node.Left;
        string fact = part == node.Right && !replace.TypeOf(node).IsBool()
            ? $"{node.OperatorToken} {CodeText.Quoted(part)}"
            : CodeText.Quoted(part);
        return replace.Of(node, CodeText.Of(kept), Edit(part, EditKind.NeedlessPart) with { Facts = [fact] });
    }

    /// <summary>The brackets keep the operands together, whatever the new operator's precedence.</summary>
    private Switch? Joined(BinaryExpressionSyntax node, string sign, EditKind kind, SyntaxNodeOrToken fact)
    {
        string edited = $"({CodeText.Of(node.Left)}) {sign} ({CodeText.Of(node.Right)})";
        return replace.Of(node, edited, Edit(node.OperatorToken, kind, fact));
    }

    private IEnumerable<Switch?> Logical(BinaryExpressionSyntax node) =>
    [
        Joined(node, node.OperatorToken.Text == "&&" ? "||" : "&&", EditKind.AndOr, node.OperatorToken),
        Without(node, node.Left),
        Without(node, node.Right),
        .. Regrouped(node),
    ];

    private IEnumerable<Switch?> Comparison(BinaryExpressionSyntax node)
    {
        string sign = node.OperatorToken.Text;
        if (!IsOrdered(node.Left) || !IsOrdered(node.Right))
        {
            yield break;
        }

        foreach (string other in Comparisons[sign])
        {
            bool differsWhenEqual = sign[0] is '<' or '>' && other[0] == sign[0];
            EditKind ofLoop = other.Length > sign.Length ? EditKind.LoopTooShort : EditKind.LoopTooLong;
            EditKind ofBound = LoopBounds.Bounds(node) ? ofLoop : EditKind.Boundary;
            yield return Joined(node, other, differsWhenEqual ? ofBound : EditKind.WrongComparison, node);
        }

        // Any count above zero is taken for an odd one.
        if (node.Left is IdentifierNameSyntax && node.Right is LiteralExpressionSyntax { Token.Value: 0 or 1 }
            && replace.TypeOf(node.Left).IsInteger())
        {
            EditGroup edits = Edit(node, EditKind.WrongComparison, node) with { Count = 2 };
            yield return replace.Of(node, $"(({node.Left} & 1) == 0) == {OneOf(["true", "false"])}", edits);
        }
    }

    private IEnumerable<Switch?> Calculation(BinaryExpressionSyntax node)
    {
        string sign = node.OperatorToken.Text;
        bool isShift = sign is "<<" or ">>" or ">>>";
        bool isConstant = model.GetConstantValue(node).HasValue;
        foreach (string other in OthersFor(sign, node.Right).Where(_ => !isConstant || isShift))
        {
            yield return Joined(node, other, EditKind.WrongOperator, node.OperatorToken);
        }

        yield return isConstant ? null : Without(node, node.Right);
        yield return isConstant || isShift ? null : Without(node, node.Left);
        if (sign is "-" or "/" or "%" && !isConstant && !IsZero(node.Left))
        {
            string swapped = $"({CodeText.Of(node.Right)}) {sign} ({CodeText.Of(node.Left)})";
            yield return replace.Of(node, swapped, Edit(node, EditKind.WrongOrder, node.Left, node.Right));
        }

        foreach (Switch? regrouped in isShift ? [] : Regrouped(node))
        {
            yield return regrouped;
        }
    }

    /// <summary>Brackets were forgotten, as in <c>n - 1 / 2</c>.</summary>
    private IEnumerable<Switch?> Regrouped(BinaryExpressionSyntax node)
    {
        EditGroup edit = Edit(node, EditKind.WrongGrouping, node);
        if (node.Right is BinaryExpressionSyntax right && IsOfOneFamily(node, right))
        {
            string first = $"({CodeText.Of(node.Left)} {node.OperatorToken} {CodeText.Of(right.Left)})";
            yield return replace.Of(node, $"{first} {right.OperatorToken} {CodeText.Of(right.Right)}", edit);
        }

        if (node.Left is BinaryExpressionSyntax left && IsOfOneFamily(node, left) && !IsZero(node.Right))
        {
            string last = $"({CodeText.Of(left.Right)} {node.OperatorToken} {CodeText.Of(node.Right)})";
            yield return replace.Of(node, $"{CodeText.Of(left.Left)} {left.OperatorToken} {last}", edit);
        }
    }

    private static bool IsOfOneFamily(BinaryExpressionSyntax outer, BinaryExpressionSyntax inner)
    {
        (string one, string other) = (outer.OperatorToken.Text, inner.OperatorToken.Text);
        return (one, other) is ("||", "&&") || (IsPlain(one) && IsPlain(other)) || (IsOnBits(one) && IsOnBits(other));

        static bool IsPlain(string sign) => sign is "+" or "-" or "*" or "/" or "%";

        static bool IsOnBits(string sign) => sign is "&" or "|" or "^";
    }

    private IEnumerable<Switch?> Assignment(AssignmentExpressionSyntax node)
    {
        ITypeSymbol? type = replace.TypeOf(node.Left);
        if (node.Parent is InitializerExpressionSyntax || !(type.IsNumber() || type.IsBool()))
        {
            return [];
        }

        string sign = node.OperatorToken.Text[..^1];
        string[] others = (sign, isBool: type.IsBool()) switch
        {
            ("", _) when !variables.HasValueBefore(node) => [],
            ("", isBool: true) => ["&", "|", "^"],
            ("", _) => [.. OthersFor("-", node.Right), "-"],
            ("<<" or ">>", _) => [.. OthersFor(sign, node.Right)],
            _ => [.. OthersFor(sign, node.Right), ""],
        };
        SyntaxToken token = node.OperatorToken;
        return others.Select(other => Other(node, token, other + "=", EditKind.WrongOperator, token));
    }

    private IEnumerable<Switch?> Step(ExpressionSyntax node, SyntaxToken sign) => sign.Text switch
    {
        "++" => [Other(node, sign, "--", EditKind.WrongOperator, sign)],
        "--" => [Other(node, sign, "++", EditKind.WrongOperator, sign)],
        _ => [],
    };

    private IEnumerable<Switch?> Pattern(BinaryPatternSyntax node)
    {
        // Two constants joined by "and" do not compile.
        bool isOr = node.IsKind(SyntaxKind.OrPattern);
        return isOr ? [] : [Other(node, node.OperatorToken, "or", EditKind.AndOr, node.OperatorToken)];
    }

    /// <summary>A division by a constant zero does not compile.</summary>
    private IEnumerable<string> OthersFor(string sign, ExpressionSyntax right) =>
        Arithmetic.GetValueOrDefault(sign, []).Where(other => other is not ("/" or "%") || !IsZero(right));

    private bool IsOrdered(ExpressionSyntax node) =>
        replace.TypeOf(node) is var type && (type.IsNumber() || type?.TypeKind == TypeKind.Enum);

    private bool IsZero(ExpressionSyntax node) => model.GetConstantValue(node).Value is 0 or 0L;
}
