using Lab5.Classroom;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Tests.Classroom;

namespace Lab5.Tests.Stored;

/// <summary>
/// The files in <c>saved</c> are as version 1 wrote them, and instructors have others like them.
/// Never write them again: a new version of a format gets new files beside them.
/// </summary>
public class SavedFileTests
{
    private static readonly string Saved = Checkout.At("tests/Lab5.Tests/Stored/saved");

    [Test]
    public void An_exam_still_grades()
    {
        var exam = ExamFile.Read(Path.Combine(Saved, "v1.exam.json"));
        Graded.Core.Grade(Graded.FermatAlone, exam).Score.ShouldBe(20);

        // 2³⁴⁰ ≡ 1 (mod 341), and 3³⁴⁰ ≡ 56.
        var report = Graded.Core.Edited("Fermat.cs", "r == 1", "r == 1 || r == 56").Grade(Graded.FermatAlone, exam);
        report.Check("fermat", "worked-examples").Counterexample.Call.ShouldBe("TestWithBase(341, 3)");
    }

    [Test]
    public void A_rubric_still_opens()
    {
        var rubric = Rubric.Named(Path.Combine(Saved, "v1.rubric.toml"), Lab.Syllabus);
        (rubric.Language, rubric.Limits).ShouldBe(("ru", new Limits(0.5, 128, 20)));
        rubric.Tasks.Select(counted => (counted.Task.Id, counted.Points.Values.Sum()))
            .ShouldBe([("fermat", 28), ("jacobi", 25)]);
        rubric.Code.Allow.ShouldBe(["System.Environment.ProcessId"]);
        rubric.Tasks[0].Code.Forbid.ShouldBe(["System.Numerics.BigInteger.ModPow"]);
    }

    [Test]
    public void A_report_still_opens()
    {
        var report = JsonReport.Read(File.ReadAllText(Path.Combine(Saved, "class/results/sample-01.json")), "report");
        (report.Submission, report.Score, report.MaxScore).ShouldBe(("sample-01", 2, 4));
        report.Check("fermat", "edges").Status.ShouldBe(Status.Failed);
    }

    [Test]
    public void A_class_folder_still_gives_its_grades()
    {
        using var temp = new TempFolder();
        ClassMerge.Run([Path.Combine(Saved, "class")], temp.At("merged"), worksheet: null);
        ClassTest.Csv(temp.At("merged/grades.csv")).Select(row => $"{row[0]} {row[2]}")
            .ShouldBe(["student score", "sample-01 2", "sample-02 "]);
    }

    [TestCase("v1.exam.json")]
    [TestCase("v1.rubric.toml")]
    [TestCase("class/results/sample-01.json")]
    [TestCase("class/lab5-class.json")]
    public void A_newer_version_is_refused_by_name(string file)
    {
        using var temp = new TempFolder();
        temp.Copy(Saved, ".");
        var text = File.ReadAllText(temp.At(file))
            .Replace("\"schemaVersion\": 1", "\"schemaVersion\": 2", StringComparison.Ordinal)
            .Replace("version = 1", "version = 2", StringComparison.Ordinal);
        const string Refusal = "has format version 2, and this lab5 reads up to 1. Install a newer lab5.";
        var path = temp.Write(file, text);
        Should.Throw<InputException>(() => _ = file switch
        {
            "v1.exam.json" => ExamFile.Read(path),
            "v1.rubric.toml" => Rubric.Named(path, Lab.Syllabus),
            "class/lab5-class.json" => ClassMerge.Run([temp.At("class")], temp.At("merged"), worksheet: null),
            _ => (object)JsonReport.Read(text, path),
        }).Message.ShouldMatch($"{Path.GetFileName(file)}.* {Refusal}");
    }
}
