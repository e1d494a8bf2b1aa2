using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Lab5.Worker;

/// <summary>
/// What a task lends to the student's constructor, behind the lender's interface. It computes nothing:
/// the question carries the answers that it is likely to need, and the judge answers any other call.
/// </summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives a class from it.")]
internal class LentTask : DispatchProxy
{
    private const string NoAnswer = "no-answer";

    private Func<string, string> borrow = _ => NoAnswer;
    private ReadOnlyMemory<char> carried;

    public bool Used { get; private set; }

    /// <param name="borrow">Asks the judge for the answer to a call.</param>
    public static LentTask Of(Type contract, Func<string, string> borrow)
    {
        var lent = (LentTask)Create(contract, typeof(LentTask));
        lent.borrow = borrow;
        return lent;
    }

    /// <param name="answers">Entries such as <c>Compute 2 15=1</c>, parted by bars.</param>
    public void Open(ReadOnlyMemory<char> answers) => (carried, Used) = (answers, false);

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        Used = true;
        string call = targetMethod!.Name;
        foreach (object? argument in args ?? [])
        {
            call = string.Concat(call, " ", Values.Write(argument));
        }

        return (Carried(call) ?? borrow(call)) switch
        {
            nameof(ArgumentException) => throw new ArgumentException(
                $"The {targetMethod.DeclaringType!.Name} that you were handed was called outside its domain."),
            NoAnswer => throw new InvalidOperationException(
                $"The {targetMethod.DeclaringType!.Name} that you were handed cannot answer for values this large."),
            var answer => Values.Read(answer, targetMethod.ReturnType),
        };
    }

    private string? Carried(string call)
    {
        foreach (Range place in carried.Span.Split('|'))
        {
            ReadOnlySpan<char> entry = carried.Span[place];
            if (entry.Length > call.Length && entry[call.Length] == '=' && entry.StartsWith(call))
            {
                return entry[(call.Length + 1)..].ToString();
            }
        }

        return null;
    }
}
