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
    public static double WorkerStart() =>
        Timed.Medians(() => Timed.Of(() => new ExamRoom(requireSandbox: true).Dispose()))[0];

    /// <summary>The reference's answers to the core exam, optimised and warm, in this process.</summary>
    public static double Arithmetic()
    {
        Action[] tasks = [.. Lab.Syllabus.Core.Select(Answering)];
        return Timed.Medians(() => Timed.Of(() => Array.ForEach(tasks, answer => answer())))[0];
    }

    private static Action Answering(LabTask task)
    {
        Type solution = typeof(Floor).Assembly.GetTypes().Single(task.Contract.IsAssignableFrom);
        Lending? lends = task.Lends;
        var asked = new StudentClass(
            () => solution, task.Contract, lends?.Lender.Contract, call => LentCalls.Answer(lends, call));
        string[] lines =
        [
            .. from check in Lab.PublicExam.For(task).Checks
               from item in QuestionRuns.Unpack(check.Questions)
               where item.Answer != Value.Refusal
               select Batch.LineOf(item.Question, task),
        ];
        return () => Array.ForEach(lines, line => asked.Call(line));
    }
}
