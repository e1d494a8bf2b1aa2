using Lab5.Classroom.Finals;
using Lab5.Classroom.Similarity;
using Lab5.Classroom.Students;
using Lab5.Formats;
using Lab5.Formats.Overview;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;
using Microsoft.Playwright;
using static Lab5.Tests.Formats.MadeUp;

namespace Lab5.Tests.Formats;

/// <summary>The final score on a student's page, and similar work on the dashboard.</summary>
public class AfterGradesPageTests : Chromium
{
    private static readonly Words English = Words.In("en");

    [Test]
    public async Task A_students_page_shows_each_step_to_the_final_score_and_the_reason()
    {
        var adjustment = new Adjustment(50, null, null, "<img src=x> Extra work.");
        var score = new FinalScore(15, 60, new Lateness(2), 20, adjustment);
        await Open(StudentPage.Write(Mixed(), score.Steps(English)));

        (await Shown(".total, #final li, #final p")).ShouldBe(
        [
            "60 / 60",
            "Earned in the checks 15",
            "2 days late: 20% off 12",
            "Added by the instructor: 50 62",
            "Kept within 0 and 60 60",
            "Final 60 / 60",
            "Reason: <img src=x> Extra work.",
        ]);
        await ShouldBeAccessible(320, ColorScheme.Dark);
    }

    [Test]
    public async Task The_dashboard_sets_the_methods_of_a_pair_side_by_side_as_text()
    {
        const string Method = "int F(int a)\n{\n    Log(\"<img src=x>\");\n    return a * a + a * 2 + a * 3 + 4;\n}\n";
        const string Copy = "void G() { }\nint H(int b)\n{\n    return b * b + b * 2 + b * 3 + 4;\n}\n";
        var pair = new PairView("a", Markup, SideBySide.Of([new SourceFile("A.cs", Method)], [new("B.cs", Copy)]));
        ClassRow row = Row("a", Task("fermat", Passed("small")));
        var group = new SimilarView(1, [new SimilarMember(row, Markup)], [pair]);
        await Open(Dashboard.Write([row], [new ChangedScore(row, "5", "4", Markup)], [group], English));

        await ShouldBeAccessible(320, ColorScheme.Light);
        (await Page.Locator("img").CountAsync()).ShouldBe(0);
        (await Shown(".sides .path")).ShouldBe(["A.cs:1", "B.cs:2"]);
        var marked = await Shown(".sides mark");
        marked.ShouldBe(["return a * a + a * 2 + a * 3 + 4;", "return b * b + b * 2 + b * 3 + 4;"]);
    }
}
