namespace Lab5.Compiler;

/// <summary>Asks to compile an instructor's task: its interface as one assembly, and the rest as another.</summary>
/// <param name="ToolFolder">Where the libraries lie that a task is written against.</param>
public sealed record TaskRequest(
    IReadOnlyList<CodeFile> Files,
    string ContractName,
    string TaskName,
    string ToolFolder,
    double Seconds) : Request(Seconds);

/// <param name="Contract">Null if the folder has no interface of its own.</param>
/// <param name="Task">Null if there are errors.</param>
public sealed record CompiledTask(Library? Contract, Library? Task, IReadOnlyList<TaskError> Errors) : Result;

/// <param name="Comments">The doc comments, as XML.</param>
public sealed record Library(byte[] Assembly, byte[] Symbols, byte[] Comments);

public sealed record TaskError(Place Place, string Text);
