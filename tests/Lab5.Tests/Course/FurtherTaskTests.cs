using System.Text.RegularExpressions;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Course;

public class FurtherTaskTests
{
    private static readonly string All = string.Join('\n', Tasks.Select(task => $"[tasks.{task}]"));

    private static IEnumerable<string> Tasks => Lab.Syllabus.Further.Select(task => task.Id);

    [Test]
    public void The_reference_gets_10_in_each_of_the_courses_eleven() => Graded.Reference.Grade(All).Tasks.Take(11).Select(task => task.Score).ShouldBe(Enumerable.Repeat(10, 11));

    [TestCase("return default;", "return default;", "return default;", "return default;")]
    [TestCase("return 1;", "return true;", "return (1, 1, 0);", "return [];")]
    [TestCase("return 3;", "return false;", "return (2, 2, 2);", "return [65, 72, 79, 74];")]
    [TestCase("throw new ArgumentException();", "throw new ArgumentException();", "throw new ArgumentException();", "throw new ArgumentException();")]
    public void A_constant_answer_gets_nothing_and_no_name_for_its_values(string number, string truth, string triple, string list)
    {
        var stubs = new Submission("stubs", [.. Lab.Syllabus.Further.Select(task => Lab5.Grading.Running.CSharpStub.Of(task, Lab5.Grading.Language.Words.In("en")))]);
        var report = (stubs with { Files = [.. stubs.Files.Select(file => file with { Text = Answering(file.Text) })] }).Grade(All);

        report.Problems.ShouldBeEmpty();
        report.Score.ShouldBe(0);
        report.Tasks.SelectMany(task => task.Diagnoses).Select(diagnosis => diagnosis.Id).ShouldBeSubsetOf(["edges/no-argument-check"]);

        string Answering(string stub) => Regex.Replace(stub, @"(public (\((?=[^)]*,[^)]*,)|bool|byte|IRead|int|Big).*\s+\{\s+)throw.*", method =>
            method.Groups[1].Value + method.Groups[2].Value switch { "(" => triple, "bool" => truth, "byte" or "IRead" => list, _ => number });
    }

    [TestCaseSource(nameof(Tasks))]
    public void Another_seed_changes_every_check_but_the_worked_examples(string id)
    {
        var task = Lab.Syllabus.Find(id);
        var asked = Questions(task).Select(item => item.Question).ToHashSet();
        task.Checks.Where(check => check.Questions(new Dice("a test's seed")).All(asked.Contains)).Select(check => check.Id).ShouldBe(["worked-examples"]);
    }

    /// <summary>A fault in a text would only show once a student fails on that very question, and would leave them with no score.</summary>
    [TestCaseSource(nameof(Tasks))]
    public void Every_question_has_a_short_working_in_every_language(string id)
    {
        var task = Lab.Syllabus.Find(id);
        foreach (var (language, (question, answer)) in Words.Languages.SelectMany(language => Questions(task).Select(item => (language, item))))
        {
            task.Working(new Attempt("", question, answer, new Answer(AnswerKind.Timeout)), Words.In(language)).Count().ShouldBeInRange(1, 12, question.Text);
        }
    }

    [Test]
    public void ModPow_is_forbidden_in_the_power_task_alone()
    {
        var report = Graded.Reference.Edited("ModularPower.cs", "return y;", "return BigInteger.ModPow(a, exponent, n);").Grade("[tasks.modular-power]\n[tasks.legendre]");
        report.Task("modular-power").Checks.ShouldAllBe(check => check.Status == Status.Forbidden);
        report.Task("legendre").Score.ShouldBe(10);
    }

    [TestCase("int m = BlockLength(n);", "int m = 3;", "encrypt")]
    [TestCase("block, d, n)", "block, d + 1, n)", "decrypt")]
    public void Encrypt_and_Decrypt_are_judged_on_their_own(string right, string wrong, string check) =>
        Graded.Reference.Edited("Rsa.cs", right, wrong).Grade("[tasks.rsa]").Failed().ShouldBe(["rsa/worked-examples", $"rsa/{check}", $"rsa/{check}-large"]);

    [Test]
    public void A_task_that_calls_a_wrong_one_is_sent_back_to_it()
    {
        var report = Graded.Reference.Edited("LegendreSymbol.cs", "r == p - 1 ? -1 : (int)r", "new Jacobi().Compute(a, p)").Edited("Jacobi.cs", "s = -s;", "")
            .Grade("[tasks.jacobi]\n[tasks.legendre]");
        report.Task("legendre").Advice.ShouldContain("mend that first");
        report.Task("legendre").Diagnoses.ShouldBeEmpty();
    }

    [Test]
    public void A_generator_with_its_own_randomness_gets_nothing_and_the_same_report_each_time()
    {
        var own = Graded.Reference.Edited("PrimeGenerator.cs", "random.Between(2, n - 2)", "2 + (Random.Shared.NextInt64() % (n - 3))")
            .Edited("PrimeGenerator.cs", "random.Between(least, (2 * least) - 1)", "(least + (Random.Shared.NextInt64() % least))");
        var report = own.Grade("[tasks.prime-generator]");
        report.Score.ShouldBe(0);
        report.Check("prime-generator", "small-numbers").Message.ShouldBe("Generate(8, random) drew nothing from random.");
        JsonReport.Write(own.Grade("[tasks.prime-generator]")).ShouldBe(JsonReport.Write(report));
    }

    private static IEnumerable<(Question Question, string Answer)> Questions(LabTask task) => Lab.PublicExam.For(task).Checks.SelectMany(check => QuestionRuns.Unpack(check.Questions));
}
