using System.Globalization;

namespace Lab5.Worker;

/// <summary>
/// The grader's orders. They are read on a thread of their own, so that the end of the input,
/// which means that the grader is gone, is noticed even while the student's code runs.
/// </summary>
internal sealed class Orders(TextReader input)
{
    private readonly Queue<(string[] Order, string[] Questions)> waiting = new();

    public void ReadToEnd()
    {
        while (input.ReadLine()?.Split(' ') is { } order)
        {
            int count = order[0] is "ask" or "try" ? int.Parse(order[1], CultureInfo.InvariantCulture) : 0;
            string[] questions = new string[count];
            for (int i = 0; i < questions.Length; i++)
            {
                questions[i] = input.ReadLine() ?? "";
            }

            lock (waiting)
            {
                waiting.Enqueue((order, questions));
                Monitor.Pulse(waiting);
            }
        }
    }

    public (string[] Order, string[] Questions) Take()
    {
        lock (waiting)
        {
            while (waiting.Count == 0)
            {
                Monitor.Wait(waiting);
            }

            return waiting.Dequeue();
        }
    }
}
