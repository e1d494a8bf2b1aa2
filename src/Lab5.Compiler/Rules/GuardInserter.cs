using System.Globalization;
using Lab5.Compiler.Source;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace Lab5.Compiler.Rules;

/// <summary>Puts a call to the worker's guard before every barrier, so that a barrier costs only the checks that run into it.</summary>
internal sealed class GuardInserter(byte[] assembly, byte[] symbols, IReadOnlyList<TaskOrder> tasks, IReadOnlyList<Barrier> compileErrors) : IDisposable
{
    private readonly ModuleDefinition module = ModuleDefinition.ReadModule(
        new MemoryStream(assembly),
        new ReaderParameters { SymbolStream = new MemoryStream(symbols), SymbolReaderProvider = new PortablePdbReaderProvider(), AssemblyResolver = new FrameworkResolver() });

    private readonly List<int>[] active = [.. tasks.Select(_ => Enumerable.Range(0, compileErrors.Count).ToList())];
    private readonly Dictionary<string, int[]> forbiddenIn = [];
    private MethodReference? guard;

    public List<Barrier> Barriers { get; } = [.. compileErrors];

    /// <summary>The barriers that hold in a task, by its place in the order.</summary>
    public IReadOnlyList<int> BarriersOf(int task) => active[task];

    public (byte[] Assembly, byte[] Symbols) Insert()
    {
        bool changed = false;
        MethodDefinition[] methods = [.. module.GetTypes().Where(type => !ExternalUses.IsCompilers(type)).SelectMany(type => type.Methods)];
        foreach (MethodDefinition method in methods.Where(method => method.RVA != 0))
        {
            changed |= IsFinalizer(method) ? Empty(method) : GuardCalls(method);
        }

        // An extern method can also be reached through an interface, where there is no call to guard.
        foreach (MethodDefinition method in methods.Where(ExternalUses.IsExtern))
        {
            changed |= Forbid(ExternalUses.NativeCall, null, () => new Place(method.DeclaringType.Name, 1)) is { } barrier && Replace(method, barrier);
        }

        if (!changed)
        {
            return (assembly, symbols);
        }

        using MemoryStream guarded = new(), newSymbols = new();
        module.Write(guarded, new WriterParameters { SymbolStream = newSymbols, SymbolWriterProvider = new PortablePdbWriterProvider() });
        return (guarded.ToArray(), newSymbols.ToArray());
    }

    public void Dispose() => module.Dispose();

    /// <summary>A finalizer runs on another thread at a time of its own, so no check could be charged for it.</summary>
    private static bool IsFinalizer(MethodDefinition method) => method is { Name: "Finalize", IsVirtual: true, HasOverrides: true, HasParameters: false };

    private static bool Empty(MethodDefinition method)
    {
        method.Body = new MethodBody(method);
        method.DebugInformation = null;
        method.Body.GetILProcessor().Emit(OpCodes.Ret);
        return true;
    }

    private static Place PlaceOf(MethodDefinition method, Instruction instruction)
    {
        SequencePoint[] points = [.. method.DebugInformation.SequencePoints.Where(point => !point.IsHidden)];

        // The stub that starts an async method has no lines of its own; its state machine has.
        SequencePoint? point = points.LastOrDefault(point => point.Offset <= instruction.Offset) ?? points.FirstOrDefault()
            ?? method.DeclaringType.NestedTypes.Where(type => type.Name.StartsWith($"<{method.Name}>", StringComparison.Ordinal))
                .SelectMany(type => type.Methods).SelectMany(inner => inner.DebugInformation.SequencePoints).FirstOrDefault(point => !point.IsHidden);
        return new Place(point?.Document.Url ?? method.DeclaringType.Name, point?.StartLine ?? 1);
    }

    private bool GuardCalls(MethodDefinition method)
    {
        (Instruction Instruction, int Barrier)[] sites =
            [.. from instruction in method.Body.Instructions from barrier in BarriersAt(method, instruction) select (instruction, barrier)];
        if (sites.Length == 0)
        {
            return false;
        }

        method.Body.SimplifyMacros();
        ILProcessor code = method.Body.GetILProcessor();
        foreach ((Instruction site, int barrier) in sites)
        {
            // The first instruction changes in place, so that jumps to it meet the guard. A prefix stays with its call.
            Instruction first = site;
            while (first.Previous?.OpCode.OpCodeType == OpCodeType.Prefix)
            {
                first = first.Previous;
            }

            Instruction moved = code.Create(OpCodes.Nop);
            (moved.OpCode, moved.Operand, first.OpCode, first.Operand) = (first.OpCode, first.Operand, OpCodes.Ldc_I4, barrier);
            code.InsertAfter(first, moved);
            code.InsertAfter(first, code.Create(OpCodes.Call, Guard()));
        }

        return true;
    }

    private IEnumerable<int> BarriersAt(MethodDefinition method, Instruction instruction) =>
        instruction.Operand is string text && text.StartsWith(MemberBodies.Marker, StringComparison.Ordinal)
            && int.TryParse(text.AsSpan(MemberBodies.Marker.Length), CultureInfo.InvariantCulture, out int marked) ? [marked]
        : ExternalUses.Of(instruction).Select(use => Forbid(use.Name, use.Member, () => PlaceOf(method, instruction))).OfType<int>().Reverse();

    /// <returns>A new barrier, unless every task may use the name.</returns>
    private int? Forbid(string name, MemberReference? member, Func<Place> place)
    {
        string key = member?.FullName ?? name;
        if (!forbiddenIn.TryGetValue(key, out int[]? strict))
        {
            forbiddenIn[key] = strict = [.. Enumerable.Range(0, tasks.Count).Where(task => !AllowList.Allows(tasks[task].Rules, name, member))];
        }

        if (strict.Length == 0)
        {
            return null;
        }

        Array.ForEach(strict, task => active[task].Add(Barriers.Count));
        Barriers.Add(new Barrier(BarrierKind.Forbidden, place(), ExternalUses.AsWritten(name), Quiet: true));
        return Barriers.Count - 1;
    }

    private bool Replace(MethodDefinition method, int barrier)
    {
        method.PInvokeInfo = null;
        (method.IsPInvokeImpl, method.ImplAttributes) = (false, MethodImplAttributes.IL);
        method.CustomAttributes.Clear();
        method.Body = new MethodBody(method);
        ILProcessor code = method.Body.GetILProcessor();
        code.Emit(OpCodes.Ldc_I4, barrier);
        code.Emit(OpCodes.Call, Guard());
        code.Emit(OpCodes.Ldnull);
        code.Emit(OpCodes.Throw);
        return true;
    }

    private MethodReference Guard()
    {
        if (guard is null)
        {
            var worker = new AssemblyNameReference("Lab5.Worker", new Version());
            module.AssemblyReferences.Add(worker);
            guard = new MethodReference("Reach", module.TypeSystem.Void, new TypeReference("Lab5.Worker", "Guard", module, worker));
            guard.Parameters.Add(new ParameterDefinition(module.TypeSystem.Int32));
        }

        return guard;
    }

    /// <summary>Writing a constant of an enum type needs the enum's definition, which is in the runtime or beside this program.</summary>
    private sealed class FrameworkResolver : DefaultAssemblyResolver
    {
        public FrameworkResolver() => AddSearchDirectory(AppContext.BaseDirectory);
    }
}
