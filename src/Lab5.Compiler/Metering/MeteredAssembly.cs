using Lab5.Compiler.Editing;
using Lab5.Compiler.Rules;
using Lab5.Compiler.Source;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Metering;

/// <summary>
/// Makes compiled code tell the worker its steps and values. It comes after the guards, so a forbidden call is
/// still forbidden where it is redirected.
/// </summary>
internal static class MeteredAssembly
{
    public static (byte[] Assembly, byte[] Symbols) Of(byte[] assembly, byte[] symbols, Order order, Loops loops)
    {
        using var libraries = new LibraryResolver(order.Libraries);
        using ModuleDefinition module = CompiledModule.Read(assembly, symbols, libraries);

        var meter = new MeterCalls(module);
        foreach (TypeDefinition type in module.GetTypes().Where(type => !ExternalUses.IsCompilers(type)))
        {
            foreach (MethodDefinition method in type.Methods.Where(method => method.HasBody))
            {
                new MeteredMethod(method, meter, loops).Rewrite(isStudents: type.Name != SwitchClass.Name);
            }
        }

        using MemoryStream metered = new(), newSymbols = new();
        var writing = new WriterParameters
        {
            SymbolStream = newSymbols,
            SymbolWriterProvider = new PortablePdbWriterProvider(),
        };
        module.Write(metered, writing);
        return (metered.ToArray(), newSymbols.ToArray());
    }
}
