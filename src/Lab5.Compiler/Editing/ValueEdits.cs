using System.Globalization;
using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static Lab5.Compiler.Editing.Switch;

namespace Lab5.Compiler.Editing;

/// <summary>Edits that put another value in a value's place: a number nearby, another variable, the opposite.</summary>
internal sealed class ValueEdits(SemanticModel model, Replacements replace, Variables variables)
{
    /// <summary>As many as <c>Adjusted</c> has, in <see cref="SwitchClass"/>.</summary>
    private const int VariantsOfConstant = 9;

    private const int MostMembersOfEnum = 5;

    public IEnumerable<Switch?> At(ExpressionSyntax node)
    {
        ITypeSymbol? type = replace.TypeOf(node);
        bool isConstant = model.GetConstantValue(node).HasValue;
        return type switch
        {
            _ when node is ParenthesizedExpressionSyntax || Replacements.StandsAlone(node) => [],
            _ when type.IsInteger() =>
                [.. Adjusted(node, type!, isConstant), .. OtherVariables(node), WithVariable(node, type!)],
            _ when type.IsBool() => [Opposite(node), .. OtherVariables(node)],
            { TypeKind: TypeKind.Enum } when isConstant => OtherMembers(node, type),
            _ => OtherVariables(node),
        };
    }

    /// <summary>Whether the value goes straight into a variable, a call, a result or a comparison.</summary>
    public static bool IsWhole(ExpressionSyntax node) => node.Parent switch
    {
        ParenthesizedExpressionSyntax outer => IsWhole(outer),
        BinaryExpressionSyntax binary => OperatorEdits.IsComparison(binary),
        _ => node.Parent is not (CastExpressionSyntax or PrefixUnaryExpressionSyntax),
    };

    private IEnumerable<Switch?> Adjusted(ExpressionSyntax node, ITypeSymbol type, bool isConstant)
    {
        if (node.Ancestors().OfType<PatternSyntax>().Any())
        {
            return AdjustedInPattern(node);
        }

        // A constant may stand where its own type could not, as 1 does for a byte.
        ITypeSymbol? converted = model.GetTypeInfo(node).ConvertedType;
        type = isConstant && converted.IsMachineInteger() ? converted! : type;
        bool isPartOfNumber = isConstant && node.Parent is PrefixUnaryExpressionSyntax;
        if (isPartOfNumber || node is AssignmentExpressionSyntax || !Replacements.CanBeWrapped(node))
        {
            return [];
        }

        bool hasOwnOverload = type.IsBig() || type.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;
        string before = hasOwnOverload
            ? $"({Class}.Adjust({Number}, ({type.Spelled()})("
            : $"(({type.Spelled()}){Class}.Adjust({Number}, ({Types.Big})(";
        return [Around(node, before, ")))", Adjustments(node, isConstant))];
    }

    private static EditGroup[] Adjustments(ExpressionSyntax node, bool isConstant)
    {
        EditKind plain = isConstant ? EditKind.WrongConstant : EditKind.OffByOne;
        EditGroup[] byOne =
        [
            Edit(node, LoopBounds.KindOfChange(node, grows: true) ?? plain, node),
            Edit(node, LoopBounds.KindOfChange(node, grows: false) ?? plain, node),
        ];
        if (isConstant)
        {
            return [.. byOne, Edit(node, plain, node) with { Count = VariantsOfConstant - byOne.Length }];
        }

        EditGroup sign = Edit(node, EditKind.WrongSign, node);
        EditGroup twice = Edit(node, EditKind.OffByTwice, node) with { Count = 2 };
        return [.. byOne, sign, twice, Edit(node, EditKind.OffByTwo, node) with { Count = 2 }];
    }

    private IEnumerable<Switch?> AdjustedInPattern(ExpressionSyntax node)
    {
        if (model.GetConstantValue(node).Value is not int value || node.Parent is PrefixUnaryExpressionSyntax)
        {
            return [];
        }

        return new[] { value + 1, value - 1 }.Select(other => replace.Inside(
            node,
            Edit(node, EditKind.WrongConstant, node),
            new TextChange(node.Span, other.ToString(CultureInfo.InvariantCulture))));
    }

