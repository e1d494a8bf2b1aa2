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
        string[][] calls = [.. items.Select(item => item.Question.Text.Split(' '))];
        int first = 0;
        while (first < items.Count)
        {
            string[] words = [.. calls[first]];
            (int[] run, int place) = Enumerable.Range(0, words.Length)
                .Select(place => (Run: RunAt(calls, first, place), place))
                .MaxBy(found => found.Run.Length);
            int length = Math.Max(run.Length, 1);
            if (length > 1)
            {
                words[place] = PackNumbers(run);
            }

            string[] answers = [.. items.Skip(first).Take(length).Select(item => item.Answer)];
            yield return ListRuns.Pack($"{string.Join(' ', words)} = {PackAnswers(answers)}");
            first += length;
        }
    }

    public static List<(Question Question, string Answer)> Unpack(IEnumerable<string> lines)
    {
        var items = new List<(Question, string)>();
        foreach (string[] sides in lines.Select(line => ListRuns.Unpack(line).Split(" = ")))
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
            foreach ((long number, string answer) in UnpackNumbers(call[from..to]).Zip(UnpackAnswers(sides[1])))
            {
                items.Add((new Question(before + Spell(number) + after), answer));
            }
        }

        return items;
    }

    private static string Spell(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Read(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The values of one argument, for as long as the calls agree in all the others.</summary>
    private static int[] RunAt(string[][] calls, int first, int place)
    {
        return [.. calls.Skip(first).TakeWhile(DiffersOnlyThere).Select(words => Read(words[place]))];

        bool DiffersOnlyThere(string[] words) =>
            words.Length == calls[first].Length
            && int.TryParse(words[place], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _)
            && words.Index().All(word => word.Index == place || word.Item == calls[first][word.Index]);
    }

    private static string PackNumbers(int[] numbers)
    {
        IEnumerable<int[]> stretches = Stretches(numbers, (left, right) => right == left + 1L);
        return string.Join(';', stretches.Select(Range));

        static string Range(int[] all) => all.Length == 1 ? Spell(all[0]) : $"{Spell(all[0])}..{Spell(all[^1])}";
    }

    private static IEnumerable<long> UnpackNumbers(string packed)
    {
        foreach (string[] ends in packed.Split(';').Select(stretch => stretch.Split("..")))
        {
            for (long number = Read(ends[0]), last = Read(ends[^1]); number <= last; number++)
            {
                yield return number;
            }
        }
    }

    private static string PackAnswers(string[] answers)
    {
        IEnumerable<string[]> stretches = Stretches(answers, (left, right) => left == right);
        return string.Join(' ', stretches.Select(same => same.Length == 1 ? same[0] : $"{same[0]}*{same.Length}"));
    }

    private static IEnumerable<string> UnpackAnswers(string packed) => packed.Split(' ')
        .Select(counted => counted.Split('*'))
        .SelectMany(counted => Enumerable.Repeat(counted[0], counted.Length == 1 ? 1 : Read(counted[1])));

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
