using System.Globalization;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace Lab5.Compiler.Rules;

/// <summary>Calls the worker's guard before each barrier, so that it costs only the checks that reach it.</summary>
internal sealed class GuardInserter : IDisposable
{
    private readonly byte[] assembly;
    private readonly byte[] symbols;
    private readonly CSharpCompilation compilation;
    private readonly IReadOnlyList<TaskOrder> tasks;
    private readonly LibraryResolver libraries;
    private readonly ModuleDefinition module;

    /// <summary>For each task, the barriers that hold in it.</summary>
    private readonly List<int>[] active;

    /// <summary>For each use that was met, the tasks that forbid it.</summary>
    private readonly Dictionary<(string, string?, bool), int[]> forbiddenIn = [];

    private MethodReference? guard;

    public GuardInserter(
        byte[] assembly, byte[] symbols, CSharpCompilation compilation, Order order, List<Barrier> compileErrors)
    {
        (this.assembly, this.symbols, this.compilation) = (assembly, symbols, compilation);
        tasks = order.Tasks;
        libraries = new LibraryResolver(order.Libraries);
        Barriers = [.. compileErrors];
        active = [.. tasks.Select(_ => Enumerable.Range(0, compileErrors.Count).ToList())];
        module = CompiledModule.Read(assembly, symbols, libraries);
    }

    public List<Barrier> Barriers { get; }

    /// <summary>The barriers that hold in a task, by its place in the order.</summary>
    public IReadOnlyList<int> BarriersOf(int task) => active[task];

    public (byte[] Assembly, byte[] Symbols) Insert()
    {
        bool changed = false;
        MethodDefinition[] methods =
            [.. module.GetTypes().Where(type => !ExternalUses.IsCompilers(type)).SelectMany(type => type.Methods)];
        foreach (MethodDefinition method in methods.Where(method => method.RVA != 0))
        {
            changed |= IsFinalizer(method) ? Empty(method) : GuardCalls(method);
        }

        // An extern method can also be reached through an interface, where there is no call to guard.
        foreach (MethodDefinition method in methods.Where(ExternalUses.IsExtern))
        {
            changed |= GuardExtern(method);
        }

        if (!changed)
        {
            return (assembly, symbols);
        }

        using MemoryStream newAssembly = new(), newSymbols = new();
        var writer = new PortablePdbWriterProvider();
        module.Write(newAssembly, new WriterParameters { SymbolStream = newSymbols, SymbolWriterProvider = writer });
        return (newAssembly.ToArray(), newSymbols.ToArray());
    }

    public void Dispose()
    {
        module.Dispose();
        libraries.Dispose();
    }

    /// <summary>A finalizer runs on another thread at a time of its own, so no check could be charged for it.</summary>
    private static bool IsFinalizer(MethodDefinition method) =>
        method is { Name: "Finalize", IsVirtual: true, HasOverrides: true, HasParameters: false };

    private static bool Empty(MethodDefinition method)
    {
        method.Body = new MethodBody(method);
        method.DebugInformation = null;
        method.Body.GetILProcessor().Emit(OpCodes.Ret);
        return true;
    }

    private static IEnumerable<SequencePoint> LinesOf(MethodDefinition method) =>
        method.DebugInformation.SequencePoints.Where(point => !point.IsHidden);

    /// <param name="line">The last line that began before the place, if any did.</param>
    private static Place PlaceOf(MethodDefinition method, SequencePoint? line)
    {
        // The stub that starts an async method has no lines of its own; its state machine has.
        IEnumerable<SequencePoint> stateMachine = method.DeclaringType.NestedTypes
            .Where(type => type.Name.StartsWith($"<{method.Name}>", StringComparison.Ordinal))
            .SelectMany(type => type.Methods)
            .SelectMany(LinesOf);
        line ??= LinesOf(method).Concat(stateMachine).FirstOrDefault();
        return new Place(line?.Document.Url ?? method.DeclaringType.Name, line?.StartLine ?? 1);
    }

    /// <summary>The barrier whose number the instruction loads, in a body that did not compile.</summary>
    private static int? MarkedBarrier(Instruction instruction) =>
        instruction.Operand is string text
        && text.StartsWith(MemberBodies.Marker, StringComparison.Ordinal)
        && int.TryParse(text.AsSpan(MemberBodies.Marker.Length), CultureInfo.InvariantCulture, out int barrier)
            ? barrier
            : null;

