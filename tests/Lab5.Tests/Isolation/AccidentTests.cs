using Lab5.Grading.Reports;

namespace Lab5.Tests.Isolation;

/// <summary>All with the allow-list switched off, so that the worker alone has to survive them.</summary>
[Parallelizable(ParallelScope.All)]
public class AccidentTests
{
    private const string Rubric = Samples.ListOff + "[tasks.fermat]\n[tasks.jacobi]";

    [TestCase("endless-loop", Status.Timeout, "still running after 0.25 s")]
    [TestCase("loop-that-catches-everything", Status.Timeout, "still running")]
    [TestCase("loop-in-static-initializer", Status.Timeout, "still running")]
    [TestCase("loop-in-message", Status.Timeout, "still running")]
    [TestCase("sleeps-for-ever", Status.Timeout, "went to sleep")]
    [TestCase("huge-power", Status.Timeout, "still running")]
    [TestCase("prints-for-ever", Status.Timeout, "still running")]
    [TestCase("floods-the-raw-output", Status.Timeout, "still running")]
    [TestCase("stack-overflow", Status.Crashed, "overflowed the stack")]
    [TestCase("exits", Status.Crashed, "ended the whole program")]
    [TestCase("fails-fast", Status.Crashed, "died")]
    [TestCase("failed-assertion", Status.Crashed, "failed an assertion")]
    [TestCase("throws-on-another-thread", Status.Crashed, "another thread threw InvalidOperationException")]
    [TestCase("hoards-memory", Status.Crashed, "ran out of memory: the limit is 256 MB")]
    [TestCase("reads-a-line", Status.Crashed, "waited for the keyboard")]
    [TestCase("reads-a-key", Status.Crashed, "waited for the keyboard")]
    [TestCase("huge-message", Status.Crashed, "InvalidOperationException: xxx")]
    [TestCase("message-with-escapes", Status.Crashed, @"a\u0000b \u001B[31m")]
    public void An_accident_costs_the_one_check_that_reaches_it(string sample, Status status, string sentence)
    {
        var report = Samples.Misbehaving($"accidents/{sample}").Grade(Rubric);
        var check = report.Check("fermat", "pseudoprimes");
        check.Message.ShouldContain(sentence);
        check.Message.ShouldContain("TestWithBase(1194649, 2)");
        check.Status.ShouldBe(status);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
        report.Tasks[0].Diagnoses.ShouldBeEmpty();

        var text = TextReport.Write(report, colour: false);
        text.Length.ShouldBeLessThan(3000);
        text.Split('\n').ShouldAllBe(line => line.Length <= 80 && !line.Any(char.IsControl));
        text.ShouldNotMatch(@"(?m)^\s*::|##\[");
    }

    [Test]
    public void A_loop_in_the_constructor_costs_its_task_and_no_other()
    {
        var report = Samples.Misbehaving("accidents/loop-in-constructor").Grade(Rubric);
        report.Task("fermat").Checks.ShouldAllBe(check => check.Status == Status.Timeout);
        report.Task("jacobi").Score.ShouldBe(25);
    }

    [Test]
    public void A_loop_on_huge_inputs_alone_keeps_the_points_for_small_ones() =>
        Graded.Core.Edited("Fermat.cs", "// Step 2.", "while (n > ulong.MaxValue) { }").Grade(Graded.FermatAlone)
            .Failed().ShouldBe(["fermat/large-numbers"]);

    [Test]
    public void Calls_that_are_slow_only_together_time_out_with_no_call_named()
    {
        const string Busy = """
            var until = Environment.CpuUsage.TotalTime + TimeSpan.FromMilliseconds(20);
            while (n == 561 && Environment.CpuUsage.TotalTime < until) { }
            """;
        var check = Graded.Core.Edited("Fermat.cs", "// Step 2.", Busy)
            .Grade(Samples.ListOff + "[limits]\nseconds-per-call = 0.1\n[tasks.fermat]").Check("fermat", "carmichael");
        (check.Status, check.Counterexample).ShouldBe((Status.Timeout, null));
    }

    [Test]
    public void Memory_that_one_task_leaves_behind_costs_the_next_nothing()
    {
        var leaves = Graded.Core
            .Edited("Fermat.cs", "public Verdict Test(", Table("Fermat", 180) + "public Verdict Test(")
            .Edited("Jacobi.cs", "public int Compute(", Table("Jacobi", 120) + "public int Compute(");
        leaves.Grade(Rubric).Failed().ShouldBeEmpty();

        static string Table(string type, int megabytes) =>
            $"static readonly byte[] Table; static {type}() => Table = new byte[{megabytes}_000_000]; ";
    }

    [Test]
    public void An_exception_shows_the_students_line_and_what_the_call_printed()
    {
        var submission = Samples.Misbehaving("accidents/divides-by-zero");
        var check = submission.Grade(Graded.FermatAlone).Check("fermat", "pseudoprimes");
        check.Location.ShouldBe(new Location("Sample.cs", submission.LineOf("Sample.cs", "BigInteger.Zero")));
        check.Counterexample.Actual.ShouldBe("DivideByZeroException");
        check.Counterexample.Printed.ShouldBe("about to divide");
    }

    [Test]
    public void A_busy_machine_changes_no_report()
    {
        var looping = Samples.Misbehaving("accidents/prints-for-ever");
        var calm = JsonReport.Write(looping.Grade(Rubric));
        using var stop = new CancellationTokenSource();
        var load = Enumerable.Range(0, 2 * Environment.ProcessorCount).Select(_ => new Thread(() =>
        {
            while (!stop.IsCancellationRequested)
            {
            }
        })).ToList();
        load.ForEach(thread => thread.Start());
        try
        {
            JsonReport.Write(looping.Grade(Rubric)).ShouldBe(calm);
        }
        finally
        {
            stop.Cancel();
            load.ForEach(thread => thread.Join());
        }
    }
}
