using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Rules;

/// <summary>Something that compiled code uses from outside itself.</summary>
/// <param name="Member">The member behind the name, if it is one.</param>
/// <param name="TypeArgument">The type behind the name, if it is only handed to generic code.</param>
internal sealed record ExternalUse(string Name, MemberReference? Member = null, TypeReference? TypeArgument = null);

/// <summary>Reads compiled code for what it uses. Aliases and clever syntax are gone by then.</summary>
internal static class ExternalUses
{
    /// <summary>The compiler's own helpers use unsafe code safely. No C# name can begin like theirs.</summary>
    public static bool IsCompilers(TypeDefinition type) =>
        type.Name == "<PrivateImplementationDetails>"
        || type.Name.StartsWith("<>z__", StringComparison.Ordinal)
        || (type.IsNested && IsCompilers(type.DeclaringType));

    public static bool IsExtern(MethodDefinition method) =>
        method.RVA == 0 && !method.IsAbstract && method.DeclaringType.BaseType?.Name != nameof(MulticastDelegate);

    public static IEnumerable<ExternalUse> Of(Instruction instruction)
    {
        if (instruction.OpCode.Code is Code.Calli or Code.Mkrefany or Code.Refanyval or Code.Arglist)
        {
            return [new ExternalUse("System.TypedReference")];
        }

        return instruction.Operand is MemberReference member and (MethodReference or FieldReference)
            && !member.DeclaringType.IsArray ? Of(member) : [];
    }

    private static IEnumerable<ExternalUse> Of(MemberReference member)
    {
        if (member.DeclaringType.GetElementType() is not TypeDefinition own)
        {
            yield return new ExternalUse(RuleNames.Of(member), member);
        }
        else if (member is FieldReference && own.IsExplicitLayout)
        {
            yield return new ExternalUse(RuleNames.OverlappingFields);
        }
        else if (member is MethodDefinition method && IsExtern(method))
        {
            yield return new ExternalUse(RuleNames.NativeCall);
        }

        // Generic code can construct its type argument without naming it.
        foreach (TypeReference argument in TypeArgumentsOf(member).Concat(TypeArgumentsOf(member.DeclaringType)))
        {
            if (argument.GetElementType() is not (TypeDefinition or GenericParameter) and var type)
            {
                yield return new ExternalUse(RuleNames.Of(type), TypeArgument: type);
            }
        }
    }

    private static IEnumerable<TypeReference> TypeArgumentsOf(MemberReference member) =>
        member is IGenericInstance generic
            ? generic.GenericArguments.SelectMany(argument => TypeArgumentsOf(argument).Prepend(argument))
            : [];
}
