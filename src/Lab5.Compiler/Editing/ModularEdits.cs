using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Lab5.Compiler.Editing.Switch;

namespace Lab5.Compiler.Editing;

/// <summary>Edits of arithmetic modulo a number: a remainder that is missing, negative or taken too late.</summary>
internal sealed class ModularEdits(SemanticModel model, Replacements replace, Variables variables)
{
    public IEnumerable<Switch?> At(ExpressionSyntax node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" } equality =>
            [Congruence(equality, EditKind.NotCongruence), Congruence(equality, EditKind.OppositeAndNotCongruence)],
        _ when !replace.TypeOf(node).IsInteger() || model.GetConstantValue(node).HasValue => [],
        BinaryExpressionSyntax { OperatorToken.Text: "%" } remainder => [NotNegative(remainder), Power(remainder)],
        AssignmentExpressionSyntax { OperatorToken.Text: "%=" } remainder => [NotNegative(remainder)],
        AssignmentExpressionSyntax { OperatorToken.Text: "*=" or "+=" or "-=" } change => [Reduced(change)],
        BinaryExpressionSyntax or InvocationExpressionSyntax or IdentifierNameSyntax when ValueEdits.IsWhole(node) =>
            [Reduced(node)],
        _ => [],
    };

    public static ExpressionSyntax Bare(ExpressionSyntax node) =>
        node is ParenthesizedExpressionSyntax brackets ? Bare(brackets.Expression) : node;

    private static string LeastResidue(string value, string modulus) =>
        $"(({value}) % ({modulus}) + ({modulus})) % ({modulus})";

    private Switch? NotNegative(BinaryExpressionSyntax node)
    {
        string edited = LeastResidue(CodeText.Of(node.Left), CodeText.Of(node.Right));
        return replace.Of(node, edited, Edit(node, EditKind.NegativeRemainder));
    }

    private Switch? NotNegative(AssignmentExpressionSyntax node) => Assigned(
        node, LeastResidue(CodeText.Of(node.Left), CodeText.Of(node.Right)), Edit(node, EditKind.NegativeRemainder));

    private Switch? Assigned(AssignmentExpressionSyntax node, string value, EditGroup edit) =>
        replace.Of(node, $"{CodeText.Of(node.Left)} = ({replace.TypeOf(node)!.Spelled()})({value})", edit);

    private Switch? Reduced(ExpressionSyntax node)
    {
        bool isCopied = node.Parent is ArgumentSyntax or EqualsValueClauseSyntax or ReturnStatementSyntax;
        if ((node is IdentifierNameSyntax && !isCopied) || ModulusFor(node) is not var (modulus, count))
        {
            return null;
        }

        EditGroup edits = Edit(node, EditKind.NotReduced, node) with { Count = count };
        if (node is not AssignmentExpressionSyntax change)
        {
            return replace.Of(node, LeastResidue(CodeText.Of(node), modulus), edits);
        }

        string value = $"{CodeText.Of(change.Left)} {change.OperatorToken.Text[0]} ({CodeText.Of(change.Right)})";
        return Assigned(change, LeastResidue(value, modulus), edits);
    }

    private Switch? Congruence(BinaryExpressionSyntax node, EditKind kind)
    {
        bool comparesIntegers = replace.TypeOf(node.Left).IsInteger() && replace.TypeOf(node.Right).IsInteger();
        if (!comparesIntegers || ModulusFor(node) is not var (modulus, count))
        {
            return null;
        }

        string difference = $"({Types.Big})({CodeText.Of(node.Left)}) - ({CodeText.Of(node.Right)})";
        string negation = kind == EditKind.NotCongruence ? "" : "!";
        EditGroup edits = Edit(node, kind, node) with { Count = count };
        return replace.Of(node, $"{negation}(({difference}) % {modulus} {node.OperatorToken} 0)", edits);
    }

    /// <summary>Code that gives each of the possible moduli in turn, and how many there are.</summary>
    private (string Code, int Count)? ModulusFor(ExpressionSyntax node)
    {
        string[] moduli = [.. variables.ModuliBefore(node).Select(one => $"({Types.Big}){one.Spelled}")];
        return moduli.Length == 0 ? null : (OneOf(moduli), moduli.Length);
    }

    /// <summary>What stands before the <c>%</c> is a whole power, or an operator that was taken for one.</summary>
    private Switch? Power(BinaryExpressionSyntax remainder)
    {
        ExpressionSyntax left = Bare(remainder.Left);
        if (left is BinaryExpressionSyntax { OperatorToken.Text: "^" or "*" } product)
        {
            EditGroup edit = Edit(product, EditKind.NotAPower, product.OperatorToken);
            bool isSquare = product.Left.IsEquivalentTo(product.Right, topLevel: false);
            return isSquare ? null : replace.Of(remainder, ModPow(product.Left, product.Right), edit);
        }

        return WideArithmetic.PowerOf(left) is var (number, exponent)
            ? replace.Of(remainder, ModPow(number, exponent), Edit(left, EditKind.WholePower))
            : null;

        string ModPow(ExpressionSyntax number, ExpressionSyntax exponent) =>
            $"{Types.Big}.ModPow({Wide(number)}, {Wide(exponent)}, {Wide(remainder.Right)})";

        static string Wide(ExpressionSyntax node) => WideArithmetic.Of(node);
    }
}
