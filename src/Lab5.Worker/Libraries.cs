using System.Reflection;
using System.Runtime.Loader;

namespace Lab5.Worker;

/// <summary>The assemblies that hold the tasks' interfaces: the built-in one, and an instructor's own.</summary>
internal sealed class Libraries
{
    private readonly List<Assembly> all = [typeof(IRandomSource).Assembly];
    private readonly List<byte[]> loaded = [];

    /// <summary>A library comes again with the edited program, and is loaded once.</summary>
    public void Add(byte[] library)
    {
        if (!loaded.Exists(other => other.AsSpan().SequenceEqual(library)))
        {
            loaded.Add(library);
            all.Add(AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(library)));
        }
    }

    public Type Find(string contract) =>
        all.FindLast(library => library.GetType(contract) is not null)?.GetType(contract)
        ?? throw new InvalidDataException($"No library has the interface '{contract}'.");
}
