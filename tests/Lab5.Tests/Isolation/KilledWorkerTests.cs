using System.Diagnostics;
using System.Runtime.Versioning;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Isolation;

/// <summary>Signals from outside, sent to the workers of a grader that the test itself has started.</summary>
[Platform("Linux")]
[SupportedOSPlatform("linux")]
[Parallelizable(ParallelScope.All)]
public class KilledWorkerTests
{
    [TestCase("KILL")]
    [TestCase("TERM")]
    [TestCase("HUP")]
    [TestCase("SEGV")]
    public void A_worker_that_is_ended_once_in_the_middle_costs_nothing(string signal)
    {
        var ran = Grade(grader => Send(signal, BusyWorker(grader)));

        ran.ExitCode.ShouldBe(0, ran.ToString());
        JsonReport.Read(ran.Output, "the output").Score.ShouldBe(20);
    }

    [Test]
    public void Workers_that_are_always_killed_give_no_score()
    {
        var ran = Grade(KillBusyWorkers, idleSteps: long.MaxValue);

        (ran.ExitCode, ran.Output).ShouldBe((3, ""), ran.ToString());
        ran.Errors.ShouldContain("from outside");

        static void KillBusyWorkers(Process grader)
        {
            while (!grader.WaitForExit(50))
            {
                Array.ForEach(BusyWorkers(grader), id => Send("KILL", id));
            }
        }
    }

    [Test]
    public void A_worker_that_is_suspended_for_a_while_costs_nothing()
    {
        var ran = Grade(grader =>
        {
            var worker = BusyWorker(grader);
            Send("STOP", worker);
            Thread.Sleep(TimeSpan.FromSeconds(5));
            Send("CONT", worker);
        });

        JsonReport.Read(ran.Output, "the output").Score.ShouldBe(20);
    }

    /// <summary>Grades a right Fermat test that is slow on one call, so that a signal finds it at work.</summary>
    private static Ran Grade(Action<Process> disturb, long idleSteps = 300_000_000)
    {
        var idle = $"for (long i = 0; n == 221 && a == 3 && i < {idleSteps}; i++) {{ }}";
        using var folder = new TempFolder();
        var work = Graded.Core.Edited("Fermat.cs", "// Step 2.", idle).WriteTo(folder);
        var rubric = folder.Write("r.toml", "version = 1\n[limits]\nseconds-per-call = 10\n[tasks.fermat]");
        using var grader = Process.Start(
            Shell.Command("dotnet", Shell.Tool, "grade", work, "--rubric", rubric, "--format", "json"));
        var (output, errors) = (grader.StandardOutput.ReadToEndAsync(), grader.StandardError.ReadToEndAsync());
        disturb(grader);
        grader.WaitForExit();
        return new Ran(grader.ExitCode, output.Result, errors.Result);
    }

    private static int[] BusyWorkers(Process grader) =>
        [.. Processes.Below(grader.Id).Where(id => Processes.IsWorker(id) && Processes.CpuSeconds(id) > 0.3)];

    private static int BusyWorker(Process grader)
    {
        var found = 0;
        Processes.WaitUntil(() =>
        {
            found = BusyWorkers(grader).FirstOrDefault();
            return found != 0 || grader.HasExited;
        });
        found.ShouldNotBe(0, "The grader ended before it could be disturbed.");
        return found;
    }

    private static void Send(string signal, int id) => Shell.Run(Shell.Command("sh", "-c", $"kill -{signal} {id}"));
}
