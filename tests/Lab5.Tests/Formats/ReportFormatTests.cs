using System.Xml.Linq;
using Lab5.Formats;
using Lab5.Grading;

namespace Lab5.Tests.Formats;

public class ReportFormatTests
{
    [Test]
    public void There_are_seven_formats_and_another_name_is_refused_with_them() =>
        Should.Throw<InputException>(() => ReportFormat.Write("pdf", MadeUp.Mixed())).Message
            .ShouldEndWith("text, json, html, junit, markdown, gradescope, classroom50.");

    [Test]
    public void A_student_cannot_command_the_log_or_the_terminal(
        [Values("text", "html", "junit", "markdown", "gradescope", "classroom50")] string format)
    {
        var written = ReportFormat.Write(format, MadeUp.Quoting(MadeUp.Markup));

        MadeUp.Commands(written).ShouldBeEmpty();
        written.Where(letter => char.IsControl(letter) && letter is not ('\n' or '\t')).ShouldBeEmpty();
    }

    [Test]
    public void Under_GitHub_Actions_standard_output_is_still_only_the_report()
    {
        using var folder = new TempFolder();
        var grade = Shell.Command("dotnet", Shell.Tool, "grade", "reference/samples/as-printed", "--format", "junit");
        grade.Environment["GITHUB_ACTIONS"] = "true";
        grade.Environment["GITHUB_WORKSPACE"] = Checkout.Root;
        grade.Environment["GITHUB_STEP_SUMMARY"] = folder.At("summary.md");

        var ran = Shell.Run(grade);

        ran.ExitCode.ShouldBe(0, ran.ToString());
        var suites = XDocument.Parse(ran.Output).Descendants("testsuite");
        suites.Select(suite => (int)suite.Attribute("failures") > 0).ShouldBe([false, false, true, true]);
        const string Place = @"file=reference/samples/as-printed/.*MillerRabin\.cs,line=27";
        ran.Errors.ShouldMatch($@"(?m)^::error .*{Place}::.*TestWithBase\(17, 2\)");
        File.ReadAllText(folder.At("summary.md")).ShouldContain("TestWithBase(17, 2)");
    }
}
