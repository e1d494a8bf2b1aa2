using Microsoft.CodeAnalysis;

namespace Lab5.Compiler.Editing;

/// <summary>The kinds of type that edits tell apart.</summary>
internal static class Types
{
    public const string Big = "global::System.Numerics.BigInteger";

    public static bool IsBig(this ITypeSymbol? type) =>
        type is { Name: "BigInteger", ContainingNamespace.Name: "Numerics" };

    public static bool IsMachineInteger(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt64;

    public static bool IsFloating(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static bool IsInteger(this ITypeSymbol? type) => type.IsBig() || type.IsMachineInteger();

    /// <summary>A type parameter with operators is a number of generic math.</summary>
    public static bool IsNumber(this ITypeSymbol? type) =>
        type.IsInteger() || type.IsFloating()
        || (type is ITypeParameterSymbol generic && generic.ConstraintTypes.Any(one => one.Name == "IBinaryInteger"));

    public static bool IsBool(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    /// <summary>Whether a copy of the value does as well as the variable that holds it.</summary>
    public static bool IsPlainValue(this ITypeSymbol? type) =>
        type.IsNumber() || type.IsBool()
        || type is { TypeKind: TypeKind.Enum or TypeKind.Array } or { SpecialType: SpecialType.System_String }
        || type is { Name: "List" or "IReadOnlyList" };

    public static bool Same(ISymbol? one, ISymbol? other) => SymbolEqualityComparer.Default.Equals(one, other);

    public static string Spelled(this ITypeSymbol type) =>
        type.IsBig() ? Big : type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
}
