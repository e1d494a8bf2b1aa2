using Mono.Cecil;

namespace Lab5.Compiler.Rules;

/// <summary>The dotted names that rules and refusals speak of.</summary>
internal static class RuleNames
{
    public const string NativeCall = "System.Runtime.InteropServices.DllImportAttribute";

    /// <summary>Overlapping fields can turn a number into a reference.</summary>
    public const string OverlappingFields = "System.Runtime.InteropServices.FieldOffsetAttribute";

    private static readonly Dictionary<string, string> Operators = new()
    {
        ["op_Addition"] = "+",
        ["op_Subtraction"] = "-",
        ["op_Multiply"] = "*",
        ["op_Division"] = "/",
        ["op_Modulus"] = "%",
        ["op_LeftShift"] = "<<",
        ["op_RightShift"] = ">>",
        ["op_BitwiseAnd"] = "&",
        ["op_BitwiseOr"] = "|",
        ["op_ExclusiveOr"] = "^",
        ["op_Equality"] = "==",
        ["op_Inequality"] = "!=",
    };

    /// <summary>Without type arguments. A property has its own name, and a constructor its type's.</summary>
    public static string Of(MemberReference member)
    {
        if (member is TypeReference reference)
        {
            TypeReference type = reference.GetElementType();
            string holder = type.IsNested ? Of(type.DeclaringType) : type.Namespace;
            return $"{holder}.{type.Name.Split('`')[0]}";
        }

        return member.Name.Split('_', 2) switch
        {
            [".ctor"] => Of(member.DeclaringType),
            ["get" or "set" or "add" or "remove", var property] => $"{Of(member.DeclaringType)}.{property}",
            _ => $"{Of(member.DeclaringType)}.{member.Name}",
        };
    }

    /// <summary>What the student wrote, where the name is one that only the compiler uses.</summary>
    public static string AsWritten(string name)
    {
        string[] parts = name.Split('.');
        return parts switch
        {
            _ when name == NativeCall => "extern",
            _ when name == OverlappingFields => "FieldOffset",
            [_, "CSharp", "RuntimeBinder", ..] or [_, "Runtime", "CompilerServices", "CallSite", ..] => "dynamic",
            [_, "Linq", "Expressions", ..] or [.., "GetMethodFromHandle" or "GetFieldFromHandle"] =>
                "System.Linq.Expressions.Expression",
            [.. var type, var last] when Operators.TryGetValue(last, out string? sign) =>
                $"{string.Join('.', type)}.operator {sign}",
            _ => name,
        };
    }
}
