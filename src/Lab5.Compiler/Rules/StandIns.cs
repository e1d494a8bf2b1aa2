using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lab5.Compiler.Rules;

/// <summary>
/// Sends the calls that need a window, or only pass time, to the worker's class <c>StandIn</c>.
/// The real ones would throw without a terminal, or behave differently on each system.
/// </summary>
internal static class StandIns
{
    /// <summary>These work on the writers and the reader that the worker installs.</summary>
    private static readonly string[] RealConsole =
        ["Write", "WriteLine", "Out", "Error", "SetOut", "SetError", "In", "SetIn", "Read", "ReadLine", "ReadKey"];

    /// <summary>A rubric that allows one of these for every task gets the real one.</summary>
    private static readonly string[] RealOnRequest =
    [
        "System.Console.OpenStandardInput", "System.Console.OpenStandardOutput", "System.Console.OpenStandardError",
        "System.Threading.Thread.Sleep", "System.Diagnostics.Debugger.Break",
    ];

    /// <returns>Whether the instruction changed.</returns>
    public static bool Redirect(Instruction instruction, IReadOnlyList<TaskOrder> tasks)
    {
        if (instruction.Operand is not MethodReference call || !HasStandIn(call, tasks))
        {
            return false;
        }

        IEnumerable<TypeReference> parameters = call.Parameters.Select(parameter => parameter.ParameterType);
        instruction.Operand = WorkerReferences.Method(call.Module, "StandIn", call.Name, call.ReturnType, parameters);
        return true;
    }

    private static bool HasStandIn(MethodReference call, IReadOnlyList<TaskOrder> tasks)
    {
        if (call.DeclaringType is TypeDefinition or not { Name: "Console" or "Thread" or "Debugger" })
        {
            return false;
        }

        string name = RuleNames.Of(call);
        return RealOnRequest.Contains(name)
            ? !tasks.All(task => AllowList.RubricAllows(task.Rules, name) == true)
            : name.Split('.') is ["System", "Console", var member] && !RealConsole.Contains(member);
    }
}