    private IEnumerable<Switch?> OtherVariables(ExpressionSyntax node)
    {
        ISymbol? used = node is IdentifierNameSyntax ? model.GetSymbolInfo(node).Symbol : null;
        if (used is not (ILocalSymbol or IParameterSymbol) || !Replacements.CanBeWrapped(node))
        {
            yield break;
        }

        ITypeSymbol? type = replace.TypeOf(node);
        if (type.IsMachineInteger() && WiderVariables(node) is { } wider)
        {
            yield return wider;
        }

        bool takesAnyInteger = type.IsBig();
        string[] others =
        [
            .. from other in variables.Before(node)
               where !Types.Same(other.Symbol, used)
               where Types.Same(other.Type, type) || (takesAnyInteger && other.Type.IsMachineInteger())
               select Types.Same(other.Type, type) ? other.Spelled : $"({type!.Spelled()}){other.Spelled}",
        ];
        EditGroup edits = Edit(node, EditKind.WrongVariable, node) with { Count = others.Length };
        yield return others.Length == 0 ? null : Around(node, $"({IsOn} ? {OneOf(others)} : ", ")", edits);
    }

    /// <summary>A variable in the place of a whole formula, or as the factor that a remainder lacks.</summary>
    private Switch? WithVariable(ExpressionSyntax node, ITypeSymbol type) => (node, node.Parent) switch
    {
        (InvocationExpressionSyntax or BinaryExpressionSyntax, ArgumentSyntax) =>
            WithEachVariable(node, type, EditKind.WrongCall, variable => variable),
        (IdentifierNameSyntax, BinaryExpressionSyntax { OperatorToken.Text: "%" } remainder)
            when remainder.Left == node =>
            WithEachVariable(node, type, EditKind.MissingFactor, variable => $"{CodeText.Of(node)} * {variable}"),
        _ => null,
    };

    private Switch? WithEachVariable(
        ExpressionSyntax node, ITypeSymbol type, EditKind kind, Func<string, string> edited)
    {
        string[] alike = [.. from one in variables.Before(node) where Types.Same(one.Type, type) select one.Spelled];
        EditGroup edits = Edit(node, kind, node) with { Count = alike.Length };
        return alike.Length == 0 ? null : replace.Of(node, edited(OneOf(alike)), edits);
    }

    /// <summary>A <c>BigInteger</c> for a small variable changes the type of the whole formula around it.</summary>
    private Switch? WiderVariables(ExpressionSyntax node)
    {
        ExpressionSyntax formula = node;
        while (formula.Parent is ParenthesizedExpressionSyntax or BinaryExpressionSyntax
            {
                OperatorToken.Text: "+" or "-" or "*" or "/" or "%" or "<" or "<=" or ">" or ">=" or "==" or "!=",
            } && !replace.TypeOf(formula).IsBool())
        {
            formula = (ExpressionSyntax)formula.Parent;
        }

        string[] wide = [.. variables.Before(node).Where(one => one.Type.IsBig()).Select(one => one.Spelled)];
        ITypeSymbol? result = model.GetTypeInfo(formula).ConvertedType;
        bool hasFloats = formula.DescendantNodes().Any(part => replace.TypeOf(part).IsFloating());
        if (wide.Length == 0 || hasFloats || !(result.IsBig() || result.IsBool()))
        {
            return null;
        }

        EditGroup edits = Edit(node, EditKind.WrongVariable, node) with { Count = wide.Length };
        string edited = CodeText.With(formula, new TextChange(node.Span, OneOf(wide)));
        return replace.OfConverted(formula, edited, edits);
    }

    private Switch? Opposite(ExpressionSyntax node)
    {
        bool isEndlessLoop = node is LiteralExpressionSyntax && LoopBounds.ConditionOf(node.Parent) == node;
        bool isNegated = node.Parent.IsKind(SyntaxKind.LogicalNotExpression);
        if (isEndlessLoop || isNegated || node is AssignmentExpressionSyntax)
        {
            return null;
        }

        if (node is LiteralExpressionSyntax)
        {
            string other = node.IsKind(SyntaxKind.TrueLiteralExpression) ? "false" : "true";
            return replace.Inside(node, Edit(node, EditKind.WrongResult, node), new TextChange(node.Span, other));
        }

        EditGroup edit = Edit(node, EditKind.Opposite, node);
        return Replacements.CanBeWrapped(node) ? Around(node, $"({IsOn} != (", "))", edit) : null;
    }

    private IEnumerable<Switch?> OtherMembers(ExpressionSyntax node, ITypeSymbol type)
    {
        ISymbol? own = model.GetSymbolInfo(node).Symbol;
        IFieldSymbol[] members = [.. type.GetMembers().OfType<IFieldSymbol>()];
        return from member in own is IFieldSymbol && members.Length <= MostMembersOfEnum ? members : []
               where !Types.Same(member, own)
               let change = new TextChange(node.Span, $"{type.Spelled()}.@{member.Name}")
               select replace.Inside(node, Edit(node, EditKind.WrongResult, node), change);
    }
}
