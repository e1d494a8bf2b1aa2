using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Course;

/// <summary>The seven tasks that the rubric "all" adds. The audit holds their mistakes and their variant.</summary>
public class ExtraTaskTests
{
    private const string Keyboard = "QWERTYUIOPASDFGHJKLZXCVBNM";

    private static IEnumerable<string> Tasks => Lab.Syllabus.Extra.Select(task => task.Id);

    [TestCase("core", 4, 100), TestCase("full", 15, 210), TestCase("all", 22, 280)]
    public void A_rubric_counts_its_tasks_and_points(string name, int tasks, int points)
    {
        IReadOnlyList<RubricTask> counted = Rubric.Named(name, Lab.Syllabus).Tasks;

        (counted.Count, counted.Sum(task => task.Points.Values.Sum())).ShouldBe((tasks, points));
    }

    [TestCase("return default;")]
    [TestCase("throw new ArgumentException();")]
    public void A_constant_answer_gets_nothing(string body)
    {
        IEnumerable<SourceFile> stubs = Lab.Syllabus.Extra.Select(task => CSharpStub.Of(task, Words.In("en")));
        SourceFile[] files = [.. stubs.Select(stub => stub with { Text = Answering(stub.Text) })];

        Report report = new Submission("constants", files).Grade(string.Concat(Tasks.Select(Alone)));

        report.Problems.ShouldBeEmpty();
        report.Score.ShouldBe(0);
        report.Tasks.SelectMany(task => task.Diagnoses).Select(diagnosis => diagnosis.Id)
            .ShouldBeSubsetOf(["edges/no-argument-check"]);

        string Answering(string stub) => stub.Replace("throw new NotImplementedException();", body);
    }

    [TestCaseSource(nameof(Tasks))]
    public void Another_seed_changes_every_check_but_the_worked_examples(string id)
    {
        LabTask task = Lab.Syllabus.Find(id);
        var asked = Lab.PublicExam.For(task).Checks.SelectMany(check => QuestionRuns.Unpack(check.Questions))
            .Select(item => item.Question).ToHashSet();

        task.Checks.Where(check => check.Questions(new Dice("a test's seed")).All(asked.Contains))
            .Select(check => check.Purpose).ShouldBe([Purpose.WorkedExamples]);
    }

    [TestCase("n / 1", "BigInteger.operator /")]
    [TestCase("n % n", "BigInteger.operator %")]
    [TestCase("n %= n + 1", "BigInteger.operator %")]
    [TestCase("BigInteger.Divide(n, 1)", "BigInteger.Divide")]
    [TestCase("BigInteger.Remainder(n, 1)", "BigInteger.Remainder")]
    [TestCase("BigInteger.DivRem(n, 1)", "BigInteger.DivRem")]
    [TestCase("BigInteger.DivRem(n, 1, out _)", "BigInteger.DivRem")]
    [TestCase("BigInteger.ModPow(n, 1, 2)", "BigInteger.ModPow")]
    [TestCase("new[] { n, n }.Aggregate(BigInteger.Remainder)", "BigInteger.Remainder")]
    [TestCase("F(n); static T F<T>(T v) where T : INumber<T> => v / v", "IDivisionOperators.operator /")]
    [TestCase("F(n); static T F<T>(T v) where T : INumber<T> => checked(v / v)", "IDivisionOperators")]
    [TestCase("F(n); static T F<T>(T v) where T : INumber<T> => v % v", "IModulusOperators.operator %")]
    [TestCase("F(n); static T F<T>(T v) where T : IBinaryInteger<T> => T.DivRem(v, v).Item1", "IBinaryInteger.DivRem")]
    public void Every_way_to_divide_is_refused_with_its_line(string code, string named)
    {
        Submission dividing = Only("Montgomery.cs", "Barrett.cs")
            .Edited("Montgomery.cs", "// Step 2.", $"_ = {code};")
            .Edited("Barrett.cs", "// Step 1.", $"_ = {code};");

        Report report = dividing.Grade(Alone("montgomery") + Alone("barrett"));

        report.Score.ShouldBe(0);
        foreach (TaskReport task in report.Tasks)
        {
            CheckReport check = task.Checks[0];
            (check.Status, check.Location.Line).ShouldBe((Status.Forbidden, dividing.LineOf(task.File, code)));
            check.Message.ShouldContain(named);
        }
    }

    [Test]
    public void A_length_may_be_divided() =>
        Only("Barrett.cs").Edited("Barrett.cs", "(k - 1)", "((2 * k / 2) - (3 % 2))").Grade(Alone("barrett"))
            .Score.ShouldBe(10);

    [Test]
    public void A_transform_by_its_definition_loses_the_long_lists_alone_even_in_machine_integers()
    {
        const string Sums = """
            if (p < 1 << 20)
            {
                long[] items = [.. values.Select(item => (long)item)], sums = new long[items.Length];
                long modulus = (long)p, point = 1;
                for (int i = 0; i < items.Length; i++, point = point * (long)root % modulus)
                    for (int j = items.Length - 1; j >= 0; j--) sums[i] = (sums[i] * point + items[j]) % modulus;
                return [.. sums.Select(sum => (BigInteger)sum)];
            }
            """;

        Report report = Only("FastFourier.cs").Edited("FastFourier.cs", "// Step 1.", Sums)
            .Grade(Alone("fft-multiplication"));

        report.Failed().ShouldBe(["fft-multiplication/long-lists"]);
        report.Tasks[0].Diagnoses.ShouldHaveSingleItem().Id.ShouldBe("fft-multiplication/quadratic");
        report.Check("fft-multiplication", "long-lists").Counterexample.Call.ShouldContain("] (65536 items), ");
        JsonReport.Write(report).Length.ShouldBeLessThan(10_000);
    }

