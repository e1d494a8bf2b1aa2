using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Source;

/// <summary>Opens what Roslyn has emitted, with the source line of each instruction.</summary>
internal static class CompiledModule
{
    /// <param name="libraries">Needed only to look inside the types that it takes from other assemblies.</param>
    public static ModuleDefinition Read(byte[] assembly, byte[] symbols, IAssemblyResolver? libraries = null) =>
        ModuleDefinition.ReadModule(new MemoryStream(assembly), new ReaderParameters
        {
            SymbolStream = new MemoryStream(symbols),
            SymbolReaderProvider = new PortablePdbReaderProvider(),
            AssemblyResolver = libraries,
        });
}
