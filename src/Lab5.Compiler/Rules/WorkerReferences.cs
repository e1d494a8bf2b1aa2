using Mono.Cecil;

namespace Lab5.Compiler.Rules;

/// <summary>Lets compiled code call the worker, which the student's source cannot name.</summary>
internal static class WorkerReferences
{
    private const string Worker = "Lab5.Worker";

    /// <summary>A static method of one of the worker's public classes.</summary>
    public static MethodReference Method(
        ModuleDefinition module, string type, string name, TypeReference result, IEnumerable<TypeReference> parameters)
    {
        AssemblyNameReference? worker = module.AssemblyReferences.FirstOrDefault(assembly => assembly.Name == Worker);
        if (worker is null)
        {
            worker = new AssemblyNameReference(Worker, new Version());
            module.AssemblyReferences.Add(worker);
        }

        var method = new MethodReference(name, result, new TypeReference(Worker, type, module, worker));
        foreach (TypeReference parameter in parameters)
        {
            method.Parameters.Add(new ParameterDefinition(parameter));
        }

        return method;
    }
}
