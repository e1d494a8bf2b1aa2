using System.Reflection;

namespace Lab5.Worker;

/// <summary>The student's class for one task. It is asked by reflection, so a new task needs nothing here.</summary>
/// <param name="find">Loads the class, which may fail as any of the student's code may.</param>
/// <param name="lentContract">The interface that the class's constructor may be handed.</param>
/// <param name="borrow">Asks the judge for a lent answer that the question did not carry.</param>
public sealed class StudentClass(Func<Type> find, Type contract, Type? lentContract, Func<string, string> borrow)
{
    private const BindingFlags Directly =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    private readonly LentTask? lent = lentContract is null ? null : LentTask.Of(lentContract, borrow);
    private object? instance;
    private MethodInfo? method;
    private ParameterInfo[] parameters = [];
    private ScriptedSource? source;
    private List<(Array Given, string Text)>? lists;

    internal bool Constructed => instance is not null;

    internal Module? Module { get; private set; }

    /// <summary>Makes the next call construct a new instance.</summary>
    public void Renew() => instance = null;

    /// <param name="question">The method and its arguments parted by spaces, then any lent answers after a bar.</param>
    /// <returns>The value as text. What the student's code throws is passed on.</returns>
    public string Call(string question)
    {
        int bar = question.IndexOf('|');
        object?[] arguments = Read(bar < 0 ? question : question.AsSpan(0, bar));
        lent?.Open(bar < 0 ? default : question.AsMemory(bar + 1));
        instance ??= Construct();
        return Values.Write(method!.Invoke(instance, Directly, null, arguments, null));
    }

    /// <summary>The reply's fields for what the last call drew, borrowed and changed.</summary>
    internal string Notes()
    {
        bool changed = lists?.Exists(list => Values.Write(list.Given) != list.Text) == true;
        return source?.Note() + (lent?.Used == true ? "\tborrowed=" : "") + (changed ? "\tchanged=" : "");
    }

    private static MethodInfo? MethodOf(Type type, string name) =>
        type.GetMethod(name)
        ?? Array.Find(type.GetInterfaces(), parent => parent.GetMethod(name) is not null)?.GetMethod(name);

    /// <summary>Finds the call's method, and gives its arguments.</summary>
    private object?[] Read(ReadOnlySpan<char> call)
    {
        MemoryExtensions.SpanSplitEnumerator<char> words = call.Split(' ');
        words.MoveNext();
        if (method is null || !call[words.Current].SequenceEqual(method.Name))
        {
            string name = call[words.Current].ToString();
            method = MethodOf(contract, name) ?? throw new MissingMethodException(contract.Name, name);
            parameters = method.GetParameters();
        }

        (source, lists) = (null, null);
        object?[] arguments = new object?[parameters.Length];
        for (int i = 0; words.MoveNext(); i++)
        {
            ReadOnlySpan<char> word = call[words.Current];
            Type type = parameters[i].ParameterType;
            if (type == typeof(IRandomSource))
            {
                arguments[i] = source = new ScriptedSource(word, call);
                continue;
            }

            arguments[i] = Values.Read(word, type);
            if (arguments[i] is Array list)
            {
                (lists ??= []).Add((list, word.ToString()));
            }
        }

        return arguments;
    }

    private object Construct()
    {
        Type type = find();
        Module = type.Module;
        if (ConstructorOf(type) is { } constructor)
        {
            ParameterInfo[] wanted = constructor.GetParameters();
            object?[] arguments = Array.ConvertAll(wanted, one => IsLent(one) ? lent : Type.Missing);
            return constructor.Invoke(Directly, null, arguments, null);
        }

        return type.IsValueType
            ? Activator.CreateInstance(type)!
            : throw new MissingMethodException($"{type.Name} needs a constructor that takes nothing.");
    }

    /// <summary>The one that takes what is lent, or else one that needs no argument.</summary>
    private ConstructorInfo? ConstructorOf(Type type)
    {
        ConstructorInfo? borrowing = null, plain = null;
        foreach (ConstructorInfo constructor in type.GetConstructors(Directly))
        {
            ParameterInfo[] wanted = constructor.GetParameters();
            if (!Array.TrueForAll(wanted, one => IsLent(one) || one.IsOptional))
            {
                continue;
            }

            if (Array.Exists(wanted, IsLent))
            {
                borrowing = constructor;
            }
            else if (plain is null || wanted.Length == 0)
            {
                plain = constructor;
            }
        }

        return borrowing ?? plain;
    }

    private bool IsLent(ParameterInfo parameter) => parameter.ParameterType == lentContract;
}