    private bool GuardCalls(MethodDefinition method)
    {
        List<(Instruction Site, int Barrier)> sites = [];
        bool redirected = false;
        var linesAhead = new Queue<SequencePoint>(LinesOf(method));
        SequencePoint? line = null;
        foreach (Instruction instruction in method.Body.Instructions.Where(IsWorthReading))
        {
            while (linesAhead.TryPeek(out SequencePoint? next) && next.Offset <= instruction.Offset)
            {
                line = linesAhead.Dequeue();
            }

            sites.AddRange(BarriersAt(instruction, method, line).Select(barrier => (instruction, barrier)));
            redirected |= StandIns.Redirect(instruction, tasks);
        }

        if (sites.Count > 0)
        {
            method.Body.SimplifyMacros();
            sites.ForEach(one => InsertGuard(method.Body.GetILProcessor(), one.Site, one.Barrier));
        }

        return redirected || sites.Count > 0;

        static bool IsWorthReading(Instruction instruction) =>
            instruction.Operand is not null || instruction.OpCode.Code == Code.Arglist;
    }

    /// <summary>The instruction changes in place, so that jumps to it meet the guard.</summary>
    private void InsertGuard(ILProcessor code, Instruction site, int barrier)
    {
        // A prefix stays with its call.
        while (site.Previous?.OpCode.OpCodeType == OpCodeType.Prefix)
        {
            site = site.Previous;
        }

        Instruction moved = code.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (site.OpCode, site.Operand);
        (site.OpCode, site.Operand) = (OpCodes.Ldc_I4, barrier);
        code.InsertAfter(site, moved);
        code.InsertAfter(site, code.Create(OpCodes.Call, Guard()));
    }

    /// <summary>The guard inserted last runs first, so the call itself comes after its type arguments.</summary>
    private IEnumerable<int> BarriersAt(Instruction instruction, MethodDefinition method, SequencePoint? line)
    {
        if (MarkedBarrier(instruction) is { } marked)
        {
            return [marked];
        }

        IEnumerable<ExternalUse> forbidden = ExternalUses.Of(instruction).Where(IsForbiddenSomewhere);
        return forbidden.Select(use => AddBarrier(use, PlaceOf(method, line))).Reverse();
    }

    private bool GuardExtern(MethodDefinition method)
    {
        var use = new ExternalUse(RuleNames.NativeCall);
        if (!IsForbiddenSomewhere(use))
        {
            return false;
        }

        method.PInvokeInfo = null;
        (method.IsPInvokeImpl, method.ImplAttributes) = (false, MethodImplAttributes.IL);
        method.CustomAttributes.Clear();
        method.Body = new MethodBody(method);
        ILProcessor code = method.Body.GetILProcessor();
        code.Emit(OpCodes.Ldc_I4, AddBarrier(use, new Place(method.DeclaringType.Name, 1)));
        code.Emit(OpCodes.Call, Guard());
        code.Emit(OpCodes.Ldnull);
        code.Emit(OpCodes.Throw);
        return true;
    }

    private bool IsForbiddenSomewhere(ExternalUse use) => TasksThatForbid(use).Length > 0;

    private int[] TasksThatForbid(ExternalUse use)
    {
        (string, string?, bool) key = (use.Name, use.Member?.FullName, use.TypeArgument is null);
        if (!forbiddenIn.TryGetValue(key, out int[]? strict))
        {
            strict = [.. Enumerable.Range(0, tasks.Count).Where(task => !Allows(tasks[task], use))];
            forbiddenIn[key] = strict;
        }

        return strict;
    }

    private bool Allows(TaskOrder task, ExternalUse use) =>
        AllowList.RubricAllows(task.Rules, use.Name) ?? IsAllowedByDefault(use);

    private bool IsAllowedByDefault(ExternalUse use) =>
        AllowList.BuiltInAllows(use.Name, use.Member)
        || libraries.IsFromTask(use.Member?.DeclaringType ?? use.TypeArgument)
        || (use.TypeArgument is { } type && !RunsCodeWhenMade(type));

    /// <summary>Generic code can call no constructor but a public one that takes nothing.</summary>
    private bool RunsCodeWhenMade(TypeReference type) =>
        compilation.GetTypesByMetadataName(type.FullName.Replace('/', '+'))
            .SelectMany(found => found.InstanceConstructors)
            .Any(constructor => constructor is
            {
                Parameters.IsEmpty: true, IsImplicitlyDeclared: false, DeclaredAccessibility: Accessibility.Public,
            });

    private int AddBarrier(ExternalUse use, Place place)
    {
        int barrier = Barriers.Count;
        Barriers.Add(new Barrier(BarrierKind.Forbidden, place, RuleNames.AsWritten(use.Name), Quiet: true));
        Array.ForEach(TasksThatForbid(use), task => active[task].Add(barrier));
        return barrier;
    }

    private MethodReference Guard() =>
        guard ??= WorkerReferences.Method(module, "Guard", "Reach", module.TypeSystem.Void, [module.TypeSystem.Int32]);
}
