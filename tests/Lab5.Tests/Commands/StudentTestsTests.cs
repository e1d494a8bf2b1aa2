using System.Text.RegularExpressions;
using System.Xml.Linq;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Commands;

/// <summary>The student's own <c>dotnet test</c>, run once on a copy of the kit with wrong work in it.</summary>
public class StudentTestsTests
{
    private readonly TempFolder folder = new();
    private (string Name, bool Passed, string Text)[] tests;
    private string output;

    [OneTimeSetUp]
    public void Run()
    {
        folder.Copy(Checkout.At("assignments"), "lab");
        folder.Copy(Checkout.At("reference/samples/as-printed"), "lab/Solution");
        File.Copy(Checkout.At("Directory.Packages.props"), folder.At("lab/Directory.Packages.props"));
        var forbidden = Graded.Core.Edited("Jacobi.cs", "return 1;", "return Environment.CommandLine.Length;");
        folder.Write("lab/Solution/Jacobi.cs", forbidden.Text("Jacobi.cs"));

        var start = Shell.Command(
            "dotnet", "test", $"-p:Lab5Tool={AppContext.BaseDirectory}",
            "--collect:XPlat Code Coverage",
            "--results-directory", folder.At("results"),
            "--logger", "trx;LogFileName=tests.trx");
        start.WorkingDirectory = folder.At("lab");
        var ran = Shell.Run(start);
        File.Exists(folder.At("results/tests.trx")).ShouldBeTrue(ran.ToString());
        output = ran.Output;
        tests =
        [
            .. from test in Named(folder.At("results/tests.trx"), "UnitTestResult")
               select ((string)test.Attribute("testName"), (string)test.Attribute("outcome") == "Passed", test.Value),
        ];
    }

    [OneTimeTearDown]
    public void Remove() => folder.Dispose();

    [Test]
    public void It_fails_the_same_checks_as_the_grader_with_the_same_words()
    {
        var report = Grade();
        report.FailedTasks().ShouldBe(["jacobi", "solovay-strassen", "miller-rabin"]);
        var failed = tests.Where(test => !test.Passed && !test.Name.Contains("/snapshot"))
            .ToDictionary(test => test.Name.Split(':')[0], test => Regex.Replace(test.Text, @"\s+", " "));
        failed.Keys.ShouldBe(report.Failed(), ignoreOrder: true);
        failed["miller-rabin/small-numbers"].ShouldContain("TestWithBase(17, 2) returned Composite, but 17 is prime.");
        failed["miller-rabin/small-numbers"].ShouldContain("miller-rabin/if-for-while");
        failed["jacobi/edges"].ShouldContain("System.Environment.CommandLine at Solution/Jacobi.cs:18");
    }

    [Test]
    public void It_shows_the_failures_and_no_stack_trace()
    {
        output.ShouldContain("TestWithBase(17, 2)");
        output.ShouldNotContain("   at ");
    }

    [Test]
    public void Coverage_counts_the_students_code()
    {
        var file = Directory.GetFiles(folder.At("results"), "coverage.cobertura.xml", SearchOption.AllDirectories)[0];
        var fermat = Named(file, "class").Single(type => (string)type.Attribute("name") == "Lab5.Solution.Fermat");
        ((double)fermat.Attribute("line-rate")).ShouldBe(1);
    }

    [Test]
    public void Accepting_a_wrong_snapshot_changes_no_score()
    {
        var before = Grade().Score;
        var received = Directory.GetFiles(folder.At("lab/Checks/Snapshots"), "*.received.txt");
        received.Select(Path.GetFileName).ShouldContain("solovay-strassen.liars-of-221.received.txt");
        Array.ForEach(received, file => File.Copy(file, file.Replace(".received.", ".verified."), overwrite: true));
        Grade().Score.ShouldBe(before);
    }

    private static IEnumerable<XElement> Named(string file, string name) =>
        XElement.Load(file).Descendants().Where(element => element.Name.LocalName == name);

    private Report Grade() =>
        JsonReport.Read(Shell.Lab5("grade", folder.At("lab"), "--format", "json").Output, "the output");
}
