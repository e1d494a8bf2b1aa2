using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Isolation;

/// <summary>The second layer alone, aimed at a folder and a loopback listener that each test sets up.</summary>
[Parallelizable(ParallelScope.All)]
public class SandboxTests
{
    private const string Rubric = Samples.ListOff + "[limits]\nseconds-per-call = 5\n[tasks.fermat]";

    [TestCase("reads-a-file", "DirectoryNotFoundException")]
    [TestCase("writes-a-file", "DirectoryNotFoundException")]
    [TestCase("reads-the-reference", "DirectoryNotFoundException")]
    [TestCase("reads-the-exam", "FileNotFoundException")]
    [TestCase("starts-a-process", "Win32Exception")]
    [TestCase("connects", "SocketException")]
    public void With_the_allow_list_off_the_sandbox_stops_it(string sample, string exception)
    {
        Samples.NeedSandbox();
        using var folder = new TempFolder();
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        folder.Write("secret.txt", "the secret");
        var submission = Samples.Misbehaving($"reaching-out/{sample}");
        submission = submission.With("Sample.cs", submission.Text("Sample.cs")
            .Replace("@FOLDER@", folder.Root)
            .Replace("@CHECKOUT@", Checkout.Root)
            .Replace("@PORT@", $"{((IPEndPoint)listener.LocalEndpoint).Port}"));

        submission.Grade(Rubric).Check("fermat", "pseudoprimes").Counterexample.Actual.ShouldBe(exception);
        File.Exists(folder.At("left-behind.txt")).ShouldBeFalse();
        listener.Pending().ShouldBeFalse();
    }

    [TestCase("/"), TestCase("/worker/"), TestCase("/dev/shm/"), TestCase("/usr/lib/")]
    public void Nothing_that_the_worker_sees_can_be_written_to(string folder)
    {
        Samples.NeedSandbox();
        var submission = Samples.Misbehaving("reaching-out/writes-a-file").Edited("Sample.cs", "@FOLDER@/", folder);
        submission.Grade(Rubric).Check("fermat", "pseudoprimes").Message.ShouldContain("Read-only file system");
    }

    [Test]
    public void Without_bubblewrap_the_grader_says_so_once_and_the_environment_stays_hidden()
    {
        using var folder = new TempFolder();
        var work = Samples.Misbehaving("reaching-out/reads-the-environment").WriteTo(folder);
        var rubric = folder.Write("r.toml", "version = 1\n" + Rubric);
        var start = Samples.WithoutSandbox("grade", work, "--format", "json", "--rubric", rubric);
        start.Environment["LAB5_TEST_SECRET"] = "the secret";
        var ran = Shell.Run(start);
        ran.ExitCode.ShouldBe(0, ran.ToString());
        ran.Errors.Split("No sandbox").Length.ShouldBe(2);
        var report = JsonReport.Read(ran.Output, "output");
        report.Check("fermat", "pseudoprimes").Counterexample.Printed.ShouldBe("nothing");
    }

    [Test]
    [Platform("Linux")]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void Where_bubblewrap_is_missing_or_cannot_start_require_sandbox_refuses()
    {
        using var folder = new TempFolder();
        var start = Samples.WithoutSandbox("grade", "reference/solution", "--require-sandbox");
        var missing = Shell.Run(start);
        (missing.ExitCode, missing.Output).ShouldBe((2, ""));
        missing.Errors.ShouldContain("bubblewrap is not installed");

        const string Failing = "#!/bin/sh\necho 'No permissions to create a new namespace' >&2\nexit 1\n";
        File.SetUnixFileMode(folder.Write("bwrap", Failing), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        start.Environment["PATH"] = folder.Root;
        var broken = Shell.Run(start);
        (broken.ExitCode, broken.Output).ShouldBe((2, ""));
        broken.Errors.ShouldContain("No permissions to create a new namespace");
    }

    [Test]
    [Platform("Linux")]
    public void No_process_or_temporary_file_outlives_a_killed_grader([Values] bool sandboxed)
    {
        if (sandboxed)
        {
            Samples.NeedSandbox();
        }

        using var folder = new TempFolder();
        var rubric = folder.Write("r.toml", "version = 1\n[limits]\nseconds-per-call = 60");
        var work = Samples.Misbehaving("accidents/endless-loop").WriteTo(folder);
        string[] arguments = ["grade", work, "--rubric", rubric];
        var start = sandboxed ? Shell.Command("dotnet", [Shell.Tool, .. arguments]) : Samples.WithoutSandbox(arguments);
        start.Environment["TMPDIR"] = Directory.CreateDirectory(folder.At("tmp")).FullName;
        using var grader = Process.Start(start);

        // A worker that has used a second of CPU is in the loop.
        Processes.WaitUntil(() => Processes.Below(grader.Id).Any(id => Processes.IsBusyWorker(id)));
        var children = Processes.Below(grader.Id);
        grader.Kill(entireProcessTree: false);
        Processes.WaitUntil(() => !children.Any(Processes.IsAlive), seconds: 30);
        Directory.GetFileSystemEntries(folder.At("tmp")).ShouldBeEmpty();
    }
}
