using Lab5.Grading.Reports;

namespace Lab5.Tests.Isolation;

[Parallelizable(ParallelScope.All)]
public class AllowListTests
{
    [TestCase("reaching-out/reads-a-file", "System.IO.File.ReadAllText", 7)]
    [TestCase("reaching-out/writes-a-file", "System.IO.File.WriteAllText", 7)]
    [TestCase("reaching-out/starts-a-process", "System.Diagnostics.Process.Start", 7)]
    [TestCase("reaching-out/connects", "System.Net.Sockets.TcpClient", 7)]
    [TestCase("reaching-out/reads-the-environment", "System.Environment.GetEnvironmentVariable", 7)]
    [TestCase("reaching-out/starts-a-task", "System.Threading.Tasks.Task.Run", 7)]
    [TestCase("reaching-out/runs-in-parallel", "System.Linq.ParallelEnumerable.AsParallel", 7)]
    [TestCase("reaching-out/reflects", "System.Type.Assembly", 7)]
    [TestCase("reaching-out/creates-by-name", "System.Activator.CreateInstance", 7)]
    [TestCase("reaching-out/creates-by-type-argument", "System.Diagnostics.Process", 7)]
    [TestCase("reaching-out/hides-behind-a-delegate", "System.IO.File.Exists", 7)]
    [TestCase("reaching-out/catches-the-refusal", "System.IO.File.Exists", 9)]
    [TestCase("reaching-out/uses-dynamic", "dynamic", 8)]
    [TestCase("reaching-out/calls-native-code", "extern", 7)]
    [TestCase("reaching-out/uses-pointers", "unsafe", 7)]
    [TestCase("reaching-out/reinterprets-memory", "System.Runtime.CompilerServices.Unsafe.As", 7)]
    [TestCase("reaching-out/overlaps-fields", "FieldOffset", 7)]
    [TestCase("accidents/exits", "System.Environment.Exit", 7)]
    [TestCase("accidents/sleeps-for-ever", "System.Threading.Thread.Sleep", 7)]
    [TestCase("accidents/throws-on-another-thread", "System.Threading.ThreadStart", 7)]
    [TestCase("accidents/floods-the-raw-output", "System.Console.OpenStandardOutput", 7)]
    public void A_forbidden_call_is_named_with_its_line_and_costs_the_check_that_reaches_it(string sample, string name, int line)
    {
        var report = Samples.Misbehaving(sample).Grade(Graded.FermatAlone);
        report.Check("fermat", "pseudoprimes").Message.ShouldBe($"TestWithBase(1194649, 2) uses {name} at Sample.cs:{line}, which is not allowed in this task.");
        report.Check("fermat", "pseudoprimes").Status.ShouldBe(Status.Forbidden);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
    }

    [Test]
    public void A_forbidden_call_on_a_branch_that_no_check_takes_costs_nothing() =>
        Graded.Core.Edited("Fermat.cs", "// Step 2.", "_ = n < 0 ? File.ReadAllText(a < 0 ? \"x\" : Environment.CurrentDirectory).Length : n > 0 ? 1 : TimeZoneInfo.Local.BaseUtcOffset.Hours;")
            .Grade(Graded.FermatAlone).Failed().ShouldBeEmpty();

    [Test]
    public void A_module_initializer_is_fenced_like_any_other_code() =>
        Graded.Core.With("Early.cs", "static class Early { [System.Runtime.CompilerServices.ModuleInitializer] internal static void Run() => File.Exists(\"x\"); }")
            .Grade(Graded.FermatAlone).Tasks[0].Checks.ShouldAllBe(check => check.Status == Status.Forbidden);
}
