using System.Text.Json.Serialization;

namespace Lab5.Compiler;

/// <summary>What the grader sends to the compiler, as one line of JSON. Program.cs says who serves each kind.</summary>
/// <param name="Seconds">The CPU time that it may take.</param>
[JsonDerivedType(typeof(Order), "submission")]
[JsonDerivedType(typeof(TaskRequest), "task")]
[JsonDerivedType(typeof(EditOrder), "edits")]
[JsonDerivedType(typeof(MutantRequest), "mutants")]
[JsonDerivedType(typeof(FingerprintRequest), "fingerprints")]
public abstract record Request(double Seconds);

/// <summary>What comes of a request.</summary>
[JsonDerivedType(typeof(Compiled), "submission")]
[JsonDerivedType(typeof(CompiledTask), "task")]
[JsonDerivedType(typeof(Edited), "edits")]
[JsonDerivedType(typeof(MutantList), "mutants")]
[JsonDerivedType(typeof(Fingerprints), "fingerprints")]
public abstract record Result;

/// <summary>Asks to compile a submission.</summary>
/// <param name="Careful">Announce each file and body before working on it, so that a death has a culprit.</param>
/// <param name="Culprits">What killed the compiler before, and is now left out.</param>
public sealed record Order(
    IReadOnlyList<CodeFile> Files,
    IReadOnlyList<TaskOrder> Tasks,
    string Language,
    double Seconds,
    bool Careful,
    IReadOnlyList<Place> Culprits) : Request(Seconds)
{
    /// <summary>The assemblies with the interfaces of an instructor's own tasks.</summary>
    public IReadOnlyList<byte[]> Libraries { get; init; } = [];
}

public sealed record CodeFile(string Path, string Text);

/// <param name="Contract">The full name of the task's interface.</param>
/// <param name="File">Where the task's stub is.</param>
/// <param name="Rules">Asked in order before the built-in list; the first that speaks of a name decides.</param>
public sealed record TaskOrder(string Contract, string File, IReadOnlyList<CodeRules> Rules)
{
    /// <summary>The full name of the interface that the class's constructor may be handed.</summary>
    public string? Lends { get; init; }
}

/// <param name="Line">From 1. In a culprit, 0 is the whole file.</param>
public sealed record Place(string File, int Line)
{
    /// <summary>Announced before work on the whole source, for which no one piece can be blamed.</summary>
    public static Place Nowhere { get; } = new("", 0);
}

/// <summary>One line from the compiler: an announcement, the result, or a fault of its own.</summary>
public sealed record Progress(Place? At = null, Result? Result = null, string? Fault = null);

/// <param name="Barriers">Numbered by their place in this list.</param>
/// <param name="Classes">One for each task of the order.</param>
/// <param name="Files">The paths of the files that were compiled.</param>
public sealed record Compiled(
    byte[] Assembly,
    byte[] Symbols,
    IReadOnlyList<Barrier> Barriers,
    IReadOnlyList<TaskClass> Classes,
    IReadOnlyList<string> Files) : Result;

public enum BarrierKind
{
    CompileError,
    TooComplex,
    Forbidden,
    Ambiguous,
}

/// <summary>A place that a check must not reach.</summary>
/// <param name="Text">The compiler's message, the forbidden name, or the files that clash.</param>
/// <param name="Quiet">Not worth a word unless it is reached, as in the student's own tests.</param>
public sealed record Barrier(BarrierKind Kind, Place Place, string Text, bool Quiet = false);

/// <summary>The class that answers a task.</summary>
/// <param name="Obstacle">Why there is no class, unless none was ever written.</param>
/// <param name="Token">The class's metadata token, or 0.</param>
/// <param name="Barriers">The barriers that hold in this task.</param>
public sealed record TaskClass(int Token, string? Name, string? File, Barrier? Obstacle, IReadOnlyList<int> Barriers)
{
    public UnfittedAttempt? Attempt { get; init; }
}

/// <summary>Code that looks meant for a task, but does not implement its interface.</summary>
/// <param name="Outline">The lines of a class that would.</param>
public sealed record UnfittedAttempt(Place Place, IReadOnlyList<string> Outline);

[JsonSerializable(typeof(Request))]
[JsonSerializable(typeof(Progress))]
public sealed partial class ProtocolShapes : JsonSerializerContext;

public static class TooMuchSource
{
    /// <summary>What the compiler writes to standard error before it ends for lack of time, memory or stack.</summary>
    public const string Notice = "The source is too much for the compiler.";
}
