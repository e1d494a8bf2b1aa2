using System.Numerics;
using System.Reflection;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Holds a check's questions against the task's interface, before any of them is asked.</summary>
internal static class QuestionRules
{
    /// <exception cref="Grading.InputException">The check asks nothing, or something that cannot be called.</exception>
    public static void Enforce(LabTask task, Check check, IReadOnlyList<Question> questions)
    {
        if (questions.Count == 0)
        {
            throw TaskSource.Error(task, check, $"the check '{check.Id}' asks no question.");
        }

        var methods = Contracts.MethodsOf(task.Contract).ToDictionary(one => one.Name, one => one.GetParameters());
        foreach (Question question in questions)
        {
            if (!methods.TryGetValue(question.Method, out ParameterInfo[]? wanted) || !Fits(question.Arguments, wanted))
            {
                string problem = $"asks {question.Call}, which fits no method of {task.Contract.Name}";
                throw TaskSource.Error(task, check, $"the check '{check.Id}' {problem}.");
            }
        }
    }

    private static bool Fits(string[] arguments, ParameterInfo[] wanted) =>
        arguments.Length == wanted.Length
        && arguments.Zip(wanted).All(pair => Fits(pair.First, pair.Second.ParameterType));

    private static bool Fits(string argument, Type type) => type switch
    {
        _ when type == typeof(BigInteger) => Value.Number(argument) is not null,
        _ when type == typeof(int) => IsWithin(Value.Number(argument), int.MinValue, int.MaxValue),
        _ when type == typeof(long) => IsWithin(Value.Number(argument), long.MinValue, long.MaxValue),
        _ when type == typeof(bool) => Value.Truth(argument) is not null,
        _ when type == typeof(string) => Value.Text(argument) is not null,
        _ when type == typeof(byte[]) => Value.Numbers(argument)?.All(item => IsWithin(item, 0, byte.MaxValue)) == true,
        _ when Contracts.IsList(type) => Value.Numbers(argument) is not null,
        _ => Question.IsScript(argument),
    };

    private static bool IsWithin(BigInteger? number, long least, long most) => number >= least && number <= most;
}
