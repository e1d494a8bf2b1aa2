using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using Lab5.Tests.Isolation;

namespace Lab5.Tests.Shipping;

/// <summary>Each command runs where the machine's .NET and the checkout are empty folders.</summary>
public class LinuxArchiveTests() : StandaloneTest(Archives.Linux)
{
    private static readonly string Dotnet = Path.GetFullPath(RuntimeEnvironment.GetRuntimeDirectory() + "../../..");

    [Test]
    public void The_machines_dotnet_is_hidden() =>
        Shell.Run(WithoutDotnet("sh", "-c", "dotnet --version")).ExitCode.ShouldBe(127);

    [Test]
    public void The_sandbox_shows_a_worker_the_runtime_and_nothing_else_of_the_tool()
    {
        const string Look = """
            string[] files = [.. Directory.GetFiles("/worker"), .. Directory.GetFiles("/dotnet", "*", (SearchOption)1)];
            var ours = files.Where(file => file.Contains("Lab5") && file.EndsWith("dll"));
            throw new Exception(string.Join(" ", ours.Order()));
            """;
        var work = Samples.Running(Look.Replace('\n', ' ')).WriteTo(Work);
        var rubric = Work.Write("rubric.toml", $"version = 1\n{Samples.ListOff}[tasks.fermat]");
        Lab5("grade", work, "--rubric", rubric, "--require-sandbox", "--format", "json").Succeeds().Output
            .ShouldMatch(@"Exception: /worker/Lab5\.Contracts\.dll /worker/Lab5\.Worker\.dll(?! /)");
    }

    [Test]
    public void It_writes_a_new_task_and_audits_it()
    {
        Lab5("new", "digit-sum", "--out", "digit-sum").Succeeds();
        Lab5("audit", "--rubric", "digit-sum/rubric.toml", "--require-sandbox").Succeeds();
    }

    [Test]
    public void A_Python_kit_that_carries_it_grades_even_after_a_download_has_lost_the_modes()
    {
        Shell.Need("python3");
        FromCheckout("kit", "--code", "python", "--standalone", Archives.For(Archives.Linux), "--out", "written");
        var kit = Work.Copy(Work.At("written"), "мой набор");
        Work.Copy(Checkout.At("reference/python/solution"), "мой набор/solution");
        WithoutDotnet("sh", "lab5", "grade").In(kit).Succeeds().Output.ShouldStartWith("Score 100/100");
    }

    [Test]
    public void A_kit_takes_no_archive_of_another_build()
    {
        Work.Copy(Tool, "other/lab5");
        File.AppendAllText(Work.At("other/lab5/words/text.en.toml"), "# Edited.\n");
        ZipFile.CreateFromDirectory(Work.At("other"), Work.At("other.zip"), CompressionLevel.NoCompression, false);

        var ran = Shell.Run(Lab5("kit", "--standalone", "other.zip", "--out", "kit"));
        (ran.ExitCode, Directory.Exists(Work.At("kit"))).ShouldBe((2, false));
        ran.Errors.ShouldContain("another build");
    }

    private protected override void Prepare() => Samples.NeedSandbox();

    private protected override ProcessStartInfo Lab5(params string[] arguments) =>
        WithoutDotnet([Path.Combine(Tool, "lab5"), .. arguments]);

    private ProcessStartInfo WithoutDotnet(params string[] words)
    {
        string[] hidden = ["--tmpfs", Dotnet, "--tmpfs", Checkout.Root];
        return Shell.Command("bwrap", ["--dev-bind", "/", "/", .. hidden, .. words]).In(Work.Root);
    }
}
