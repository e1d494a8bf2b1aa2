using System.Text.RegularExpressions;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Handouts;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Language;

/// <summary>What a student reads must exist in every language, and agree with what is graded.</summary>
[TestFixtureSource(typeof(Words), nameof(Words.Languages))]
public class SheetTests(string language)
{
    private static IEnumerable<string> Tasks => Lab.Syllabus.Tasks.Select(task => task.Id);

    /// <summary>A generated prime is one of many, so that sheet has no table of answers.</summary>
    private static IEnumerable<string> TasksWithCalls =>
        Tasks.Skip(Lab.Syllabus.Core.Count).Except(["prime-generator"]);

    private string FirstPage => Page("README.md");

    private string Guide => Page("GUIDE.md");

    [TestCaseSource(nameof(Tasks))]
    public void A_task_has_a_sheet_that_lists_its_checks_with_their_points(string id)
    {
        var task = Lab.Syllabus.Find(id);

        TaskSheet.Source(task, language).ShouldNotBeNull();
        Sheet(id).ShouldNotContain("<!--");
        Found(Sheet(id), @"^\| `([a-z][a-z0-9-]*)` \| (\d+) \|", "$1 $2")
            .ShouldBe(task.Checks.Select(check => $"{check.Id} {check.Points}"));
    }

    [TestCase("fermat")]
    [TestCase("solovay-strassen")]
    [TestCase("miller-rabin")]
    public void A_sheet_gives_the_rounds_that_its_worked_examples_ask(string task) =>
        Found(Sheet(task), @"^\| (\d+) \| (\d+) \|.* `(\w+)` \|", "TestWithBase($1, $2) = $3")
            .ShouldBe(WorkedExamples(task), ignoreOrder: true);

    [Test]
    public void The_Jacobi_sheet_gives_the_symbols_that_its_worked_examples_ask() =>
        Found(Sheet("jacobi").Replace('−', '-'), @"\((\d+)/(\d+)\) = (-?\d)", "Compute($1, $2) = $3").Distinct()
            .ShouldBe(WorkedExamples("jacobi"), ignoreOrder: true);

    [TestCaseSource(nameof(TasksWithCalls))]
    public void A_further_sheet_gives_the_calls_that_its_worked_examples_ask(string task) =>
        Found(Sheet(task), @"^\| `(\w+\(.*?\))` \| `(.*?)` \|", "$1 = $2")
            .ShouldBe(WorkedExamples(task), ignoreOrder: true);

    [TestCaseSource(nameof(Tasks))]
    public void A_stub_names_its_sheet_and_says_in_its_language_what_each_method_does(string id)
    {
        var task = Lab.Syllabus.Find(id);
        var stub = CSharpStub.Of(task, Words.In(language)).Text;
        var english = new StubComments(task, Words.In(Words.English));
        var own = new StubComments(task, Words.In(language));

        stub.ShouldContain($"sheets/{id}.md");
        stub.Split('\n').ShouldAllBe(line => line.Length <= 120);
        foreach (var method in Contracts.MethodsOf(task.Contract))
        {
            own.Of(method).ShouldNotBeEmpty(method.Name);
            own.Of(method).SequenceEqual(english.Of(method)).ShouldBe(language == Words.English, method.Name);
        }
    }

    [Test]
    public void The_first_page_lists_the_core_tasks_with_their_files_and_points() =>
        Found(FirstPage, @"^\| `([a-z-]+)` \| .* \| `(\w+\.cs)` \| (\d+) \|", "$1 $2 $3").ShouldBe(
            Lab.Syllabus.Core.Select(task => $"{task.Id} {task.FileName} {task.Checks.Sum(check => check.Points)}"));

    [Test]
    public void The_first_page_fits_one_screen() => FirstPage.Split('\n').Length.ShouldBeLessThanOrEqualTo(36);

    [Test]
    public void The_guide_quotes_a_real_failure()
    {
        var quoted = Found(Guide, @"^(MillerRabin\.cs:[^`]+)```", "$1").ShouldHaveSingleItem();
        var report = Shell.Lab5("grade", "reference/samples/as-printed", "--lang", language).Output;

        foreach (var piece in Regex.Split(quoted, @"^.*…$", RegexOptions.Multiline))
        {
            Unwrapped(report).ShouldContain(Unwrapped(piece), Case.Sensitive);
        }

        static string Unwrapped(string text) => Regex.Replace(text, @"\s+", " ");
    }

    [Test]
    public void Every_link_leads_to_a_page_that_a_kit_has()
    {
        var fromSheets = Tasks.Select(Sheet).SelectMany(Links).Select(to => $"sheets/{to}");
        string[] targets = [.. Links(FirstPage + Guide), .. fromSheets];

        targets.ShouldNotBeEmpty();
        targets.ShouldBeSubsetOf([.. Tasks.Select(task => $"sheets/{task}.md"), "sheets/../README.md", "GUIDE.md"]);

        static IEnumerable<string> Links(string page) => Found(page, @"\]\(([^)#]+)", "$1");
    }

    private static IEnumerable<string> Found(string text, string pattern, string form) =>
        Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Result(form));

    private static string[] WorkedExamples(string task)
    {
        string[] examples =
        [
            .. from check in Lab.PublicExam.For(Lab.Syllabus.Find(task)).Checks
               where check.Id == "worked-examples"
               from asked in QuestionRuns.Unpack(check.Questions)
               select $"{asked.Question.Call} = {Value.Shown(asked.Answer)}",
        ];

        // Otherwise a sheet in which no example is found would agree.
        examples.ShouldNotBeEmpty();
        return examples;
    }

    private string Sheet(string id)
    {
        var task = Lab.Syllabus.Find(id);
        return TaskSheet.Write(Rubric.Of([task]).Tasks[0], Lab.PublicExam.For(task), Words.In(language));
    }

    private string Page(string name) => File.ReadAllText(
        Checkout.At(language == Words.English ? $"assignments/{name}" : $"translations/{language}/{name}"));
}
