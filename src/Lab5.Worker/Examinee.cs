using System.Reflection;

namespace Lab5.Worker;

/// <summary>The student's class for one task. It is asked by reflection, so a new task needs nothing here.</summary>
/// <param name="find">Loads the class, which may fail as any of the student's code may.</param>
/// <param name="borrow">Asks the judge for a Jacobi symbol that the question did not carry.</param>
public sealed class Examinee(Func<Type> find, Type contract, Func<string, string> borrow)
{
    private const BindingFlags Directly = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    private readonly LentSymbol symbol = new(borrow);
    private object? instance;
    private MethodInfo? method;
    private ParameterInfo[] parameters = [];
    private ScriptedSource? source;

    internal bool Constructed => instance is not null;

    internal Module? Module { get; private set; }

    /// <summary>Makes the next call construct a new instance.</summary>
    public void Renew() => instance = null;

    /// <param name="question">The method and its arguments parted by spaces, then any lent symbols after a bar.</param>
    /// <returns>The value as text. What the student's code throws is passed on.</returns>
    public string Call(string question)
    {
        int bar = question.IndexOf('|');
        ReadOnlySpan<char> call = bar < 0 ? question : question.AsSpan(0, bar);
        MemoryExtensions.SpanSplitEnumerator<char> parts = call.Split(' ');
        parts.MoveNext();
        if (method is null || !call[parts.Current].SequenceEqual(method.Name))
        {
            method = MethodOf(contract, call[parts.Current].ToString()) ?? throw new MissingMethodException(question);
            parameters = method.GetParameters();
        }

        source = null;
        object[] arguments = new object[parameters.Length];
        for (int i = 0; parts.MoveNext(); i++)
        {
            Type type = parameters[i].ParameterType;
            arguments[i] = type == typeof(IRandomSource) ? source = new ScriptedSource(call[parts.Current], call) : Values.Read(call[parts.Current], type);
        }

        symbol.Open(bar < 0 ? default : question.AsMemory(bar + 1));
        instance ??= Construct();
        return Values.Write(method.Invoke(instance, Directly, null, arguments, null));
    }

    /// <summary>The reply's fields for what the last call drew and borrowed.</summary>
    internal string Notes() => source?.Note() + (symbol.Used ? "\tborrowed=" : "");

    private static MethodInfo? MethodOf(Type type, string name) =>
        type.GetMethod(name) ?? Array.Find(type.GetInterfaces(), parent => parent.GetMethod(name) is not null)?.GetMethod(name);

    private object Construct()
    {
        Type type = find();
        Module = type.Module;
        ConstructorInfo? handed = null, plain = null;
        foreach (ConstructorInfo constructor in type.GetConstructors(Directly))
        {
            ParameterInfo[] wanted = constructor.GetParameters();
            if (wanted.Length > 0 && Array.TrueForAll(wanted, one => IsLent(one) || one.IsOptional) && Array.Exists(wanted, IsLent))
            {
                handed = constructor;
            }
            else if (wanted.Length == 0 || (plain is null && Array.TrueForAll(wanted, one => one.IsOptional)))
            {
                plain = constructor;
            }
        }

        return (handed ?? plain) is { } chosen
            ? chosen.Invoke(Directly, null, Array.ConvertAll(chosen.GetParameters(), one => IsLent(one) ? symbol : Type.Missing), null)
            : type.IsValueType ? Activator.CreateInstance(type)!
            : throw new MissingMethodException($"{type.Name} needs a constructor that takes nothing.");
    }

    private bool IsLent(ParameterInfo parameter) => contract == typeof(ISolovayStrassenTest) && parameter.ParameterType == typeof(IJacobiSymbol);
}
