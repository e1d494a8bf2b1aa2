using Mono.Cecil;

namespace Lab5.Compiler.Rules;

/// <summary>
/// Finds the assemblies that compiled code refers to, which writing a constant of an enum type needs.
/// They are in the runtime, beside this program, or among the libraries of an instructor's own tasks.
/// </summary>
internal sealed class LibraryResolver : DefaultAssemblyResolver
{
    private readonly HashSet<string> taskLibraries = [];

    public LibraryResolver(IReadOnlyList<byte[]> libraries)
    {
        AddSearchDirectory(AppContext.BaseDirectory);
        foreach (byte[] bytes in libraries)
        {
            var library = AssemblyDefinition.ReadAssembly(new MemoryStream(bytes));
            RegisterAssembly(library);
            taskLibraries.Add(library.Name.Name);
        }
    }

    public bool IsFromTask(TypeReference? type) => type is not null && taskLibraries.Contains(type.Scope.Name);
}
