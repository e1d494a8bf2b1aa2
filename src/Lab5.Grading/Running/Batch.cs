using System.Text;
using Lab5.Grading.Tasks;
using Lab5.Worker;

namespace Lab5.Grading.Running;

/// <summary>Questions that are sent together, written out once for all submissions.</summary>
internal sealed class Batch(IReadOnlyList<Question> questions, Loan? loan, double callSeconds)
{
    /// <summary>All the calls of a check may take as long as this many slow ones.</summary>
    public const int CallsPerCheck = 20;

    public int Count => questions.Count;

    public Loan? Loan => loan;

    public int CallMilliseconds { get; } = (int)Math.Ceiling(callSeconds * 1000);

    public byte[] Lines { get; } = Encoding.ASCII.GetBytes(string.Concat(questions.Select(question => LineOf(question, loan) + "\n")));

    /// <summary>Neighbours with the same time limit share a batch.</summary>
    public static List<Batch> Split(List<Question> questions, Loan? loan, Func<Question, double> seconds)
    {
        var batches = new List<Batch>();
        for (int first = 0, next = 1; first < questions.Count; next++)
        {
            if (next == questions.Count || seconds(questions[next]) != seconds(questions[first]))
            {
                batches.Add(new Batch(questions[first..next], loan, seconds(questions[first])));
                first = next;
            }
        }

        return batches;
    }

    public static string LineOf(Question question, Loan? loan) =>
        loan is null ? question.Text
        : question.Text + string.Concat(loan.Carried(question).Select(call => $"|{Values.Write(call.A)} {Values.Write(call.N)}={Values.Write(loan.Answer(call.A, call.N))}"));

    /// <summary>Answers a call that the question did not carry. The judge's time is not metered, so it takes no huge ones.</summary>
    public static string Lend(Loan? loan, string arguments)
    {
        const int LongestArguments = 2600;
        return loan is not null && arguments.Length <= LongestArguments && arguments.Split(' ') is [var a, var n]
            && Value.Number(a) is { } top && Value.Number(n) is { Sign: > 0, IsEven: false } bottom
            ? Values.Write(loan.Answer(top, bottom))
            : "no";
    }
}
