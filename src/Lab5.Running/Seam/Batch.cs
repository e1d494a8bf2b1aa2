using System.Text;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Questions that are sent together, written out once for all submissions.</summary>
internal sealed class Batch(IReadOnlyList<Question> questions, LabTask task, double callSeconds)
{
    /// <summary>All the calls of a check may take as long as this many slow ones.</summary>
    public const int CallsPerCheck = 20;

    public IReadOnlyList<Question> Questions => questions;

    public int Count => questions.Count;

    public Lending? Lending => task.Lends;

    public int CallMilliseconds { get; } = (int)Math.Ceiling(callSeconds * 1000);

    /// <summary>The first word of the order that sends it.</summary>
    public string Order { get; init; } = "ask";

    public byte[] Lines
    {
        get => field ??= Encoding.ASCII.GetBytes(string.Concat(questions.Select(one => LineOf(one, task) + "\n")));
        init;
    }

    /// <summary>Neighbours with the same time limit share a batch.</summary>
    public static List<Batch> Split(List<Question> questions, LabTask task, Func<Question, double> seconds)
    {
        var batches = new List<Batch>();
        for (int first = 0, next = 1; first < questions.Count; next++)
        {
            if (next == questions.Count || seconds(questions[next]) != seconds(questions[first]))
            {
                batches.Add(new Batch(questions[first..next], task, seconds(questions[first])));
                first = next;
            }
        }

        return batches;
    }

    /// <summary>The question, and after it each lent call that it is likely to need, with the answer.</summary>
    public static string LineOf(Question question, LabTask task)
    {
        string text = WithRangeOfScript(question, task);
        if (task.Lends is not { } lending)
        {
            return text;
        }

        IEnumerable<string> lent = lending.Likely(question).Select(call => $"|{call.Text}={lending.Answer(call)}");
        return text + string.Concat(lent);
    }

    /// <summary>Such as <c>Test 221 2 random[174,137]~2..219</c>.</summary>
    private static string WithRangeOfScript(Question question, LabTask task)
    {
        if (task.RangeOfScript(question) is not var (low, high))
        {
            return question.Text;
        }

        string range = $"~{Value.Of(low)}..{Value.Of(high)}";
        return string.Join(' ', question.Text.Split(' ').Select(word => Question.IsScript(word) ? word + range : word));
    }
}
