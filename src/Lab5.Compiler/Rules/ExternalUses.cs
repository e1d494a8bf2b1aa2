using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Rules;

/// <summary>Reads compiled code for what it uses from outside itself. Aliases and clever syntax are gone by then.</summary>
internal static class ExternalUses
{
    public const string NativeCall = "System.Runtime.InteropServices.DllImportAttribute";

    /// <summary>Overlapping fields can turn a number into a reference.</summary>
    private const string OverlappingFields = "System.Runtime.InteropServices.FieldOffsetAttribute";

    /// <summary>The compiler's own helpers use unsafe code safely. No C# name can begin like theirs.</summary>
    public static bool IsCompilers(TypeDefinition type) =>
        type.Name == "<PrivateImplementationDetails>" || type.Name.StartsWith("<>z__", StringComparison.Ordinal)
        || (type.IsNested && IsCompilers(type.DeclaringType));

    /// <summary>The word that the student wrote, where the name is one that only the compiler uses.</summary>
    public static string AsWritten(string name) => name switch
    {
        NativeCall => "extern",
        OverlappingFields => "FieldOffset",
        _ when name.Contains("CallSite", StringComparison.Ordinal) || name.Contains("RuntimeBinder", StringComparison.Ordinal) => "dynamic",
        _ when name.StartsWith("System.Runtime.CompilerServices.Async", StringComparison.Ordinal) => "async",
        _ => name,
    };

    public static bool IsExtern(MethodDefinition method) => method.RVA == 0 && !method.IsAbstract && method.DeclaringType.BaseType?.Name != nameof(MulticastDelegate);

    public static IEnumerable<(string Name, MemberReference? Member)> Of(Instruction instruction)
    {
        if (instruction.OpCode.Code is Code.Calli or Code.Mkrefany or Code.Refanyval or Code.Arglist)
        {
            yield return ("System.TypedReference", null);
        }

        if (instruction.Operand is not (MemberReference member and (MethodReference or FieldReference)) || member.DeclaringType.IsArray)
        {
            yield break;
        }

        if (member.DeclaringType.GetElementType() is not TypeDefinition own)
        {
            yield return (AllowList.NameOf(member), member);
        }
        else if (member is FieldReference && own.IsExplicitLayout)
        {
            yield return (OverlappingFields, null);
        }
        else if (member is MethodDefinition method && IsExtern(method))
        {
            yield return (NativeCall, null);
        }

        // Generic code can construct its type argument without naming it.
        foreach (TypeReference argument in Arguments(member as IGenericInstance).Concat(Arguments(member.DeclaringType as IGenericInstance)))
        {
            if (argument.GetElementType() is not (TypeDefinition or GenericParameter) && AllowList.NameOf(argument) is var name and not "System.Type")
            {
                yield return (name, null);
            }
        }
    }

    private static IEnumerable<TypeReference> Arguments(IGenericInstance? generic) =>
        generic?.GenericArguments.SelectMany(argument => Arguments(argument as IGenericInstance).Prepend(argument)) ?? [];
}
