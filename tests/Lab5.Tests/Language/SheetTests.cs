using System.Text.RegularExpressions;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Language;

/// <summary>What a student reads must exist in every language, and agree with what is graded.</summary>
[TestFixtureSource(typeof(Words), nameof(Words.Languages))]
public class SheetTests(string language)
{
    private static IEnumerable<string> Tasks => Lab.Syllabus.Tasks.Select(task => task.Id);

    /// <summary>A generated prime is one of many, so that sheet has no table of answers.</summary>
    private static IEnumerable<string> TasksWithCalls => Lab.Syllabus.Further.Select(task => task.Id).Except(["prime-generator"]);

    [TestCaseSource(nameof(Tasks))]
    public void A_sheet_lists_its_tasks_checks_with_their_points(string task) =>
        Found(Read($"sheets/{task}.md"), @"^\| `([a-z][a-z0-9-]*)` \| (\d+) \|", "$1 $2")
            .ShouldBe(Lab.Syllabus.Find(task).Checks.Select(check => $"{check.Id} {check.Points}"));

    [TestCase("fermat")]
    [TestCase("solovay-strassen")]
    [TestCase("miller-rabin")]
    public void A_sheet_gives_the_rounds_that_its_worked_examples_ask(string task) =>
        Found(Read($"sheets/{task}.md"), @"^\| (\d+) \| (\d+) \|.* `(\w+)` \|", "TestWithBase($1, $2) = $3").ShouldBe(WorkedExamples(task), ignoreOrder: true);

    [Test]
    public void The_Jacobi_sheet_gives_the_symbols_that_its_worked_examples_ask() =>
        Found(Read("sheets/jacobi.md").Replace('−', '-'), @"\((\d+)/(\d+)\) = (-?\d)", "Compute($1, $2) = $3").Distinct().ShouldBe(WorkedExamples("jacobi"), ignoreOrder: true);

    [TestCaseSource(nameof(TasksWithCalls))]
    public void A_further_sheet_gives_the_calls_that_its_worked_examples_ask(string task) =>
        Found(Read($"sheets/{task}.md"), @"^\| `(\w+\(.*?\))` \| `(.*?)` \|", "$1 = $2").ShouldBe(WorkedExamples(task), ignoreOrder: true);

    [TestCaseSource(nameof(Tasks))]
    public void A_stub_names_its_sheet_and_differs_from_the_English_one_in_comments_alone(string id)
    {
        var task = Lab.Syllabus.Find(id);
        var path = $"{(Lab.Syllabus.Core.Contains(task) ? "Solution" : "further")}/{task.FileName}";

        Read(path).ShouldContain($"sheets/{id}.md");
        Code(Read(path)).ShouldBe(Code(File.ReadAllText(Checkout.At($"assignments/{path}"))));

        static string Code(string source) => Regex.Replace(source, @"(\s|//.*|/\*[\s\S]*?\*/)+", " ");
    }

    [Test]
    public void The_first_page_lists_the_core_tasks_with_their_files_and_points() =>
        Found(Read("README.md"), @"^\| `([a-z-]+)` \| .* \| `(\w+\.cs)` \| (\d+) \|", "$1 $2 $3")
            .ShouldBe(Lab.Syllabus.Core.Select(task => $"{task.Id} {task.FileName} {task.Checks.Sum(check => check.Points)}"));

    [Test]
    public void The_first_page_names_every_further_task() =>
        Lab.Syllabus.Further.Select(task => task.Id).ShouldBeSubsetOf(Found(Read("README.md"), "`([a-z-]+)`", "$1"));

    [Test]
    public void The_first_page_quotes_a_real_failure()
    {
        var quoted = Found(Read("README.md"), "^(✗[^`]+)```", "$1").ShouldHaveSingleItem();

        Unwrapped(Shell.Lab5("grade", "reference/samples/as-printed", "--lang", language).Output).ShouldContain(Unwrapped(quoted), Case.Sensitive);

        static string Unwrapped(string text) => Regex.Replace(text, @"\s+", " ");
    }

    [Test]
    public void Every_link_leads_to_a_sheet_so_that_it_works_in_a_kit()
    {
        string[] sheets = [.. Tasks.Select(task => $"sheets/{task}.md")];
        string[] targets = [.. Links("README.md"), .. sheets.SelectMany(Links).Select(link => $"sheets/{link}")];

        targets.ShouldNotBeEmpty();
        targets.ShouldBeSubsetOf([.. sheets, "sheets/../README.md"]);

        IEnumerable<string> Links(string page) => Found(Read(page), @"\]\(([^)#]+)", "$1");
    }

    private static IEnumerable<string> Found(string text, string pattern, string form) =>
        Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Result(form));

    private static IEnumerable<string> WorkedExamples(string task) =>
        QuestionRuns.Unpack(Lab.PublicExam.For(Lab.Syllabus.Find(task)).Checks.Single(check => check.Id == "worked-examples").Questions)
            .Select(asked => $"{asked.Question.Call} = {Value.Shown(asked.Answer)}");

    private string Read(string path) => File.ReadAllText(Checkout.At(language == Words.English ? $"assignments/{path}" : $"translations/{language}/{path}"));
}
