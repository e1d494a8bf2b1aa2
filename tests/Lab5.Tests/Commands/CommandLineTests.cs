using System.Text.Json;

namespace Lab5.Tests.Commands;

[Parallelizable(ParallelScope.All)]
public class CommandLineTests
{
    [Test]
    public void The_text_report_leads_with_the_score_fits_80_columns_and_is_plain_when_piped()
    {
        var ran = Shell.Lab5("grade", "reference/samples/as-printed", "--min-score", "55");
        ran.ExitCode.ShouldBe(1);
        ran.Output.ShouldStartWith("Score 54/100: as-printed");
        ran.Output.Split('\n').ShouldAllBe(line => line.Length <= 80 && !line.Contains('\e'));
    }

    [Test]
    public void The_JSON_report_has_the_fixed_fields()
    {
        var ran = Shell.Lab5("grade", "reference/samples/as-printed", "--format", "json", "--min-score", "54");
        ran.ExitCode.ShouldBe(0);
        var root = JsonDocument.Parse(ran.Output).RootElement;
        root.GetProperty("schemaVersion").GetInt32().ShouldBe(1);
        root.GetProperty("submission").GetString().ShouldBe("as-printed");
        root.GetProperty("maxScore").GetInt32().ShouldBe(100);
        root.GetProperty("tasks")[0].GetProperty("diagnoses").GetArrayLength().ShouldBe(0);

        var task = root.GetProperty("tasks")[3];
        task.GetProperty("status").GetString().ShouldBe("failed");
        task.GetProperty("diagnoses")[0].GetProperty("id").GetString().ShouldBe("miller-rabin/if-for-while");
        var example = task.GetProperty("checks")[1].GetProperty("counterexample");
        example.GetProperty("call").GetString().ShouldBe("TestWithBase(17, 2)");
        example.GetProperty("expected").GetString().ShouldBe("ProbablyPrime");
        example.GetProperty("actual").GetString().ShouldBe("Composite");
    }

    [TestCase("grade no-such-folder", "no-such-folder")]
    [TestCase("grade reference/solution --rubric no-such.toml", "no rubric 'no-such.toml'")]
    [TestCase("grade reference/solution --exam global.json", "is not an exam")]
    [TestCase("grade reference/solution --format pdf", "pdf")]
    [TestCase("exam --out x.json", "--seed")]
    [TestCase("explain ferma 221", "no task 'ferma'")]
    [TestCase("frobnicate", "frobnicate")]
    public void Wrong_usage_exits_with_2_and_names_the_cause(string command, string cause)
    {
        var ran = Shell.Lab5(command.Split(' '));
        (ran.ExitCode, ran.Output).ShouldBe((2, ""));
        ran.Errors.ShouldContain(cause);
    }

    [Test]
    public void Explain_takes_a_negative_number() =>
        Shell.Lab5("explain", "jacobi", "-13", "21").Output.ShouldContain("−13 ≡ 8");

    [TestCase("Lab5.Worker.dll")]
    [TestCase("Lab5.Compiler.dll")]
    public void A_broken_installation_exits_with_3_and_gives_no_score(string broken)
    {
        using var folder = new TempFolder();
        var words = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "words"));
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory).Concat(words))
        {
            folder.Write(Path.GetRelativePath(AppContext.BaseDirectory, file), File.ReadAllBytes(file));
        }

        folder.Write(Path.ChangeExtension(broken, ".runtimeconfig.json"), "broken");
        var ran = Shell.Run(Shell.Command("dotnet", folder.At("lab5.dll"), "grade", "reference/solution"));
        (ran.ExitCode, ran.Output).ShouldBe((3, ""), ran.ToString());

        // The copy fails for this reason, and not because something else is missing from it.
        ran.Errors.ShouldContain(Path.ChangeExtension(broken, ".runtimeconfig.json"));
    }
}
