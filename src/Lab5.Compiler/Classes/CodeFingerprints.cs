using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Lab5.Compiler.Source;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Classes;

/// <summary>
/// Hashes a class together with every type that it names, and those that they name. It reads compiled code, in which
/// constants, aliases and the choice among overloads are settled. Without reflection, no other code can run.
/// </summary>
internal sealed partial class CodeFingerprints
{
    /// <summary>Each top-level type by its full name, written out with its nested types.</summary>
    private readonly Dictionary<string, string> texts;

    private CodeFingerprints(ModuleDefinition module) =>
        texts = module.Types.ToDictionary(type => type.FullName, type => string.Join('\n', PartsOf(type)));

    public static Fingerprints Run(FingerprintRequest request)
    {
        using ModuleDefinition module = CompiledModule.Read(request.Assembly, request.Symbols);
        var code = new CodeFingerprints(module);
        return new([.. request.Classes.Select(token => code.HashOf((TypeDefinition)module.LookupToken(token)))]);
    }

    [GeneratedRegex(@"[\w.`]+")]
    private static partial Regex Name();

    private static IEnumerable<object?> PartsOf(TypeDefinition type) =>
    [
        type.FullName, (int)type.Attributes, type.BaseType, type.PackingSize, type.ClassSize,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. AttributesOf(type),
        .. type.Fields.SelectMany(PartsOf),
        .. type.Methods.SelectMany(PartsOf),
        .. type.NestedTypes.SelectMany(PartsOf),
    ];

    private static IEnumerable<object?> PartsOf(FieldDefinition field) =>
    [
        field.FullName, (int)field.Attributes, field.Constant, field.Offset, Convert.ToHexString(field.InitialValue),
        .. AttributesOf(field),
    ];

    private static IEnumerable<object?> PartsOf(MethodDefinition method) =>
    [
        method.FullName, (int)method.Attributes, (int)method.ImplAttributes,
        .. method.Overrides,
        .. method.Parameters.SelectMany(PartsOf),
        .. AttributesOf(method),
        .. method.HasBody ? PartsOf(method.Body) : [],

        // An answer holds the line that threw.
        .. method.DebugInformation.SequencePoints.Select(line => $"{line.Offset} {line.Document.Url}:{line.StartLine}"),
    ];

    private static IEnumerable<object?> PartsOf(ParameterDefinition parameter) =>
        [(int)parameter.Attributes, parameter.Constant, .. AttributesOf(parameter)];

    private static IEnumerable<object?> PartsOf(MethodBody body) =>
    [
        .. body.Variables.Select(variable => variable.VariableType),
        .. body.Instructions,
        .. body.ExceptionHandlers.SelectMany(PartsOf),
    ];

    private static IEnumerable<object?> PartsOf(ExceptionHandler handler) =>
    [
        (int)handler.HandlerType, handler.CatchType, handler.FilterStart,
        handler.TryStart, handler.TryEnd, handler.HandlerStart, handler.HandlerEnd,
    ];

    private static IEnumerable<string> AttributesOf(ICustomAttributeProvider owner) =>
        owner.CustomAttributes.Select(one => $"{one.Constructor} {Convert.ToHexString(one.GetBlob())}");

    private string HashOf(TypeDefinition type)
    {
        // The compiler's own types have names that no search for words finds, so they always count.
        List<string> reached = [.. texts.Keys.Where(name => Name().Match(name).Value != name)];
        HashSet<string> known = [.. reached];
        Follow(type.FullName);
        for (int i = 0; i < reached.Count; i++)
        {
            Follow(texts[reached[i]]);
        }

        string whole = string.Join('\n', reached.Select(name => texts[name]).Prepend(type.FullName));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(whole)));

        void Follow(string text) =>
            reached.AddRange(Name().Matches(text).Select(word => word.Value).Where(texts.ContainsKey).Where(known.Add));
    }
}
