namespace Lab5.Tests.Shipping;

/// <summary>The tool, packed from a copy of the checkout and installed elsewhere, once for all the tests.</summary>
[SetUpFixture]
public sealed class Installed
{
    public const string Seed = "a phrase that only the instructor knows";

    private static readonly TempFolder Home = new();
    private static readonly Lazy<string> Exam = new(MakeExam);
    private static readonly Lazy<string> Copy = new(CopyCheckout);
    private static readonly Lazy<string> Packed = new(PackAndInstall);

    public static string PrivateExam => Exam.Value;

    public static string Package => Packed.Value;

    [OneTimeTearDown]
    public void Remove() => Home.Dispose();

    /// <summary>Runs the installed command in a folder, and gives its standard output.</summary>
    internal static string Lab5(string folder, params string[] arguments)
    {
        _ = Package;
        var tool = Home.At(OperatingSystem.IsWindows() ? "tools/lab5.exe" : "tools/lab5");
        return Shell.Command(tool, arguments).In(folder).Succeeds().Output;
    }

    /// <summary>A path that lasts until all the tests here are over.</summary>
    internal static string At(string path) => Home.At(path);

    /// <summary>
    /// Runs <c>dotnet</c> in a copy of the checkout. The copy is moved away between builds, so that nothing that was
    /// built can depend on it.
    /// </summary>
    internal static Ran Build(params string[] arguments)
    {
        lock (Home)
        {
            Directory.Move(Copy.Value, Home.At("checkout"));
            try
            {
                return Shell.Run(Shell.Command("dotnet", arguments).With(("RunAnalyzers", "false")).In(At("checkout")));
            }
            finally
            {
                Directory.Move(Home.At("checkout"), Copy.Value);
            }
        }
    }

    private static string CopyCheckout()
    {
        string[] packed = ["assignments", "ci-templates", "grader", "reference", "src", "translations"];
        Array.ForEach(packed, folder => Home.Copy(Checkout.At(folder), $"copy/{folder}"));
        foreach (var file in Directory.GetFiles(Checkout.Root))
        {
            File.Copy(file, Home.At($"copy/{Path.GetFileName(file)}"));
        }

        // An instructor leaves things lying about, and none of them may be packed.
        var folders = Directory.GetDirectories(Home.At("copy"), "*", SearchOption.AllDirectories);
        foreach (var folder in folders.Append(Home.At("copy")))
        {
            File.Copy(PrivateExam, Path.Combine(folder, "spring.exam.json"));
        }

        return Home.At("copy");
    }

    /// <summary>Of the core tasks, and without the known mistakes, which change no score.</summary>
    private static string MakeExam()
    {
        Home.Copy(Checkout.At("reference/solution"), "reference/solution");
        string[] paths = ["--reference", Home.At("reference"), "--out", Home.At("private.exam.json")];
        Shell.Command("dotnet", [Shell.Tool, "exam", "--rubric", "core", "--seed", Seed, .. paths]).Succeeds();
        Directory.Delete(Home.At("reference"), recursive: true);
        return Home.At("private.exam.json");
    }

    private static string PackAndInstall()
    {
        var packed = Build("pack", "grader", "--output", Home.At("package"));
        packed.ExitCode.ShouldBe(0, packed.ToString());

        string[] places = ["--source", Home.At("package"), "--tool-path", Home.At("tools")];
        Shell.Command("dotnet", ["tool", "install", "Lab5", .. places]).In(Home.Root).Succeeds();
        return Directory.GetFiles(Home.At("package"), "*.nupkg").ShouldHaveSingleItem();
    }
}
