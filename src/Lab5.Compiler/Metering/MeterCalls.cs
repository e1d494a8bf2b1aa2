using Lab5.Compiler.Rules;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Metering;

/// <summary>The instructions that call the worker's classes <c>Meter</c> and <c>MeteredCalls</c>.</summary>
internal sealed class MeterCalls(ModuleDefinition module)
{
    private static readonly string[] Costly =
        ["op_Multiply", "Multiply", "Pow", "ModPow", "op_LeftShift", "op_RightShift", "op_UnsignedRightShift"];

    private static readonly string[] Shown = ["BigInteger", "List`1", "IReadOnlyList`1", "Nullable`1", "String"];

    private readonly Dictionary<string, MethodReference> methods = [];

    /// <summary>Whether a trace shows values of this type.</summary>
    public static bool IsShown(TypeReference type) => type switch
    {
        ArrayType array => IsShown(array.ElementType),
        GenericParameter generic => !generic.Attributes.HasFlag(GenericParameterAttributes.AllowByRefLikeConstraint),
        GenericInstanceType generic => generic.GenericArguments.All(IsShown)
            && (Shown.Contains(generic.Name) || generic.Name.StartsWith("ValueTuple", StringComparison.Ordinal)),
        TypeSpecification => false,
        TypeDefinition own => own.IsEnum,
        _ => type.IsPrimitive || Shown.Contains(type.Name) || (type.IsValueType && IsFromTask(type)),
    };

    /// <summary>Whether the type is a task's interface or belongs to one.</summary>
    public static bool IsFromTask(TypeReference type) =>
        type.Scope is AssemblyNameReference { Name: var name } && name != "Lab5.Worker"
        && !name.StartsWith("System", StringComparison.Ordinal);

    /// <summary>A method that takes nothing, or only the place in the source.</summary>
    public Instruction[] Call(string name, string? place = null) => place is null
        ? [Instruction.Create(OpCodes.Call, Method(name))]
        : [Instruction.Create(OpCodes.Ldstr, place), CallOf(Method(name, module.TypeSystem.String))];

    /// <summary>A method that takes the value on the stack and the place.</summary>
    public Instruction[] CallWith(TypeReference type, string name, string place)
    {
        if (!methods.TryGetValue(name, out MethodReference? open))
        {
            open = Method(name);
            open.GenericParameters.Add(new GenericParameter("T", open));
            open.Parameters.Add(new ParameterDefinition(open.GenericParameters[0]));
            open.Parameters.Add(new ParameterDefinition(module.TypeSystem.String));
        }

        var closed = new GenericInstanceMethod(open) { GenericArguments = { type } };
        return [Instruction.Create(OpCodes.Ldstr, place), CallOf(closed)];
    }

    /// <summary>Charges for the array whose length is on the stack.</summary>
    public Instruction[] ChargeForArray() =>
    [
        Instruction.Create(OpCodes.Dup),
        Instruction.Create(OpCodes.Conv_I8),
        CallOf(Method("Allocate", module.TypeSystem.Int64)),
    ];

    /// <summary>Sends costly arithmetic and the system's randomness to the worker.</summary>
    public void Redirect(Instruction instruction, MethodReference call)
    {
        string owner = call.DeclaringType.FullName;
        bool isCostly = owner == "System.Numerics.BigInteger" && Costly.Contains(call.Name);
        bool makesRandom = owner == "System.Random" && instruction.OpCode == OpCodes.Newobj && !call.HasParameters;
        if (isCostly)
        {
            IEnumerable<TypeReference> parameters = call.Parameters.Select(parameter => parameter.ParameterType);
            string name = call.Name.Replace("op_", "", StringComparison.Ordinal);
            instruction.Operand = WorkerReferences.Method(module, "MeteredCalls", name, call.ReturnType, parameters);
        }
        else if (makesRandom || (owner == "System.Random" && call.Name == "get_Shared"))
        {
            instruction.OpCode = OpCodes.Call;
            instruction.Operand = WorkerReferences.Method(module, "MeteredCalls", "Seeded", call.DeclaringType, []);
        }
    }

    private static Instruction CallOf(MethodReference method) => Instruction.Create(OpCodes.Call, method);

    private MethodReference Method(string name, params TypeReference[] parameters)
    {
        if (!methods.TryGetValue(name, out MethodReference? method))
        {
            methods[name] = method = WorkerReferences.Method(module, "Meter", name, module.TypeSystem.Void, parameters);
        }

        return method;
    }
}
