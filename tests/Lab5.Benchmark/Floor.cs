using System.Numerics;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using Lab5.Worker;

namespace Lab5.Benchmark;

/// <summary>What no grader of this design can go below for one submission.</summary>
internal static class Floor
{
    /// <summary>A room that requires the sandbox proves it by starting one worker.</summary>
    public static double WorkerStart() => Timed.Medians(() => Timed.Of(() => new ExamRoom(requireSandbox: true).Dispose()))[0];

    /// <summary>The reference's answers to the core exam, optimised and warm, in this process.</summary>
    public static double Arithmetic()
    {
        Action[] tasks = [.. Lab.Syllabus.Core.Select(Answering)];
        return Timed.Medians(() => Timed.Of(() => Array.ForEach(tasks, answer => answer())))[0];
    }

    private static Action Answering(LabTask task)
    {
        var symbols = new Dictionary<string, string>();
        var examinee = new Examinee(() => typeof(Floor).Assembly.GetTypes().Single(task.Contract.IsAssignableFrom), task.Contract, Lend);
        string[] questions = [.. Lab.PublicExam.For(task).Checks.SelectMany(check => QuestionRuns.Unpack(check.Questions)).Where(item => item.Answer != Value.Refusal).Select(item => item.Question.Text)];
        return () => Array.ForEach(questions, question => examinee.Call(question));

        string Lend(string pair) =>
            symbols.TryGetValue(pair, out string? known) ? known
            : symbols[pair] = Values.Write((BigInteger)task.Loan!.Answer(Value.Number(pair.Split(' ')[0])!.Value, Value.Number(pair.Split(' ')[1])!.Value));
    }
}
