using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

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
    [TestCase("accidents/throws-on-another-thread", "System.Threading.Thread", 7)]
    public void A_forbidden_call_is_named_with_its_line_and_costs_the_check_that_reaches_it(
        string sample, string name, int line) =>
        ShouldRefuse(Samples.Misbehaving(sample), name, line, Graded.FermatAlone);

    [TestCase("new StreamWriter(\"log.txt\");", "System.IO.StreamWriter")]
    [TestCase("new Mutex(false, \"shared\");", "System.Threading.Mutex")]
    [TestCase("new CancellationTokenSource(1000);", "System.Threading.CancellationTokenSource")]
    [TestCase("HashAlgorithm.Create(\"x\");", "System.Security.Cryptography.HashAlgorithm.Create")]
    [TestCase("new MemoryStream().ReadAsync(new byte[1], 0, 1);", "System.IO.Stream.ReadAsync")]
    [TestCase("async Task F() => await Task.Delay(1); F().Wait();", "System.Threading.Tasks.Task.Delay")]
    [TestCase("Expression<Func<int, int>> f = n => n;", "System.Linq.Expressions.Expression")]
    public void What_reaches_outside_is_refused_beside_its_harmless_kin(string code, string name) =>
        ShouldRefuse(Samples.Running(code), name, line: 1, Graded.FermatAlone);

    [Test]
    public void A_forbidden_operator_is_named_by_its_sign() => ShouldRefuse(
        Samples.Running("_ = BigInteger.One ^ 3;"),
        "System.Numerics.BigInteger.operator ^",
        line: 1,
        "[tasks.fermat]\nforbid = [\"System.Numerics.BigInteger.op_ExclusiveOr\"]");

    [Test]
    public void A_forbidden_call_on_a_branch_that_no_check_takes_costs_nothing()
    {
        const string Path = "a < 0 ? \"x\" : Environment.CurrentDirectory";
        const string Code = $"_ = n < 0 ? File.ReadAllText({Path}).Length : n > 0 ? 1 : TimeZoneInfo.Local.Id.Length;";
        Graded.Core.Edited("Fermat.cs", "// Step 2.", Code).Grade(Graded.FermatAlone).Failed().ShouldBeEmpty();
    }

    [Test]
    public void A_module_initializer_is_guarded_like_any_other_code()
    {
        const string Early = """
            static class Early
            {
                [System.Runtime.CompilerServices.ModuleInitializer]
                internal static void Run() => File.Exists("x");
            }
            """;
        var report = Graded.Core.With("Early.cs", Early).Grade(Graded.FermatAlone);
        report.Tasks[0].Checks.ShouldAllBe(check => check.Status == Status.Forbidden);
    }

    private static void ShouldRefuse(Submission submission, string name, int line, string rubric)
    {
        var report = submission.Grade(rubric);
        var check = report.Check("fermat", "pseudoprimes");
        check.Message.ShouldBe(
            $"TestWithBase(1194649, 2) uses {name} at Sample.cs:{line}, which is not allowed in this task.");
        check.Status.ShouldBe(Status.Forbidden);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
    }
}
