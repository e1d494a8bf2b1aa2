using System.Text.RegularExpressions;
using Lab5.Compiler.Source;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Mono.Collections.Generic;

namespace Lab5.Compiler.Metering;

/// <summary>
/// Adds to one method a step for its call and for each jump back, and a note of each value that it stores.
/// A debug build stores every variable, so this works for any style of source.
/// </summary>
internal sealed partial class MeteredMethod(MethodDefinition method, MeterCalls meter, Loops loops)
{
    private static readonly string[] Clocks = ["Stopwatch", "DateTime", "DateTimeOffset", "TimeSpan", "Environment"];
    private static readonly string[] Unpredictable = ["RandomNumberGenerator", "RNGCryptoServiceProvider", "Guid"];
    private static readonly string[] TellingCalls = ["ModPow", "Pow", "GreatestCommonDivisor"];

    private readonly SequencePoint[] points = [.. method.DebugInformation.SequencePoints];
    private readonly List<Instruction> rewritten = [];

    private bool IsVoid => method.ReturnType.GetElementType().MetadataType == MetadataType.Void;

    /// <param name="isStudents">False for the class of the switches, whose arithmetic alone is charged.</param>
    public void Rewrite(bool isStudents)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        SequencePoint? first = isStudents ? Array.Find(points, point => !point.IsHidden) : null;
        VariableDefinition? result = ResultVariable();
        rewritten.AddRange(first is null ? [] : Entry(first));

        int next = 0;
        SequencePoint? visible = first;
        foreach (Instruction instruction in body.Instructions)
        {
            for (; next < points.Length && points[next].Offset <= instruction.Offset; next++)
            {
                visible = points[next].IsHidden || first is null ? visible : points[next];
            }

            // What is stored before the first line only moves the arguments into a closure.
            bool hasBegun = visible is not null && instruction.Offset >= first!.Offset;
            Instruction[] before = visible is null ? [] : Before(instruction, visible, hasBegun);
            Instruction[] after = hasBegun ? After(instruction, visible!, result) : [];
            if (instruction.Operand is MethodReference call)
            {
                meter.Redirect(instruction, call);
            }

            Add(before, instruction);
            rewritten.AddRange(after);
        }

