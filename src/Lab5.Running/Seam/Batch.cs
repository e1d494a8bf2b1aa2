using System.Text;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Questions that are sent together, written out once for all submissions.</summary>
internal sealed class Batch(IReadOnlyList<Question> questions, Lending? lending, double callSeconds)
{
    /// <summary>All the calls of a check may take as long as this many slow ones.</summary>
    public const int CallsPerCheck = 20;

    public IReadOnlyList<Question> Questions => questions;

    public int Count => questions.Count;

    public Lending? Lending => lending;

    public int CallMilliseconds { get; } = (int)Math.Ceiling(callSeconds * 1000);

    /// <summary>The first word of the order that sends it.</summary>
    public string Order { get; init; } = "ask";

    public byte[] Lines
    {
        get => field ??= Encoding.ASCII.GetBytes(string.Concat(questions.Select(one => LineOf(one, lending) + "\n")));
        init;
    }

    /// <summary>Neighbours with the same time limit share a batch.</summary>
    public static List<Batch> Split(List<Question> questions, Lending? lending, Func<Question, double> seconds)
    {
        var batches = new List<Batch>();
        for (int first = 0, next = 1; first < questions.Count; next++)
        {
            if (next == questions.Count || seconds(questions[next]) != seconds(questions[first]))
            {
                batches.Add(new Batch(questions[first..next], lending, seconds(questions[first])));
                first = next;
            }
        }

        return batches;
    }

    /// <summary>The question, and after it each lent call that it is likely to need, with the answer.</summary>
    public static string LineOf(Question question, Lending? lending)
    {
        if (lending is null)
        {
            return question.Text;
        }

        IEnumerable<string> lent = lending.Likely(question).Select(call => $"|{call.Text}={lending.Answer(call)}");
        return question.Text + string.Concat(lent);
    }
}
