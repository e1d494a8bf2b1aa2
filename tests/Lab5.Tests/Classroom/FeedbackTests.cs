using System.IO.Compression;
using System.Net;
using Lab5.Classroom;
using Lab5.Classroom.Worksheets;
using Lab5.Grading.Reports;
using Lab5.Tests.Submissions;
using static Lab5.Tests.Classroom.MoodleSite;

namespace Lab5.Tests.Classroom;

public class FeedbackTests : ClassTest
{
    private static readonly string Participants = Header + Row(11, "Sample_One / <b>") + Row(12, "Образец Два");

    private ClassRun Naming => Plain with { Grade = (work, token) => WithMistake(Grade(work, token)) };

    [Test]
    public void Each_participant_gets_their_own_page([Values] bool withWorksheet)
    {
        SendToMoodle();
        Run(Plain with { Worksheet = withWorksheet ? Sheet(Participants) : null });
        Dictionary<int, string> pages = ImportFeedback(Temp.At("out/feedback.zip"));
        pages.Keys.ShouldBe([11, 12]);
        pages[11].ShouldBe(File.ReadAllText(Temp.At("out/reports/Sample-One-b-11.html")));
        pages[12].ShouldBe(File.ReadAllText(Temp.At("out/reports/Образец-Два-12.html")));
    }

    [TestCase("One_11_assignsubmission_file")]
    [TestCase("One_11_assignsubmission_file_")]
    [TestCase("4101-77 - Sample A - Dec 14, 2026 905 AM")]
    public void A_page_goes_back_in_a_folder_named_as_the_site_named_it(string folder)
    {
        Send(($"{folder}/A.cs", 1));
        Run();
        using ZipArchive zip = ZipFile.OpenRead(Temp.At("out/feedback.zip"));
        zip.Entries.Single().FullName.ShouldBe($"{folder}/feedback.html");
    }

    [Test]
    public void The_run_ends_with_the_uploads_and_the_grades_come_first()
    {
        SendToMoodle();
        Run(Plain with { Worksheet = Sheet(Participants) }).Lines.TakeLast(3).ShouldBe(
        [
            "To hand back in Moodle, in this order:",
            "  1. In the assignment's actions choose 'Upload grading worksheet', and give it worksheet.csv.",
            "  2. Then choose 'Upload multiple feedback files in a zip', and give it feedback.zip.",
        ]);
    }

    [Test]
    public void The_comment_has_the_score_by_task_and_the_mistakes()
    {
        SendToMoodle();
        Run(Naming with { Worksheet = Sheet(Participants) });
        WebUtility.HtmlDecode(Comments()[0])
            .ShouldStartWith("Score: 76 of 100. fermat 20/20, jacobi 56/80. jacobi: For a < 0, add n ≡ 0. [lab5 ");
    }

    [Test]
    public void A_later_run_replaces_its_own_comment_and_never_the_instructors(
        [Values("Seen.", "{0} Seen.", "Seen. {0}", "Seen. [lab5 123abc]")] string instructors)
    {
        SendToMoodle();
        Run(Naming with { Worksheet = Sheet(Participants) });

        // Moodle exports a comment as plain text.
        string[] first = [.. Comments().Select(WebUtility.HtmlDecode)];
        string edited = instructors.Replace("{0}", first[1]);
        string again = Header + WithComment(Row(11, "Sample One"), first[0]);
        again += WithComment(Row(12, "Образец Два"), edited);
        Send(("Sample One b_11_assignsubmission_file/A.cs", 90));
        Said(Run(Plain with { Worksheet = Sheet(again) })).ShouldContain("your own comment:\n  Образец Два (12)\n\n");
        Comments()[0].ShouldStartWith("Score: 90 of 100.");
        Comments()[1].ShouldBe(edited);

        static string WithComment(string row, string comment) => $"{row.TrimEnd()}\"{comment}\"\n";
    }

    [Test]
    public void A_letter_that_the_worksheets_code_page_lacks_is_not_lost()
    {
        SendToMoodle();
        var worksheet = Worksheet.Read(Temp.Write("w.csv", Packing.Page(1251).GetBytes(Participants)), null);
        Run(Naming with { Worksheet = worksheet });
        WebUtility.HtmlDecode(Files()["worksheet.csv"]).ShouldContain("add n ≡ 0.");
    }

    [Test]
    public void Canvas_gets_a_table_of_comments_and_no_zip()
    {
        Send(("one_11_901_A.cs", 76));
        Said(Run()).ShouldContain("In SpeedGrader");
        Csv(Temp.At("out/comments.csv"))[1]
            .ShouldBe(["one", "11", "76", "Score: 76 of 100. fermat 20/20, jacobi 56/80.", "reports/one-11.html"]);
        Files().Keys.ShouldNotContain("feedback.zip");
    }

    private static Report WithMistake(Report report)
    {
        var mistake = new Diagnosis("jacobi/negative", "For a < 0, add n ≡ 0.", "all");
        return report with { Tasks = [report.Tasks[0], report.Tasks[1] with { Diagnoses = [mistake] }] };
    }

    private void SendToMoodle() =>
        Send(("Sample One b_11_assignsubmission_file/A.cs", 76), ("Образец Два_12_assignsubmission_file/A.cs", 25));

    private string[] Comments() => [.. ImportGrades(Temp.At("out/worksheet.csv")).Values.Select(row => row.Comment)];
}
