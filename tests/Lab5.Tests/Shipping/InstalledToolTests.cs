using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Lab5.Course;
using Lab5.Tests.Classroom;

namespace Lab5.Tests.Shipping;

[Category("Shipping")]
public class InstalledToolTests
{
    private TempFolder temp;

    [SetUp]
    public void Start() => temp = new TempFolder();

    [TearDown]
    public void End() => temp.Dispose();

    [Test]
    public void A_kit_goes_from_red_to_green_and_its_zip_scores_100_on_a_private_exam()
    {
        Installed.Lab5(temp.Root, "kit", "--out", "для студентов", "--lang", "ru");
        Commands.CommitAll(temp.At("для студентов"));
        Commands.Git(temp.Root, "clone", "--config", "core.autocrlf=true", "для студентов", "Мои документы/лаба 5");
        var kit = temp.At("Мои документы/лаба 5");
        File.ReadAllText(Path.Combine(kit, "Solution/Fermat.cs")).ShouldContain("\r\n");

        var red = DotnetTest(kit, exitCode: 1);
        red.ShouldAllBe(test => test.Outcome == "Failed" && test.Message.Contains("Не начато"));
        var snapshots = Directory.GetFiles(Path.Combine(kit, "Checks/Snapshots"), "*.verified.txt");
        red.Length.ShouldBe(Lab.Syllabus.Core.Sum(task => task.Checks.Count) + snapshots.Length);
        Launcher(kit, "grade").ShouldStartWith("Баллы 0/100");

        foreach (var file in Graded.Core.Files)
        {
            File.WriteAllText(Path.Combine(kit, "Solution", file.Path), file.Text.ReplaceLineEndings("\r\n"));
        }

        DotnetTest(kit, exitCode: 0).Select(test => test.Outcome).ShouldBe(red.Select(_ => "Passed"));
        var changed = Commands.Git(kit, "status", "--porcelain").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        changed.Select(line => line[3..])
            .ShouldBe(Graded.Core.Files.Select(file => $"Solution/{file.Path}"), ignoreOrder: true);

        // The whole folder, with bin, obj, .git and the tool.
        const string Zip = "моя работа.zip";
        ZipFile.CreateFromDirectory(kit, temp.At(Zip), CompressionLevel.Fastest, includeBaseDirectory: true);
        var json = Installed.Lab5(temp.Root, "grade", Zip, "--exam", Installed.PrivateExam, "--format", "json");
        var report = JsonNode.Parse(json);
        ((int)report["score"], (int)report["maxScore"]).ShouldBe((100, 100));
        ((string)report["exam"]).ShouldBe((string)JsonNode.Parse(File.ReadAllText(Installed.PrivateExam))["hash"]);
        ((string)report["exam"]).ShouldNotBe(Lab.PublicExam.Hash);
    }

    [Test]
    public void It_knows_its_version_and_explains()
    {
        var version = XElement.Load(Checkout.At("Directory.Build.props")).Descendants("Version").Single().Value;
        Installed.Lab5(temp.Root, "--version").Trim().ShouldBe(version);

        // 220 = 2²·55, and 174⁵⁵ ≡ 47 (mod 221).
        Installed.Lab5(temp.Root, "explain", "miller-rabin", "221", "174").ShouldContain("174^55 mod 221 = 47");
    }

    [Test]
    public void It_runs_a_class()
    {
        temp.Copy(Checkout.At("reference/solution"), "class/sample-01");
        temp.Write("class/sample-02/Jacobi.cs", Graded.Core.Text("Jacobi.cs"));
        Installed.Lab5(temp.Root, "class", "class", "--out", "results");
        ClassTest.Csv(temp.At("results/grades.csv")).Select(row => $"{row[0]} {row[2]}")
            .ShouldBe(["student score", "sample-01 100", "sample-02 25"]);
        File.ReadAllText(temp.At("results/index.html")).ShouldContain("reports/sample-02.html");
    }

    [Test]
    public void A_kit_keeps_its_rubric_and_gains_the_tasks_that_are_added_to_it()
    {
        temp.Write("mine.toml", "version = 1\n# A note to self.\n[tasks.fermat]\nedges = 12");
        Installed.Lab5(temp.Root, "kit", "--out", "kit", "--rubric", "mine.toml");
        Directory.GetFiles(temp.At("kit/Solution"), "*.cs").Select(Path.GetFileName).ShouldBe(["Fermat.cs"]);
        File.ReadAllText(temp.At("kit/rubric.toml")).ShouldNotContain("note to self");

        var rounds = Graded.Core.Text("Rounds.cs").Split("namespace Lab5.Solution;")[1];
        temp.Write("kit/Solution/Fermat.cs", Graded.Core.Text("Fermat.cs") + rounds);
        File.AppendAllText(temp.At("kit/rubric.toml"), "[tasks.jacobi]\n");
        Launcher(temp.At("kit"), "grade").ShouldContain("30/55");
        File.ReadAllText(temp.At("kit/Solution/Jacobi.cs")).ShouldBe(Stubs.Of("Jacobi.cs"));
    }

    private static string Launcher(string kit, params string[] arguments) =>
        Shell.Command(Path.Combine(kit, OperatingSystem.IsWindows() ? "lab5.cmd" : "lab5"), arguments)
            .In(kit).Succeeds().Output;

    private (string Outcome, string Message)[] DotnetTest(string kit, int exitCode)
    {
        var results = temp.At($"{exitCode}.trx");
        var ran = Shell.Run(Shell.Command("dotnet", "test", "--logger", $"trx;LogFileName={results}").In(kit));
        (ran.ExitCode, File.Exists(results)).ShouldBe((exitCode, true), ran.ToString());
        var tests = XElement.Load(results).Descendants().Where(test => test.Name.LocalName == "UnitTestResult");
        return [.. tests.Select(test => ((string)test.Attribute("outcome"), test.Value))];
    }
}