    [Test]
    public void A_power_that_keeps_its_high_terms_is_named()
    {
        const string Binomials = """
            if (n >= r && n <= 300)
            {
                BigInteger[] row = [1];
                for (int i = 0; i < n; i++) row = [.. row.Append(0).Zip(row.Prepend(0), (x, y) => (a * x + y) % n)];
                return row;
            }
            var power = new BigInteger[r];
            """;

        Submission unwrapped = Only("Aks.cs").Edited("Aks.cs", "var power = new BigInteger[r];", Binomials);

        Report report = unwrapped.Grade(Alone("aks"));

        report.Tasks[0].Diagnoses.ShouldHaveSingleItem().Id.ShouldBe("aks/not-wrapped");
    }

    [Test]
    public void A_commitment_with_its_own_randomness_gets_the_same_report_each_time()
    {
        Submission own = Only("CoinFlip.cs")
            .Edited("CoinFlip.cs", "random.Between(least, (2 * least) - 1)", "Random.Shared.Next()");

        Report report = own.Grade(Alone("coin-flip"));

        report.Check("coin-flip", "commit").Message.ShouldBe("Commit(true, 8, random) drew nothing from random.");
        JsonReport.Write(own.Grade(Alone("coin-flip"))).ShouldBe(JsonReport.Write(report));
    }

    [TestCase("montgomery", "u >= n ?", "u > n ?", "t = 3, n = 3, k = 2")]
    [TestCase("fft-multiplication", "even[i] + term", "even[i] - term", "values = [0, 1], root = 4, p = 5")]
    public void A_slip_gets_its_line_and_a_trace(string id, string right, string wrong, string firstStep)
    {
        string file = Lab.Syllabus.Find(id).FileName;
        Submission slipped = Only(file).Edited(file, right, wrong);

        TaskReport task = slipped.Search(Alone(id)).Tasks[0];

        task.Suspects[0].Line.ShouldBe(slipped.LineOf(file, wrong));
        task.Checks[1].Counterexample.Trace[0].Text.ShouldBe(firstStep);
    }

    [TestCase($"substitution-cipher decrypt Eqyé {Keyboard}", "The answer is \"Café\".")]
    [TestCase("one-time-pad 72,73 15,200,9", "72 ⊕ 15 = 71, or 01001000 ⊕ 00001111 = 01000111.")]
    [TestCase("one-time-pad 72,73 71,129 65,135", "The answer is [78, 79].")]
    [TestCase("coin-flip open 273 13", "21 is divisible by 3.")]
    [TestCase("coin-flip 77 7", "that is tails")]
    [TestCase("coin-flip commit false 8", "from 128 to 255 that are 3 modulo 4")]
    [TestCase("montgomery 1000 221 8", "u = (1000 + 248·221)/256 = 218.")]
    [TestCase("barrett 30276 221", "q = 236·296 >> 9 = 136.")]
    [TestCase("barrett 575 25 40", "50 ≥ 25, so r = 50 − 25 = 25.")]
    [TestCase("fft-multiplication 1,2,3,4 4 17", "items 1 and 3 are 15 ± 4·15, that is 7 and 6.")]
    [TestCase("fft-multiplication 1,2,0,0 3,4,0,0 4 17", "turns them into [12, 6, 15, 0].")]
    [TestCase("aks is-perfect-power 2^127", "= 2¹²⁷")]
    [TestCase("aks find-r 31", "r = 29: the order is 28")]
    [TestCase("aks power 1 9 4", "The exponent 9 gives [1, 1, 3, 3].")]
    [TestCase("aks is-prime 31", "for each a from 1 to 26, the power is X^2 + a")]
    [TestCase("aks is-prime 226801", "So 226801 is composite.")]
    public void Explain_works_a_call_through(string typed, string step) => Explained(typed).ShouldContain(step);

    [TestCase("substitution-cipher text ABC", "each once")]
    [TestCase("one-time-pad 1,2 3", "at least as long")]
    [TestCase("coin-flip commit true 7", "bits ≥ 8")]
    [TestCase("coin-flip commit true 100000", "at most 1024 bits")]
    [TestCase("montgomery 5 8 4", "odd n")]
    [TestCase("montgomery 5 7 2000000000", "at most 16384")]
    [TestCase("barrett 100 7", "x < n²")]
    [TestCase("barrett 10 7 3", "mu is 9")]
    [TestCase("barrett 10", "Give x and n")]
    [TestCase("fft-multiplication 1,2,3 2 7", "power of two")]
    [TestCase("fft-multiplication 1,2,3,4 2 17", "root of order m")]
    [TestCase("aks find-r 1", "n ≥ 2")]
    [TestCase("aks power 1 9 2000000000", "too long")]
    [TestCase("aks is-prime 2^521-1", "at most 256 bits")]
    public void Explain_says_why_it_cannot(string typed, string cause) =>
        Should.Throw<InputException>(() => Explained(typed)).Message.ShouldContain(cause);

    private static string Alone(string task) => $"[tasks.{task}]\n";

    private static Submission Only(params string[] files) =>
        Graded.Reference with { Files = [.. Graded.Reference.Files.Where(file => files.Contains(file.Path))] };

    private static string Explained(string typed)
    {
        string[] words = typed.Split(' ');
        return string.Join('\n', Lab.Syllabus.Find(words[0]).ExplainTyped(words[1..], Words.In("en")).Lines);
    }
}
