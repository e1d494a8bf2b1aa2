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
    private const string Refusal = "throw new ArgumentException()";

    private static readonly string All = string.Join('\n', Tasks.Select(task => $"[tasks.{task}]"));

    private static IEnumerable<string> Tasks => Lab.Syllabus.Further.Select(task => task.Id);

    [Test]
    public void The_reference_gets_10_in_each_of_the_eleven() =>
        Graded.Reference.Grade(All).Tasks.Select(task => task.Score).ShouldBe(Enumerable.Repeat(10, 11));

    [TestCase("default", "default", "default", "default")]
    [TestCase("1", "true", "(1, 1, 0)", "[]")]
    [TestCase("3", "false", "(2, 2, 2)", "[65, 72, 79, 74]")]
    [TestCase(Refusal, Refusal, Refusal, Refusal)]
    public void A_constant_answer_gets_nothing_and_no_name_for_its_values(
        string number, string truth, string triple, string list)
    {
        const string Method = @"(public (\((?=[^)]*,[^)]*,)|bool|byte|IRead|int|Big).*\s+\{\s+)throw.*";
        var stubs = Lab.Syllabus.Further.Select(task => CSharpStub.Of(task, Words.In("en")));
        var files = stubs.Select(stub => stub with { Text = Regex.Replace(stub.Text, Method, Answering) });
        var report = new Submission("constant", [.. files]).Grade(All);

        report.Problems.ShouldBeEmpty();
        report.Tasks.SelectMany(task => task.Checks).ShouldAllBe(check => check.Status == Status.Failed);
        report.Tasks.SelectMany(task => task.Diagnoses).ShouldAllBe(named => named.Id == "edges/no-argument-check");

        string Answering(Match method)
        {
            var value = method.Groups[2].Value switch
            {
                "(" => triple,
                "bool" => truth,
                "byte" or "IRead" => list,
                _ => number,
            };
            return method.Groups[1].Value + (value == Refusal ? $"{value};" : $"return {value};");
        }
    }

    [TestCaseSource(nameof(Tasks))]
    public void Another_seed_changes_every_check_but_the_worked_examples(string id)
    {
        var task = Lab.Syllabus.Find(id);
        var asked = Questions(task).Select(item => item.Question).ToHashSet();
        var unchanged = task.Checks.Where(check => check.Questions(new Dice("a test's seed")).All(asked.Contains));

        unchanged.Select(check => check.Id).ShouldBe(["worked-examples"]);
    }

    /// <summary>A fault in a text would leave a student who fails on that very question with no score.</summary>
    [TestCaseSource(nameof(Tasks))]
    public void Every_question_has_a_short_working_in_every_language(string id)
    {
        var task = Lab.Syllabus.Find(id);
        foreach (var (question, answer) in Questions(task))
        {
            var attempt = new Attempt("", question, answer, new Answer(AnswerKind.Timeout));
            foreach (var words in Words.Languages.Select(Words.In))
            {
                task.Working(attempt, words).Count().ShouldBeInRange(1, 12, question.Text);
            }
        }
    }

    [Test]
    public void ModPow_is_forbidden_in_the_power_task_alone()
    {
        var report = Graded.Reference
            .Edited("ModularPower.cs", "return y;", "return BigInteger.ModPow(a, exponent, n);")
            .Grade("[tasks.modular-power]\n[tasks.legendre]");

        report.Task("modular-power").Checks.Select(check => check.Status).Distinct().ShouldBe([Status.Forbidden]);
        report.Task("legendre").Score.ShouldBe(10);
    }

    [TestCase("int m = BlockLength(n);", "int m = 3;", "encrypt")]
    [TestCase("block, d, n)", "block, d + 1, n)", "decrypt")]
    public void Encrypt_and_Decrypt_are_judged_on_their_own(string right, string wrong, string check) =>
        Graded.Reference.Edited("Rsa.cs", right, wrong).Grade("[tasks.rsa]").Failed()
            .ShouldBe(["rsa/worked-examples", $"rsa/{check}", $"rsa/{check}-large"]);

    [Test]
    public void A_task_that_calls_a_wrong_one_is_sent_back_to_it()
    {
        var report = Graded.Reference
            .Edited("LegendreSymbol.cs", "r == p - 1 ? -1 : (int)r", "new Jacobi().Compute(a, p)")
            .Edited("Jacobi.cs", "s = -s;", "")
            .Grade("[tasks.jacobi]\n[tasks.legendre]");

        report.Task("legendre").Advice.ShouldContain("mend that first");
        report.Task("legendre").Diagnoses.ShouldBeEmpty();
    }

    [Test]
    public void A_generator_with_its_own_randomness_gets_nothing_and_the_same_report_each_time()
    {
        const string Own = "Random.Shared.NextInt64()";
        var own = Graded.Reference
            .Edited("PrimeGenerator.cs", "random.Between(2, n - 2)", $"2 + ({Own} % (n - 3))")
            .Edited("PrimeGenerator.cs", "random.Between(least, (2 * least) - 1)", $"(least + ({Own} % least))");
        var report = own.Grade("[tasks.prime-generator]");

        report.Score.ShouldBe(0);
        report.Check("prime-generator", "small-numbers").Message
            .ShouldBe("Generate(8, random) drew nothing from random.");
        JsonReport.Write(own.Grade("[tasks.prime-generator]")).ShouldBe(JsonReport.Write(report));
    }

    private static IEnumerable<(Question Question, string Answer)> Questions(LabTask task) =>
        Lab.PublicExam.For(task).Checks.SelectMany(check => QuestionRuns.Unpack(check.Questions));
}
