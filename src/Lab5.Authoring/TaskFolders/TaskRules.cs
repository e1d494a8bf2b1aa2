using System.Reflection;
using System.Text.RegularExpressions;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>What a task must keep to, beyond what the compiler sees. Each error names its file and line.</summary>
internal static partial class TaskRules
{
    public const string IdRule = "small Latin letters and digits, with hyphens between words, such as square-root";

    public static bool IsId(string text) => Id().IsMatch(text);

    /// <param name="id">What the rubric calls it.</param>
    /// <exception cref="InputException">A rule is broken.</exception>
    public static void Enforce(LabTask task, string id)
    {
        if (task.Id != id || !IsId(id))
        {
            string problem = IsId(task.Id) ? $"the rubric calls it '{id}'" : $"an id is {IdRule}";
            throw TaskSource.Error(task, $"\"{task.Id}\"", $"the task has the id '{task.Id}', but {problem}.");
        }

        if (!Regex.IsMatch(task.FileName, @"^[\p{L}_]\w*\.cs$"))
        {
            throw TaskSource.Error(task, nameof(task.FileName), "FileName must be the name of a class, and then .cs.");
        }

        EnforceContract(task);
        EnforceChecks(task);
        if (task.Forbidden.FirstOrDefault(name => !FrameworkNames.Has(name)) is { } unknown)
        {
            throw TaskSource.Error(task, unknown, $"'{unknown}' is no namespace, type or member of .NET.");
        }
    }

    /// <exception cref="InputException">A snapshot needs a question that no check asks.</exception>
    public static void EnforceSnapshots(LabTask task, ExamTask exam)
    {
        foreach (Snapshot snapshot in task.Snapshots)
        {
            if (!IsId(snapshot.Name))
            {
                throw TaskSource.Error(task, $"\"{snapshot.Name}\"", $"the name of a snapshot is {IdRule}.");
            }

            try
            {
                exam.Draw(snapshot);
            }
            catch (GraderFaultException unasked)
            {
                throw TaskSource.Error(task, $"\"{snapshot.Name}\"", unasked.Message);
            }
        }
    }

    private static void EnforceContract(LabTask task)
    {
        Type contract = task.Contract;
        bool isBuiltIn = contract.Assembly == typeof(IRandomSource).Assembly;
        bool isApart = isBuiltIn || contract.Assembly != task.GetType().Assembly;
        if (contract is not { IsInterface: true, IsPublic: true, IsGenericType: false } || !isApart)
        {
            const string Problem = "Contract must be a public interface, in a file that declares no class.";
            throw TaskSource.Error(task, nameof(task.Contract), Problem);
        }

        if (!isBuiltIn && typeof(IRandomSource).Assembly.GetType($"Lab5.{contract.Name}") is not null)
        {
            throw TaskSource.Error(task, contract.Name, $"the name {contract.Name} is built in. Choose another.");
        }

        MethodInfo[] methods = [.. Contracts.MethodsOf(contract)];
        foreach (MethodInfo method in methods)
        {
            if (ProblemOf(method, methods) is { } problem)
            {
                throw TaskSource.Error(task, $" {method.Name.Split('_')[^1]}", $"{method.Name} {problem}.");
            }
        }
    }

    private static string? ProblemOf(MethodInfo method, MethodInfo[] all)
    {
        const string Values = "BigInteger, int, long, bool, string, byte[] and IReadOnlyList<BigInteger>";
        return method switch
        {
            { IsSpecialName: true } or { IsStatic: true } or { IsGenericMethod: true } => "must be a plain method",
            _ when all.Count(other => other.Name == method.Name) > 1 => "is the name of two methods. Rename one",
            _ when !method.GetParameters().All(one => Contracts.CanBeArgument(one.ParameterType)) =>
                $"takes something that cannot be asked. It may take {Values}, and IRandomSource",
            _ when !Contracts.CanBeAnswer(method.ReturnType) =>
                $"returns something that cannot be judged. It may return {Values}, an enum, or a tuple of these",
            _ => null,
        };
    }

    private static void EnforceChecks(LabTask task)
    {
        if (task.Checks.Count == 0)
        {
            throw TaskSource.Error(task, nameof(task.Checks), "a task needs at least one check.");
        }

        foreach (Check check in task.Checks)
        {
            string? problem = check switch
            {
                _ when !IsId(check.Id) => $"needs an id of {IdRule}",
                _ when RubricFile.TaskKeys.Contains(check.Id) => "has an id that means something else in a rubric",
                _ when task.Checks.Count(other => other.Id == check.Id) > 1 => "is there twice",
                { Points: < 0 } => "has fewer than 0 points",
                { TimeFactor: < 1 } => "has a TimeFactor below 1",
                _ => null,
            };
            if (problem is not null)
            {
                throw TaskSource.Error(task, check, $"the check '{check.Id}' {problem}.");
            }
        }
    }

    [GeneratedRegex(@"^[a-z][a-z0-9]*(-[a-z0-9]+)*\z")]
    private static partial Regex Id();
}