        Splice(body.Instructions);
    }

    /// <summary>The student's own name, which the compiler wraps in iterators, properties and the like.</summary>
    private static string? NameOf(string compiled)
    {
        Match wrapped = WrappedName().Match(compiled);
        string name = wrapped.Success ? wrapped.Groups["name"].Value : AddedSuffix.RemoveFrom(compiled);
        bool isOurs = name.StartsWith("lab5", StringComparison.Ordinal);
        return isOurs || name.Contains('<') || name.Contains('$') ? null : name.Split('.')[^1];
    }

    [GeneratedRegex(@"^<(?<name>\w+)>(5__\d+|k__BackingField|P)$|>g__(?<name>\w+)\|")]
    private static partial Regex WrappedName();

    private static string Mark(SequencePoint point, string? name) => Mark(point.Document.Url, point.StartLine, name);

    private static string Mark(string file, int line, string? name) =>
        FormattableString.Invariant($"{file.Replace('\t', ' ').Replace('\n', ' ')}\t{line}\t{name}");

    /// <summary>A debug build puts each result into one nameless variable, and returns it at the end.</summary>
    private VariableDefinition? ResultVariable() =>
        !IsVoid && method.Body.Instructions[^1].Previous?.Operand is VariableDefinition held
        && !method.DebugInformation.TryGetName(held, out _) ? held : null;

    private IEnumerable<Instruction> Entry(SequencePoint first) =>
    [
        .. meter.Call("Enter", Mark(first, NameOf(method.Name))),
        .. method.Parameters.SelectMany(one =>
            Note(Instruction.Create(OpCodes.Ldarg, one), one.ParameterType, first, one.Name)),
    ];

    private Instruction[] Note(Instruction load, TypeReference type, SequencePoint point, string compiledName) =>
        MeterCalls.IsShown(type) && NameOf(compiledName) is { } name
            ? [load, .. meter.CallWith(type, "Note", Mark(point, name))]
            : [];

    private Instruction[] Before(Instruction instruction, SequencePoint point, bool hasBegun)
    {
        Instruction copy = Instruction.Create(OpCodes.Dup);
        return (instruction.OpCode.Code, instruction.Operand) switch
        {
            _ when instruction.Previous?.OpCode.OpCodeType == OpCodeType.Prefix => [],
            (_, Instruction target) when target.Offset <= instruction.Offset => Pass(target, instruction),
            (Code.Ret, _) when IsVoid || !MeterCalls.IsShown(method.ReturnType) => meter.Call("Leave"),
            (Code.Ret, _) => [copy, .. meter.CallWith(method.ReturnType, "Return", Mark(point, NameOf(method.Name)))],
            (Code.Newarr, _) => meter.ChargeForArray(),
            (Code.Stfld, FieldDefinition field) when hasBegun => Note(copy, field.FieldType, point, field.Name),
            (_, MethodReference call) when Unpredictable.Contains(call.DeclaringType.Name) && call.Name != ".ctor" =>
                meter.Call("Unpredictable"),
            _ => [],
        };
    }

    private Instruction[] After(Instruction instruction, SequencePoint point, VariableDefinition? result) =>
        (instruction.OpCode.Code, instruction.Operand) switch
        {
            (Code.Stloc, VariableDefinition local) when local == result =>
                meter.Call("Returning", Mark(point, NameOf(method.Name))),
            (Code.Stloc, VariableDefinition local) when method.DebugInformation.TryGetName(local, out string name) =>
                Note(Instruction.Create(OpCodes.Ldloc, local), local.VariableType, point, name),
            (Code.Starg, ParameterDefinition given) =>
                Note(Instruction.Create(OpCodes.Ldarg, given), given.ParameterType, point, given.Name),
            (Code.Call or Code.Callvirt, MethodReference call) => AfterCall(call, point),
            _ => [],
        };

    private Instruction[] AfterCall(MethodReference call, SequencePoint point)
    {
        if (call.DeclaringType.Scope == method.Module || call.ReturnType.ContainsGenericParameter)
        {
            return [];
        }

        if (Clocks.Contains(call.DeclaringType.Name))
        {
            // A report holds no time, so every clock reads zero.
            Instruction drop = Instruction.Create(OpCodes.Pop);
            return call.ReturnType.MetadataType switch
            {
                MetadataType.Int32 => [drop, Instruction.Create(OpCodes.Ldc_I4, 0)],
                MetadataType.Int64 => [drop, Instruction.Create(OpCodes.Ldc_I8, 0L)],
                MetadataType.Double => [drop, Instruction.Create(OpCodes.Ldc_R8, 0.0)],
                MetadataType.String => [drop, Instruction.Create(OpCodes.Ldstr, "")],
                _ => [],
            };
        }

        bool tells = TellingCalls.Contains(call.Name) || MeterCalls.IsFromTask(call.DeclaringType);
        return tells && MeterCalls.IsShown(call.ReturnType)
            ? [Instruction.Create(OpCodes.Dup), .. meter.CallWith(call.ReturnType, "Result", Mark(point, call.Name))]
            : [];
    }

    private Instruction[] Pass(Instruction target, Instruction jump)
    {
        SequencePoint[] inside = Array.FindAll(
            points, point => !point.IsHidden && point.Offset >= target.Offset && point.Offset <= jump.Offset);
        string? file = inside.FirstOrDefault()?.Document.Url;
        Loops.Loop? loop = file is null
            ? null
            : loops.Around(file, inside.Min(point => point.StartLine), inside.Max(point => point.StartLine));
        return loop is null ? meter.Call("Step") : meter.Call("Pass", Mark(file!, loop.Head, loop.Variables));
    }

    /// <summary>The instruction becomes the first of those before it, so that jumps to it run them too.</summary>
    private void Add(Instruction[] before, Instruction instruction)
    {
        rewritten.Add(instruction);
        if (before is [var first, .. var rest])
        {
            (first.OpCode, instruction.OpCode) = (instruction.OpCode, first.OpCode);
            (first.Operand, instruction.Operand) = (instruction.Operand, first.Operand);
            rewritten.AddRange([.. rest, first]);
        }
    }

    /// <summary>Inserts the added instructions. Taking the old ones out would take their lines with them.</summary>
    private void Splice(Collection<Instruction> instructions)
    {
        for (int i = 0; i < rewritten.Count; i++)
        {
            if (i == instructions.Count || instructions[i] != rewritten[i])
            {
                instructions.Insert(i, rewritten[i]);
            }
        }
    }
}
