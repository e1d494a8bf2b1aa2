using System.Diagnostics;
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

    private protected override void Prepare() => Samples.NeedSandbox();

    private protected override ProcessStartInfo Lab5(params string[] arguments) =>
        WithoutDotnet([Path.Combine(Tool, "lab5"), .. arguments]);

    private ProcessStartInfo WithoutDotnet(params string[] words)
    {
        string[] hidden = ["--tmpfs", Dotnet, "--tmpfs", Checkout.Root];
        return Shell.Command("bwrap", ["--dev-bind", "/", "/", .. hidden, .. words]).In(Work.Root);
    }
}
