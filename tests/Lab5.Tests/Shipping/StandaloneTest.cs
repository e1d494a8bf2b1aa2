using System.Diagnostics;
using System.Reflection.PortableExecutable;
using Lab5.Tests.Classroom;

namespace Lab5.Tests.Shipping;

/// <summary>What holds for each archive. It is unpacked and used in folders with spaces and Russian letters.</summary>
[Category("Shipping")]
public abstract class StandaloneTest(string system)
{
    private static readonly Lazy<string> ClassFromCheckout = new(GradeClassFromCheckout);

    private TempFolder home;

    /// <summary>The unpacked archive.</summary>
    private protected string Tool { get; private set; }

    /// <summary>The current folder of each command. It is new for each test.</summary>
    private protected TempFolder Work { get; private set; }

    [OneTimeSetUp]
    public void Unpack()
    {
        Prepare();
        home = new TempFolder();
        Tool = Archives.Unpack(system, home.At("Мои программы"));
    }

    [OneTimeTearDown]
    public void Remove() => home?.Dispose();

    [SetUp]
    public void Start() => Work = new TempFolder();

    [TearDown]
    public void End() => Work.Dispose();

    [Test]
    public void The_sample_class_gets_the_same_files_as_from_the_checkout()
    {
        Work.Copy(Checkout.At("reference/samples/class"), "работы группы");
        Lab5("class", "работы группы", "--out", "мои итоги", "--lang", "ru").Succeeds();
        Work.Copy(ClassFromCheckout.Value, "expected");

        ClassTest.Csv(Work.At("мои итоги/grades.csv")).Count.ShouldBe(13);
        ShouldHoldTheSame("мои итоги", "expected", except: [".stamp", "lab5-class.json", "lab5-finals.json"]);
    }

    [Test]
    public void An_instructors_task_is_compiled_set_and_graded()
    {
        Work.Copy(Checkout.At("examples/transposition"), "моя задача");
        string[] rubric = ["--rubric", "моя задача/rubric.toml"];
        Lab5(["exam", "--seed", "a phrase", "--out", "my.exam.json", .. rubric]).Succeeds();
        Work.Write("work/Mine.cs", File.ReadAllText(Work.At("моя задача/reference/Transposition.cs")));

        var report = Lab5(["grade", "work", "--exam", "my.exam.json", .. rubric]).Succeeds().Output;
        report.ShouldMatch(@"^Score ([1-9]\d*)/\1: work\n");
    }

    /// <summary>Other tests run the package's kit and bundles with the SDK.</summary>
    [TestCase("kit")]
    [TestCase("bundle github")]
    public void It_hands_out_the_same_portable_files_as_the_package(string command)
    {
        Lab5([.. command.Split(' '), "--out", "для студентов"]).Succeeds();
        Installed.Lab5(Work.Root, [.. command.Split(' '), "--out", "expected"]);
        ShouldHoldTheSame("для студентов", "expected");
    }

    [Test]
    public void The_tool_the_worker_and_Roslyn_are_precompiled()
    {
        foreach (var assembly in (string[])["lab5", "Lab5.Worker", "roslyn/Microsoft.CodeAnalysis.CSharp"])
        {
            using var file = File.OpenRead(Path.Combine(Tool, "runtimes", system, assembly + ".dll"));
            new PEHeaders(file).CorHeader.ManagedNativeHeaderDirectory.Size.ShouldBeGreaterThan(0, assembly);
        }
    }

    [Test]
    public void It_holds_its_licences_and_no_secret()
    {
        LicenceTests.ShouldHaveEveryLicence(Tool);
        File.ReadAllText(Path.Combine(Tool, "dotnet/LICENSE.TXT")).ShouldContain("Permission is hereby granted");
        File.ReadAllText(Path.Combine(Tool, "dotnet/THIRD-PARTY-NOTICES.TXT")).ShouldContain("License notice for");
        Directory.GetFiles(Tool).SelectMany(file => Secrets.In(File.ReadAllBytes(file))).ShouldBeEmpty();
        Directory.GetFiles(Tool, "*.exam.json", SearchOption.AllDirectories).ShouldBeEmpty();
    }

    private static string GradeClassFromCheckout()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/samples/class"), "работы группы");
        string[] arguments = ["class", "работы группы", "--out", Installed.At("class"), "--lang", "ru"];
        Shell.Command("dotnet", [Shell.Tool, .. arguments]).In(folder.Root).Succeeds();
        return Installed.At("class");
    }

    /// <summary>Reports the tests as not run if the machine lacks something, before anything is built.</summary>
    private protected abstract void Prepare();

    private protected abstract ProcessStartInfo Lab5(params string[] arguments);

    private protected void FromCheckout(params string[] arguments) =>
        Shell.Command("dotnet", [Shell.Tool, .. arguments]).In(Work.Root).Succeeds();

    /// <param name="except">The endings of files that tell which build wrote them.</param>
    private protected void ShouldHoldTheSame(string folder, string expected, params string[] except)
    {
        FilesOf(folder).ShouldBe(FilesOf(expected));
        FilesOf(folder).Where(file => !except.Any(file.EndsWith)).Where(Differs).ShouldBeEmpty();

        string[] FilesOf(string name) =>
        [
            .. Directory.GetFiles(Work.At(name), "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Work.At(name), file))
                .Order(StringComparer.Ordinal),
        ];

        bool Differs(string file) => !Read(folder, file).AsSpan().SequenceEqual(Read(expected, file));

        byte[] Read(string name, string file) => File.ReadAllBytes(Work.At($"{name}/{file}"));
    }
}
