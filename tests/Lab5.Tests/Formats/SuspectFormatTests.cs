using System.Xml.Linq;
using Lab5.Formats;
using Lab5.Formats.Platforms;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Formats;

/// <summary>A line at fault, and a trace, in each format that a student reads.</summary>
public class SuspectFormatTests : Chromium
{
    private const string File = "Solution/fermat.cs";
    private const string Said = "This loop stops one step early.";

    private static readonly Report Pointing = Make();

    [Test]
    public async Task The_page_marks_the_line_in_the_source_and_in_the_trace()
    {
        await Open(StudentPage.Write(Pointing));

        (await Shown(".finding :is(.suspect, .place)")).ShouldBe([Said, $"{File}:2 for (i = 1; ; )"]);
        (await Shown(".trace tr")).ShouldBe(["1 n = 5", "2 i = 1"]);
        (await Shown(".trace .at-fault")).ShouldBe(["2 i = 1"]);
        (await Shown(".code .marked")).ShouldBe(["for (i = 1; ; )"]);
        (await Page.GetAttributeAsync(".code .marked", "data-note")).ShouldBe(Said);
    }

    [TestCase("text")]
    [TestCase("markdown")]
    [TestCase("junit")]
    [TestCase("gradescope")]
    public void A_format_has_the_place_the_message_and_the_trace(string format) =>
        ReportFormat.Write(format, Pointing).ShouldSatisfyAllConditions(
            text => text.ShouldContain($"{File}:2"),
            text => text.ShouldContain(Said),
            text => text.ShouldContain("2  i = 1"));

    [Test]
    public void Every_JUnit_case_that_the_line_explains_points_at_it() =>
        XDocument.Parse(JUnitReport.Write(Pointing)).Descendants("testcase")
            .Select(test => (int?)test.Attribute("line")).ShouldBe([2, 2, null]);

    [Test]
    public void Only_the_checks_that_a_line_explains_are_told_together() =>
        Finding.Briefly(Pointing.Tasks[0]).Select(finding => finding.Checks.Count).ShouldBe([2, 1]);

    private static Report Make()
    {
        var example = new Counterexample("Test(5)", "1", "0", ["Step 1"])
        {
            Trace = [new(File, 1, "n = 5"), new(File, 2, "i = 1")],
        };
        CheckReport shown = MadeUp.Lost("small", "Wrong.") with { Counterexample = example };
        TaskReport task = MadeUp.Task("fermat", shown, MadeUp.Lost("large", "Too."), MadeUp.Lost("edges", "Other."));
        return MadeUp.Of(task with { Suspects = [new Suspect(File, 2, Said, ["small", "large"])] }) with
        {
            Files = [new SourceFile(File, "Test(n)\nfor (i = 1; ; )\n")],
        };
    }
}
