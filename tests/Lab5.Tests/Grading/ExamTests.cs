using CsCheck;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Grading;

public class ExamTests
{
    [Test]
    public void Packed_questions_unpack_to_themselves()
    {
        var arguments = Gen.OneOf<object>(0, 1, 2, int.MaxValue, long.MaxValue, new[] { 1, 2 });
        var asked = Gen.Select(Gen.OneOf("A", "B"), Gen.Int[-2, 3], arguments, Gen.OneOf("0", "-1", "[1,2]", "null"))
            .Select((method, first, second, answer) => (Question.Of(method, first, second), answer));
        asked.List[0, 40].Sample(
            items => QuestionRuns.Unpack(QuestionRuns.Pack(items)).ShouldBe(items),
            seed: "0N0XIzNsQ0O2",
            iter: 500,
            threads: 1);
    }

    [Test]
    public void A_saved_exam_opens_whatever_its_line_ends_and_is_refused_once_an_answer_is_changed()
    {
        using var folder = new TempFolder();
        var json = ExamFile.Write(Lab.PublicExam);
        var resaved = folder.Write("a.json", "\uFEFF" + json.ReplaceLineEndings("\r\n"));
        ExamFile.Read(resaved).Hash.ShouldBe(Lab.PublicExam.Hash);
        var changed = folder.Write("b.json", json.Replace("= Composite", "= ProbablyPrime", StringComparison.Ordinal));
        Should.Throw<InputException>(() => ExamFile.Read(changed)).Message.ShouldContain("hash does not fit");
    }

    [TestCase("", "is not an exam")]
    [TestCase("[]", "has no schemaVersion")]
    [TestCase("{\"schemaVersion\": 1}", "is not an exam")]
    [TestCase("{\"schemaVersion\": 1, \"hash\": \"\", \"seed\": \"\", \"tasks\": [null]}", "damaged")]
    [TestCase("{\"schemaVersion\": 2}", "Install a newer lab5")]
    public void What_is_no_exam_is_refused(string json, string message)
    {
        using var folder = new TempFolder();
        Should.Throw<InputException>(() => ExamFile.Read(folder.Write("e.json", json))).Message.ShouldContain(message);
    }

    [Test]
    public void An_exam_that_lacks_a_counted_task_or_check_gives_no_score()
    {
        var fermat = Lab.PublicExam.Tasks[0];
        RefusalOf(fermat, rubric: "").ShouldContain("no task 'jacobi'");
        RefusalOf(fermat with { Checks = [.. fermat.Checks.SkipLast(1)] }, Graded.FermatAlone)
            .ShouldContain("no check 'edges'");

        static string RefusalOf(ExamTask only, string rubric) =>
            Should.Throw<InputException>(() => Graded.Core.Grade(rubric, ExamFile.Seal("s", [only]))).Message;
    }

    [TestCase(
        "fermat.base-2-pseudoprimes",
        "341 561 645 1105 1387 1729 1905 2047 2465 2701 2821 3277 4033 4369 4371 4681 5461 6601 7957 8321 8481 8911")]
    [TestCase("solovay-strassen.base-2-pseudoprimes", "561 1105 1729 1905 2047 2465 3277 4033 4681 6601 8321 8481")]
    [TestCase("miller-rabin.base-2-pseudoprimes", "2047 3277 4033 4681 8321")]
    [TestCase("fermat.liars-of-221", "18 21 38 47 64 86 103 118 135 157 174 183 200 203")]
    [TestCase("solovay-strassen.liars-of-221", "21 47 103 118 174 200")]
    [TestCase("miller-rabin.liars-of-221", "21 47 174 200")]
    public void A_golden_snapshot_holds_the_known_values(string name, string values) =>
        File.ReadAllLines(Checkout.At($"assignments/Checks/Snapshots/{name}.verified.txt"))[2..]
            .ShouldBe(values.Split(' '));
}
