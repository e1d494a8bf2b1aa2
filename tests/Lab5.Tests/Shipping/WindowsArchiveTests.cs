using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Lab5.Tests.Classroom;
using Lab5.Tests.Isolation;

namespace Lab5.Tests.Shipping;

/// <summary>The real lab5.exe, under Wine.</summary>
public class WindowsArchiveTests() : StandaloneTest(Archives.Windows)
{
    private Wine wine;

    private string Exe => Wine.PathOf(Path.Combine(Tool, "lab5.exe"));

    [OneTimeSetUp]
    public void StartWine() => wine = new Wine();

    [OneTimeTearDown]
    public void StopWine() => wine?.Dispose();

    [Test]
    public void Accidents_give_the_same_reports_as_on_Linux_and_leave_no_process()
    {
        string[] accidents =
        [
            "endless-loop", "exits", "fails-fast", "floods-the-raw-output", "hoards-memory", "prints-for-ever",
            "reads-a-key", "stack-overflow",
        ];
        foreach (var accident in accidents)
        {
            var files = Samples.Misbehaving($"accidents/{accident}").Files.ToList();
            files.ForEach(file => Work.Write($"class/{accident}/{file.Path}", file.Text));
        }

        Work.Write("rubric.toml", $"version = 1\n{Samples.ListOff}[tasks.fermat]");
        Lab5("class", "class", "--rubric", "rubric.toml", "--out", "results").Succeeds();
        Processes.WaitUntil(() => Wine.Running(Wine.PathOf(Tool)).Length == 0, seconds: 30);

        FromCheckout("class", "class", "--rubric", "rubric.toml", "--out", "expected");
        ShouldHoldTheSame("results/results", "expected/results", except: ".stamp");
        File.ReadAllText(Work.At("results/results/stack-overflow.json")).ShouldContain("overflowed the stack");
    }

    [Test]
    public void A_killed_grader_takes_along_even_a_worker_that_cannot_notice()
    {
        var work = Samples.Misbehaving("accidents/endless-loop").WriteTo(Work);
        Work.Write("rubric.toml", "version = 1\n[limits]\nseconds-per-call = 60\n[tasks.fermat]");
        using var grader = Process.Start(Lab5("grade", Wine.PathOf(work), "--rubric", "rubric.toml"));
        var workers = Wine.PathOf(Path.Combine(Tool, "runtimes/win-x64/Lab5.Worker.exe"));
        Processes.WaitUntil(() => Wine.Running(workers).Any(id => Processes.CpuSeconds(id) > 2));

        // A stopped worker does not see its input end, so only the job object can end it.
        Shell.Command("sh", "-c", $"kill -STOP {string.Join(' ', Wine.Running(workers))}").Succeeds();
        grader.Kill();
        Processes.WaitUntil(() => Wine.Running(Wine.PathOf(Tool)).Length == 0, seconds: 60);
    }

    [Test]
    public void Device_names_names_that_differ_in_case_and_long_paths_each_get_their_own_row()
    {
        string[] names = ["CON", "nul", "COM1", "sample", "SAMPLE"];
        using (var download = ZipFile.Open(Work.At("download.zip"), ZipArchiveMode.Create))
        {
            foreach (var name in names)
            {
                using var file = new StreamWriter(download.CreateEntry($"{name}/aux.cs").Open());
                file.Write(name == "sample" ? "class Nothing { }" : Graded.Core.Text("Jacobi.cs"));
            }
        }

        var results = string.Join('/', Enumerable.Repeat("папка с очень длинным именем", 10));
        Lab5("class", "download.zip", "--out", results).Succeeds();
        ClassTest.Csv(Work.At($"{results}/grades.csv")).Skip(1).Select(row => $"{row[0]} {row[2]}")
            .ShouldBe(["CON 25", "nul 25", "COM1 25", "sample 0", "SAMPLE 25"], ignoreOrder: true);
        var pages = Directory.GetFiles(Work.At($"{results}/reports")).Select(Path.GetFileNameWithoutExtension);
        pages.Distinct(StringComparer.OrdinalIgnoreCase).Count().ShouldBe(names.Length);
        pages.Intersect(names, StringComparer.OrdinalIgnoreCase).ShouldBeEmpty();
    }

    [Test]
    public void A_file_that_another_program_has_open_is_named_and_kept()
    {
        Work.Write("class/sample-01/Jacobi.cs", Graded.Core.Text("Jacobi.cs"));
        FromCheckout("class", "class", "--out", "results");
        var grades = File.ReadAllBytes(Work.At("results/grades.csv"));

        // cmd.exe holds a file that it appends to as Excel does: others may read it, but not replace it.
        string[] commands = ["class class --out results", @"grade class\sample-01 --out results\grades.csv"];
        foreach (var command in commands)
        {
            var batch = Batch($@"lab5 {command} >>results\grades.csv");
            var ran = Shell.Run(wine.Command("cmd", "/c", batch).In(Work.Root));
            Regex.Replace(ran.Errors, @"\s+", " ").ShouldContain(@"results\grades.csv' is open in another program");
            File.ReadAllBytes(Work.At("results/grades.csv")).ShouldBe(grades);
        }

        Directory.GetFiles(Work.At("results"), "*.partial").ShouldBeEmpty();
    }

    [Test]
    public void A_console_on_code_page_866_shows_Russian_and_mathematics_and_keeps_its_page()
    {
        const string Explain = "lab5 explain miller-rabin 221 174 --lang ru";
        var shown = wine.InConsole(Batch("chcp 866", Explain, "chcp >page.txt")).In(Work.Root).Succeeds().Output;
        var expected = Shell.Lab5(Explain.Split(' ')[1..]).Output;

        // Page 866 has no minus sign, and the console redraws spaces in its own way.
        expected.ShouldContain("−");
        string.Concat(shown.Where(IsBeyondAscii)).ShouldBe(string.Concat(expected.Where(IsBeyondAscii)));
        File.ReadAllText(Work.At("page.txt")).ShouldContain("866");

        static bool IsBeyondAscii(char letter) => !char.IsAscii(letter);
    }

    [Test]
    public void A_kits_lab5_cmd_runs_the_build_that_it_carries_with_the_kits_settings()
    {
        string[] settings = ["--lang", "ru", "--rubric", Work.Write("rubric.toml", "version = 1\n[tasks.jacobi]")];
        FromCheckout(["kit", "--standalone", Archives.For(Archives.Windows), "--out", "мой набор", .. settings]);
        Work.Write("мой набор/Solution/Jacobi.cs", Graded.Core.Text("Jacobi.cs"));

        var launcher = wine.Command("cmd", "/c", "lab5.cmd", "grade", "--min-score", "26");
        var ran = Shell.Run(launcher.In(Work.At("мой набор")));
        ran.Output.ShouldStartWith("Баллы 25/25", customMessage: ran.ToString());
        ran.ExitCode.ShouldBe(1);
    }

    private protected override void Prepare() => Wine.Need();

    private protected override ProcessStartInfo Lab5(params string[] arguments) =>
        wine.Command([Exe, .. arguments]).In(Work.Root);

    /// <summary>Writes a batch file that has the tool on its path, by a link with an ASCII name.</summary>
    private string Batch(params string[] lines)
    {
        if (!Directory.Exists(Work.At("tool")))
        {
            Directory.CreateSymbolicLink(Work.At("tool"), Tool);
        }

        Work.Write("run.cmd", string.Join("\r\n", ["@echo off", @"set PATH=%CD%\tool;%PATH%", .. lines, ""]));
        return "run.cmd";
    }
}
