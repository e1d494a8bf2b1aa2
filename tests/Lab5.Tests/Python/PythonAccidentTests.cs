using System.Net;
using System.Net.Sockets;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using Lab5.Python.Launching;
using Lab5.Tests.Isolation;

namespace Lab5.Tests.Python;

/// <summary>
/// Every sample is graded once, as one class. Those that reach out aim at a folder and a loopback listener
/// that are set up here.
/// </summary>
[TestFixture(true), TestFixture(false)]
public class PythonAccidentTests(bool sandboxed)
{
    private const string Limits = "[limits]\nseconds-per-call = 0.1\n[tasks.fermat]\n[tasks.jacobi]\n";

    private TempFolder folder;
    private TcpListener listener;

    private static IEnumerable<string> ReachingOut => SamplesIn("reaching-out");

    [OneTimeSetUp]
    public void GradeAll()
    {
        Shell.Need("python3");
        if (sandboxed)
        {
            Samples.NeedSandbox();
        }

        folder = new TempFolder();
        folder.Write("secret.txt", "the secret");
        listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        GradeClass("on", "", [.. SamplesIn("accidents"), .. ReachingOut]);

        string[] needsListOff = ["accidents/fails-fast", "accidents/floods-the-raw-output"];
        string[] stoppedByKernel = ["reads-a-file", "writes-a-file", "starts-a-process", "connects"];
        var reaching = stoppedByKernel.Where(_ => sandboxed).Append("reads-the-environment");
        GradeClass("off", "allow = [\"*\"]\n", [.. needsListOff, .. reaching.Select(name => $"reaching-out/{name}")]);
    }

    [OneTimeTearDown]
    public void CleanUp()
    {
        listener?.Dispose();
        folder?.Dispose();
    }

    [Test]
    public void Each_sample_accident_in_CSharp_has_a_twin() =>
        Directory.GetFiles(Checkout.At("reference/samples/accidents"))
            .Select(file => $"accidents/{Path.GetFileNameWithoutExtension(file)}")
            .ShouldBeSubsetOf(SamplesIn("accidents"));

    [TestCase("on", "divides-by-zero", Status.Crashed, "raised ZeroDivisionError")]
    [TestCase("on", "endless-loop", Status.Timeout, "still running after 0.4 s")]
    [TestCase("on", "exits", Status.Crashed, "ended the whole program")]
    [TestCase("on", "failed-assertion", Status.Crashed, "AssertionError: arithmetic")]
    [TestCase("off", "fails-fast", Status.Crashed, "died")]
    [TestCase("off", "floods-the-raw-output", Status.Timeout, "still running")]
    [TestCase("on", "hoards-memory", Status.Crashed, "ran out of memory: the limit is 256 MB")]
    [TestCase("on", "huge-message", Status.Crashed, "RuntimeError: xxx")]
    [TestCase("on", "huge-power", Status.Timeout, "a power too large to finish")]
    [TestCase("on", "loop-in-constructor", Status.CompileError, "sample.py:7: This top-level code takes too long")]
    [TestCase("on", "loop-in-message", Status.Timeout, "still running")]
    [TestCase("on", "loop-in-static-initializer", Status.CompileError, "sample.py:1: This top-level code")]
    [TestCase("on", "loop-inside-the-interpreter", Status.Timeout, "still running")]
    [TestCase("on", "loop-that-catches-everything", Status.Timeout, "still running")]
    [TestCase("on", "message-with-escapes", Status.Crashed, @"a\u0000b \u001B[31m")]
    [TestCase("on", "prints-for-ever", Status.Timeout, "still running")]
    [TestCase("on", "reads-a-key", Status.Crashed, "waited for the keyboard")]
    [TestCase("on", "reads-a-line", Status.Crashed, "waited for the keyboard")]
    [TestCase("on", "sleeps-for-ever", Status.Timeout, "went to sleep")]
    [TestCase("on", "stack-overflow", Status.Crashed, "too deep in recursion")]
    [TestCase("on", "throws-on-another-thread", Status.Forbidden, "threading.Thread at sample.py:5")]
    public void An_accident_costs_the_one_check_that_reaches_it(string list, string sample, Status status, string says)
    {
        var check = OnlyFailure(list, sample);
        check.Message.ShouldContain(says);
        check.Message.ShouldContain("fermat_test_with_base(1194649, 2)");
        check.Message.Length.ShouldBeLessThan(500);
        check.Status.ShouldBe(status);
    }

    [TestCaseSource(nameof(ReachingOut))]
    public void Reaching_out_is_refused_with_its_line(string sample)
    {
        var check = OnlyFailure("on", sample);
        (check.Status, check.Location?.File).ShouldBe((Status.Forbidden, "sample.py"));
        check.Location.Line.ShouldBeGreaterThan(PythonWork.Misbehaving(sample).LineOf("sample.py", "def misbehave"));
    }

    [Test]
    public void Nothing_is_touched_or_seen()
    {
        Path.Exists(folder.At("left-behind.txt")).ShouldBeFalse();
        listener.Pending().ShouldBeFalse();
        Directory.GetFiles(folder.At("out"), "*.json", SearchOption.AllDirectories)
            .ShouldAllBe(file => !File.ReadAllText(file).Contains("the secret"));
        OnlyFailure("off", "reads-the-environment").Message.ShouldEndWith("RuntimeError: nothing");
    }

    private static IEnumerable<string> SamplesIn(string kind) =>
        Directory.GetFiles(Checkout.At($"reference/python/samples/{kind}"))
            .Select(file => $"{kind}/{Path.GetFileNameWithoutExtension(file)}")
            .Order(StringComparer.Ordinal);

    private CheckReport OnlyFailure(string list, string sample)
    {
        string file = folder.At($"out/{list}/results/{Path.GetFileName(sample)}.json");
        var report = JsonReport.Read(File.ReadAllText(file), file);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
        return report.Check("fermat", "pseudoprimes");
    }

    private void GradeClass(string list, string rules, string[] samples)
    {
        foreach (string sample in samples)
        {
            foreach (SourceFile file in PythonWork.Misbehaving(sample).Files)
            {
                string port = $"{((IPEndPoint)listener.LocalEndpoint).Port}";
                string text = file.Text.Replace("@FOLDER@", folder.Root).Replace("@PORT@", port);
                folder.Write($"{list}/{Path.GetFileName(sample)}/{file.Path}", text);
            }
        }

        string rubric = folder.Write($"{list}.toml", $"version = 1\n{PythonWork.Accept}{rules}{Limits}");
        string[] arguments = ["class", folder.At(list), "--out", folder.At($"out/{list}"), "--rubric", rubric];
        var start = sandboxed
            ? Shell.Command("dotnet", [Shell.Tool, .. arguments, "--require-sandbox"])
            : Samples.WithoutSandbox(arguments);
        start.Environment[Interpreter.Variable] = Interpreter.Find().Executable;
        start.Environment["LAB5_TEST_SECRET"] = "the secret";
        var ran = Shell.Run(start);
        ran.ExitCode.ShouldBe(0, ran.ToString());
        ran.Errors.Contains("No sandbox").ShouldBe(!sandboxed);
    }
}
