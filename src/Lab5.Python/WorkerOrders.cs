using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Finding;
using Lab5.Python.Launching;
using Lab5.Python.Naming;

namespace Lab5.Python;

/// <summary>Writes the orders that only the worker for Python takes. Each holds JSON in base 64.</summary>
internal static class WorkerOrders
{
    public static string Load(IReadOnlyList<SourceFile> files, IEnumerable<SourceModule> modules, Limits limits)
    {
        return Order("load", new()
        {
            ["modules"] = List(modules, Module),
            ["memoryMegabytes"] = limits.MemoryMegabytes,
        });

        JsonObject Module(SourceModule module) => new()
        {
            ["path"] = module.Path,
            ["parts"] = List(module.Parts, part => new JsonObject { ["number"] = part, ["text"] = files[part].Text }),
        };
    }

    /// <param name="replyIfAbsent">What the worker answers for a function that it does not find.</param>
    /// <param name="edited">The tasks whose edits are built in, if trials are to follow.</param>
    public static string Task(
        LabTask task,
        IEnumerable<FunctionChoice> choices,
        Func<FunctionChoice, string> replyIfAbsent,
        JsonObject rules,
        double loadSeconds,
        IReadOnlyList<LabTask>? edited)
    {
        return Order("task", new()
        {
            ["functions"] = List(choices, Wanted),
            ["lent"] = task.Lends?.Lender is { } lender
                ? List(Contracts.MethodsOf(lender.Contract), method => Function(lender, method))
                : [],
            ["rules"] = rules,
            ["loadSeconds"] = loadSeconds,
            ["edits"] = edited is null ? null : Edits(edited),
        });

        JsonObject Wanted(FunctionChoice choice)
        {
            JsonObject function = Function(task, choice.Method);
            function["module"] = choice.Found is [var only] && !choice.IsStubOrMissing ? only.Module : null;
            function["reply"] = replyIfAbsent(choice);
            return function;
        }
    }

    /// <summary>The functions from which the edits spread, and the lent ones that an edit may call.</summary>
    public static JsonObject Edits(IReadOnlyList<LabTask> failing)
    {
        IEnumerable<LabTask> lenders = failing.Select(task => task.Lends?.Lender).OfType<LabTask>();
        return new()
        {
            ["functions"] = List(failing.SelectMany(PythonNames.FunctionsOf), name => (JsonNode)name),
            ["lent"] = List(lenders.SelectMany(PythonNames.FunctionsOf).Distinct(), name => (JsonNode)name),
        };
    }

    /// <summary>What may be used, and which top-level statements are not run.</summary>
    /// <param name="counted">Null outside any task.</param>
    public static JsonObject Rules(Rubric rubric, RubricTask? counted, SkippedStatements skipped) => new()
    {
        ["forbidden"] = List(counted is null ? [] : ForbiddenKin.In(counted, rubric), name => (JsonNode)name),
        ["allowsAll"] = (counted is null ? rubric.Tasks : [counted]).All(one => ForbiddenKin.AllowsAll(one, rubric)),
        ["skipped"] = List(skipped.Places, place => new JsonArray(place.Part, place.Line)),
        ["definitionsOnly"] = skipped.AllButDefinitions,
    };

    private static JsonObject Function(LabTask task, MethodInfo method) => new()
    {
        ["method"] = method.Name,
        ["name"] = PythonNames.FunctionOf(task, method),
        ["parameters"] = List(method.GetParameters(), Parameter),
        ["returns"] = Shape.Of(method.ReturnType).ToJson(),
    };

    private static JsonObject Parameter(ParameterInfo parameter) => new()
    {
        ["name"] = PythonNames.ParameterOf(parameter),
        ["shape"] = Shape.Of(parameter.ParameterType).ToJson(),
    };

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    private static string Order(string word, JsonObject content) =>
        $"{word} {Convert.ToBase64String(Encoding.UTF8.GetBytes(content.ToJsonString()))}";
}

/// <summary>The top-level statements that never end, or that end the worker.</summary>
/// <param name="AllButDefinitions">Set where those are too many, or cannot be found.</param>
internal sealed record SkippedStatements(IReadOnlyList<(int Part, int Line)> Places, bool AllButDefinitions);
