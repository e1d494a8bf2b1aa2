namespace Lab5.Grading.Tasks;

/// <summary>
/// An instructor's task once it is compiled: its assemblies, sheets, texts and public exam. It holds nothing secret,
/// so kits and bundles carry it.
/// </summary>
/// <param name="Hash">Of the folder that it was made from.</param>
/// <param name="Files">By name.</param>
/// <param name="Folder">Where its source lies, or null in a kit.</param>
internal sealed record TaskPackage(string Id, string Hash, IReadOnlyDictionary<string, byte[]> Files, string? Folder)
{
    public const string TaskFile = "task.dll";
    public const string SymbolsFile = "task.pdb";
    public const string ExamFile = "public.exam.json";

    /// <summary>Null for a task that uses a built-in interface.</summary>
    public byte[]? ContractLibrary => Files.GetValueOrDefault($"{ContractName(Id)}.dll");

    /// <summary>The doc comments of the interface, as the compiler writes them.</summary>
    public byte[]? ContractComments => Files.GetValueOrDefault($"{ContractName(Id)}.xml");

    /// <summary>The name of the assembly with the task's interface.</summary>
    public static string ContractName(string id) => $"Lab5.Contract.{id}";
}
