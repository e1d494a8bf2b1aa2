using System.Numerics;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;

namespace Lab5.Tests.Grading;

public class ReplayTests
{
    /// <summary>A breakpoint is hit where the call runs in the debugged process, as the recorder's does here.</summary>
    [Test]
    public void Under_a_debugger_the_failing_call_is_made_in_this_process()
    {
        var wrong = Graded.Core.Edited("MillerRabin.cs", "while (j <= s - 1", "if (j <= s - 1");
        var rubric = Rubric.Of([Lab.Syllabus.Find("miller-rabin")]);
        var marked = new Grader(Lab.PublicExam, rubric, Words.In("en"), Graded.Room).Mark(wrong).Tasks[0];
        var recorded = marked with { ClassName = typeof(Recorder).FullName };
        Replay.Run(typeof(Recorder).Assembly, recorded, "small-numbers", debugging: true);
        Recorder.Calls.ShouldBe(["17 2"]);
    }

    private sealed class Recorder : IMillerRabinTest
    {
        public static List<string> Calls { get; } = [];

        public Verdict TestWithBase(BigInteger n, BigInteger a)
        {
            Calls.Add($"{n} {a}");
            return Verdict.Composite;
        }

        public Verdict Test(BigInteger n, int rounds, IRandomSource random) => TestWithBase(n, rounds);
    }
}
