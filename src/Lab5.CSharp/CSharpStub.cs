using System.Reflection;
using System.Runtime.CompilerServices;
using Lab5.Grading.Handouts;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Writes the file that a student starts from, out of the task's interface.</summary>
internal static class CSharpStub
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(byte)] = "byte",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(string)] = "string",
    };

    public static SourceFile Of(LabTask task, Words words)
    {
        var comments = new StubComments(task, words);
        IEnumerable<string> methods = Contracts.MethodsOf(task.Contract).Select(method => MethodOf(method, comments));
        string[] lines =
        [
            .. task.Contract.Namespace is null or "Lab5" ? [] : new[] { $"using {task.Contract.Namespace};" },
            "using System.Numerics;",
            "",
            "namespace Lab5.Solution;",
            "",
            .. StubComments.Lines(comments.About(), "//"),
            $"public sealed class {ClassOf(task)}{ConstructorOf(task)} : {task.Contract.Name}",
            "{",
            string.Join("\n\n", methods),
            "}",
        ];
        return new SourceFile($"Solution/{task.FileName}", string.Join('\n', lines) + "\n");
    }

    /// <summary>Such as <c>int Compute(BigInteger a, BigInteger n)</c>.</summary>
    public static string SignatureOf(MethodInfo method)
    {
        IEnumerable<string> parameters = method.GetParameters().Select(one => $"{TypeOf(one)} {one.Name}");
        return $"{TypeOf(method.ReturnParameter)} {method.Name}({string.Join(", ", parameters)})";
    }

    private static string ClassOf(LabTask task) => Path.GetFileNameWithoutExtension(task.FileName);

    private static string ConstructorOf(LabTask task)
    {
        if (task.Lends?.Lender is not { } lender)
        {
            return "";
        }

        string name = ClassOf(lender);
        return $"({lender.Contract.Name} {char.ToLowerInvariant(name[0])}{name[1..]})";
    }

    private static string MethodOf(MethodInfo method, StubComments comments)
    {
        string[] lines =
        [
            .. StubComments.Lines(comments.Of(method), "    //"),
            HeadOf(method),
            "    {",
            "        throw new NotImplementedException();",
            "    }",
        ];
        return string.Join('\n', lines);
    }

    /// <summary>Parameters that do not fit the line get one of their own.</summary>
    private static string HeadOf(MethodInfo method)
    {
        const int Width = 120;
        string head = $"    public {SignatureOf(method)}";
        int parameters = head.IndexOf($" {method.Name}(", StringComparison.Ordinal) + method.Name.Length + 2;
        return head.Length <= Width ? head : head.Insert(parameters, "\n        ");
    }

    private static string TypeOf(ParameterInfo parameter)
    {
        IList<string?> itemNames = parameter.GetCustomAttribute<TupleElementNamesAttribute>()?.TransformNames ?? [];
        bool mayBeNull = !parameter.ParameterType.IsValueType
            && new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable;
        return NameOf(parameter.ParameterType, new Queue<string?>(itemNames)) + (mayBeNull ? "?" : "");
    }

    /// <param name="itemNames">The names of the items of the tuples still to come, the outer tuple's first.</param>
    private static string NameOf(Type type, Queue<string?> itemNames)
    {
        if (type.IsArray)
        {
            return $"{NameOf(type.GetElementType()!, itemNames)}[]";
        }

        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            return $"{NameOf(inner, itemNames)}?";
        }

        Type[] arguments = type.GenericTypeArguments;
        if (type.IsValueType && type.IsAssignableTo(typeof(ITuple)))
        {
            string?[] names = [.. arguments.Select(_ => itemNames.Count > 0 ? itemNames.Dequeue() : null)];
            IEnumerable<string> items = arguments.Zip(names, (one, name) => $"{NameOf(one, itemNames)} {name}".Trim());
            return $"({string.Join(", ", items)})";
        }

        return arguments.Length == 0
            ? Keywords.GetValueOrDefault(type, type.Name)
            : $"{type.Name.Split('`')[0]}<{string.Join(", ", arguments.Select(one => NameOf(one, itemNames)))}>";
    }
}
