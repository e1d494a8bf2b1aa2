using System.Text.Json.Nodes;
using System.Xml.Linq;
using Lab5.Formats;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using Markdig;

namespace Lab5.Tests.Formats;

/// <summary>Texts and lists on their way from an exam through the worker into each format.</summary>
public class TextValueTests : Chromium
{
    private const string Key = "BCDEFGHIJKLMNOPQRSTUVWXYZA";
    private const string Awkward = "a  \"'\\\r\n<b>*`é Ж🎲%41;,.=|";
    private const string Literal = """
        "a \u0020\"'\\\r\n<b>*`é Ж🎲%41;,.=|"
        """;

    private const string Wanted = """
        "b \u0020\"'\\\r\n<c>*`é Ж🎲%41;,.=|"
        """;

    private static readonly Words English = Words.In(Words.English);

    /// <summary>An exam that was saved and opened again, and a cipher that gives its text back.</summary>
    private static readonly Lazy<Report> Echoed = new(() =>
    {
        string expected = Value.Of("b  \"'\\\r\n<c>*`é Ж🎲%41;,.=|");
        string[] lines = [.. QuestionRuns.Pack([(Question.Of("Encrypt", Awkward, Key), expected)])];
        LabTask task = Lab5.Course.Lab.Syllabus.Find("substitution-cipher");
        var asked = new ExamTask(task.Id, [.. task.Checks.Select(check => new ExamCheck(check.Id, lines))], []);
        Exam exam = ExamFile.Parse(ExamFile.Write(ExamFile.Seal("a seed", [asked])), "exam.json");
        var echoing = Graded.Reference.Edited(task.FileName, "text.Select(Replaced)", "text");
        return echoing.Grade($"[tasks.{task.Id}]", exam);
    });

    [Test]
    public void A_text_comes_back_from_the_worker_as_it_left_the_exam()
    {
        Counterexample example = Echoed.Value.Tasks[0].Checks[0].Counterexample;

        (example.Call, example.Expected, example.Actual).ShouldBe(($"Encrypt({Literal}, \"{Key}\")", Wanted, Literal));
    }

    [TestCase("text"), TestCase("json"), TestCase("gradescope"), TestCase("junit")]
    public void A_format_shows_the_text_as_a_literal(string format)
    {
        string written = ReportFormat.Write(format, Echoed.Value);
        string read = format switch
        {
            "text" => string.Join(' ', written.Split('\n', StringSplitOptions.TrimEntries)),
            "junit" => XDocument.Parse(written).Root.Value,
            _ => TextsOf(JsonNode.Parse(written)),
        };

        read.ShouldContain(Literal, Case.Sensitive);
        read.ShouldContain(Wanted, Case.Sensitive);
    }

    [TestCase("html"), TestCase("markdown")]
    public async Task A_browser_shows_the_text_as_a_literal(string format)
    {
        string written = ReportFormat.Write(format, Echoed.Value);
        await Open(format == "html" ? written : "<meta charset=utf-8>" + Markdown.ToHtml(written));

        (await Page.InnerTextAsync("body")).ShouldContain($"returned {Literal}, but the answer is {Wanted}.");
    }

    [TestCase("[1,2,3,4,5,6,7,0,9]", "They first differ at index 7, where you have 0 for 8.")]
    [TestCase("[1,2,3]", "Yours ends too early, before index 3.")]
    [TestCase("[1,2,3,4,5,6,7,8,9,0]", "Yours should end before index 9.")]
    [TestCase("null", "but the answer is [1, 2, 3, 4, 5, 6, 7, 8, 9].")]
    public void A_long_wrong_list_is_told_where_it_first_differs(string actual, string end) =>
        Message("[1,2,3,4,5,6,7,8,9]", actual).ShouldEndWith(end);

    [Test]
    public void A_long_wrong_text_is_told_its_first_wrong_character_whole() =>
        Message(Value.Of(Key + "🎲"), Value.Of(Key + "🎳"))
            .ShouldEndWith("index 26, where you have \"🎳\" for \"🎲\".");

    [Test]
    public void A_short_wrong_list_needs_no_index() =>
        Message("[1,2]", "[1,3]").ShouldBe("F() returned [1, 3], but the answer is [1, 2].");

    [Test]
    public void The_screen_shortens_a_list_of_over_24_items_and_a_report_one_of_over_256()
    {
        LongNumbers.Shorten(ListTo(24), English).ShouldBe(ListTo(24));
        LongNumbers.Shorten($"F({ListTo(25)}, 7)", English).ShouldBe("F([1, 2, 3, 4, 5, 6, …, 24, 25] (25 items), 7)");
        (LongNumbers.AnyIn(ListTo(24)), LongNumbers.AnyIn(ListTo(25))).ShouldBe((false, true));
        LongValues.ForReport(ListTo(256), English).ShouldBe(ListTo(256));
        LongValues.ForReport(ListTo(257), English).ShouldBe("[1, 2, 3, 4, 5, 6, …, 256, 257] (257 items)");

        static string ListTo(int last) => $"[{string.Join(", ", Enumerable.Range(1, last))}]";
    }

    [Test]
    public void A_report_shortens_a_text_of_over_256_characters_between_its_escapes()
    {
        string call = Question.Of("F", new string('"', 300), "key").Call;

        LongValues.ForReport(call, English).ShouldBe($"F(\"{Quotes(24)}\"…\"{Quotes(8)}\" (300 characters), \"key\")");

        static string Quotes(int count) => string.Concat(Enumerable.Repeat("\\\"", count));
    }

    [Test]
    public void An_exam_writes_a_long_list_by_its_repeats_and_reads_it_whole()
    {
        int[] periodic = [.. Enumerable.Range(0, 300).Select(i => (i % 3) - 1)];
        int[] sparse = [5, .. new int[298], 7];
        int[] plain = [.. Enumerable.Range(0, 300)];
        (Question, string)[] asked =
            [(Question.Of("F", periodic, "{1}x2"), Value.Of(sparse)), (Question.Of("G", plain), "[1,1]")];

        string[] lines = [.. QuestionRuns.Pack(asked)];

        lines.ShouldBe(["F [{-1,0,1}x100] '%7B1%7Dx2' = [5,{0}x298,7]", $"G {Value.Of(plain)} = [1,1]"]);
        QuestionRuns.Unpack(lines).ShouldBe(asked);
    }

    private static string Message(string expected, string actual)
    {
        var attempt = new Attempt("", Question.Of("F"), expected, new Answer(AnswerKind.Value, actual));
        return Objection.WrongAnswer.Message(attempt, English);
    }

    private static string TextsOf(JsonNode node) => node switch
    {
        JsonObject members => string.Join('\n', members.Select(member => TextsOf(member.Value))),
        JsonArray items => string.Join('\n', items.Select(TextsOf)),
        _ => $"{node}",
    };
}
