using System.Collections.Concurrent;
using System.Diagnostics;

namespace Lab5.Tests.Commands;

public class WatchTests
{
    [Test]
    [Platform("Linux")]
    public void Each_save_redraws_a_newer_one_drops_the_run_and_Ctrl_C_leaves_nothing()
    {
        using var folder = new TempFolder();
        var work = folder.Copy(Checkout.At("assignments/Solution"), "work");
        var rubric = folder.Write("r.toml", "version = 1\n[limits]\nseconds-per-call = 60\n[tasks.jacobi]");
        var lines = new BlockingCollection<string>();

        // A test runner may have been started with Ctrl+C ignored, which its children would inherit.
        string[] command = ["--default-signal=INT", "dotnet", Shell.Tool, "watch", work, "--rubric", rubric];
        using var watch = Process.Start(Shell.Command("env", command));
        watch.OutputDataReceived += (_, line) => lines.Add(line.Data ?? "Ctrl+C");
        watch.BeginOutputReadLine();
        try
        {
            NextScreen().ShouldContain("Not started: open Jacobi.cs");

            var right = Graded.Core.Text("Jacobi.cs");
            Save(right.Replace("s = -s;", "s = -", StringComparison.Ordinal));
            NextScreen().ShouldContain($"Next: Jacobi.cs:{Graded.Core.LineOf("Jacobi.cs", "s = -s;")}");

            Save(right.Replace("s = -s;", "", StringComparison.Ordinal));
            NextScreen().ShouldContain("jacobi/no-reciprocity");

            Save(right.Replace("// Step 1.", "while (true) { }", StringComparison.Ordinal));
            Processes.WaitUntil(() => Processes.Below(watch.Id).Any(Processes.IsBusyWorker));
            Save(right);
            NextScreen().ShouldContain("Score 25/25");

            Save(right.Replace("// Step 1.", "while (true) { }", StringComparison.Ordinal));
            Processes.WaitUntil(() => Processes.Below(watch.Id).Any(Processes.IsBusyWorker));
            var children = Processes.Below(watch.Id);
            Shell.Run(Shell.Command("sh", "-c", $"kill -INT {watch.Id}"));
            Processes.WaitUntil(() => watch.HasExited && !children.Any(Processes.IsAlive), seconds: 30);
            watch.ExitCode.ShouldBe(0);
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
        }

        // As editors do that save by renaming.
        void Save(string text) =>
            File.Move(folder.Write("work/.Jacobi.tmp", text), folder.At("work/Jacobi.cs"), overwrite: true);

        string NextScreen()
        {
            using var hung = new CancellationTokenSource(TimeSpan.FromMinutes(3));
            var screen = lines.GetConsumingEnumerable(hung.Token).TakeWhile(line => !line.Contains("Ctrl+C"));
            return string.Join('\n', screen);
        }
    }
}
