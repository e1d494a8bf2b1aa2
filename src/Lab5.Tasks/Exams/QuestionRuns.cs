using System.Globalization;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Exams;

/// <summary>
/// Writes questions with their answers as few lines. Neighbours that differ in one small argument share a line,
/// and equal answers in a row are counted: <c>TestWithBase 9 2..5;7 = Composite*5</c>.
/// </summary>
public static class QuestionRuns
{
    public static IEnumerable<string> Pack(IReadOnlyList<(Question Question, string Answer)> items)
    {
        for (int first = 0, length; first < items.Count; first += length)
        {
            string[] words = items[first].Question.Text.Split(' ');
            (int[] run, int place) = Enumerable.Range(0, words.Length).Select(at => (Run(items.Skip(first), words, at), at)).MaxBy(found => found.Item1.Length);
            length = Math.Max(run.Length, 1);
            if (length > 1)
            {
                words[place] = string.Join(';', Stretches(run, (left, right) => right == left + 1L).Select(stretch =>
                    stretch.Length == 1 ? Spell(stretch[0]) : $"{Spell(stretch[0])}..{Spell(stretch[^1])}"));
            }

            IEnumerable<string> answers = Stretches([.. items.Skip(first).Take(length).Select(item => item.Answer)], (left, right) => left == right)
                .Select(same => same.Length == 1 ? same[0] : $"{same[0]}*{Spell(same.Length)}");
            yield return $"{string.Join(' ', words)} = {string.Join(' ', answers)}";
        }
    }

    public static List<(Question Question, string Answer)> Unpack(IEnumerable<string> lines)
    {
        var items = new List<(Question, string)>();
        foreach (string[] sides in lines.Select(line => line.Split(" = ")))
        {
            string call = sides[0];
            int mark = call.AsSpan().IndexOfAny('.', ';');
            if (mark < 0)
            {
                items.Add((new Question(call), sides[1]));
                continue;
            }

            int from = call.LastIndexOf(' ', mark) + 1, to = (call + " ").IndexOf(' ', mark);
            string before = call[..from], after = call[to..];
            using IEnumerator<string> answers = sides[1].Split(' ').Select(counted => counted.Split('*'))
                .SelectMany(counted => Enumerable.Repeat(counted[0], counted.Length == 1 ? 1 : Read(counted[1]))).GetEnumerator();
            foreach (string[] ends in call[from..to].Split(';').Select(stretch => stretch.Split("..")))
            {
                for (long number = Read(ends[0]), last = Read(ends[^1]); number <= last && answers.MoveNext(); number++)
                {
                    items.Add((new Question(before + Spell(number) + after), answers.Current));
                }
            }
        }

        return items;
    }

    private static string Spell(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Read(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The values of one argument, for as long as the questions agree in all the others.</summary>
    private static int[] Run(IEnumerable<(Question Question, string Answer)> items, string[] words, int place) =>
    [
        .. items.Select(item => item.Question.Text.Split(' '))
            .TakeWhile(other => other.Length == words.Length && !other.Where((word, i) => i != place && word != words[i]).Any()
                && int.TryParse(other[place], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _))
            .Select(other => Read(other[place])),
    ];

    private static IEnumerable<T[]> Stretches<T>(T[] items, Func<T, T, bool> follows)
    {
        for (int first = 0, next = 1; first < items.Length; next++)
        {
            if (next == items.Length || !follows(items[next - 1], items[next]))
            {
                yield return items[first..next];
                first = next;
            }
        }
    }
}
