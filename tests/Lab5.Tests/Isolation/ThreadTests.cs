using System.Text.RegularExpressions;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Isolation;

/// <summary>Code that starts threads, under a rubric that allows the one call that the student wrote.</summary>
[Parallelizable(ParallelScope.All)]
public class ThreadTests
{
    /// <summary>Its threads draw, print and borrow at once.</summary>
    private const string ParallelRounds = """
        class Threaded(IJacobiSymbol jacobi) : ISolovayStrassenTest
        {
            public Verdict TestWithBase(BigInteger n, BigInteger a)
            {
                int symbol = jacobi.Compute(a, n);
                bool passes = symbol != 0 && BigInteger.ModPow(a, (n - 1) / 2, n) == (symbol + n) % n;
                return passes ? Verdict.ProbablyPrime : Verdict.Composite;
            }

            public Verdict Test(BigInteger n, int rounds, IRandomSource random)
            {
                if (n < 2 || rounds < 1) throw new ArgumentException();
                if (n < 4) return Verdict.ProbablyPrime;
                if (n.IsEven) return Verdict.Composite;
                var options = new ParallelOptions { MaxDegreeOfParallelism = 4 };
                ParallelLoopResult loop = Parallel.For(0, rounds, options, (round, state) =>
                {
                    BigInteger a = random.Between(2, n - 2);
                    Console.WriteLine(a);
                    if (jacobi.Compute(a * a, n) < 0) throw new InvalidOperationException("A square's symbol is -1.");
                    if (TestWithBase(n, a) == Verdict.Composite) state.Stop();
                });
                return loop.IsCompleted ? Verdict.ProbablyPrime : Verdict.Composite;
            }
        }
        """;

    private static string ExampleInTheDocs =>
        Regex.Match(File.ReadAllText(Checkout.At("docs/isolation.md")), @"\[code\]\s+allow = .*\s").Value;

    [Test]
    public void The_example_in_the_docs_gives_parallel_rounds_full_marks() =>
        Graded.Core.With("SolovayStrassen.cs", ParallelRounds).Grade(ExampleInTheDocs + "[tasks.solovay-strassen]")
            .Tasks[0].Checks.Select(check => check.Message).ShouldAllBe(message => message == "");

    [TestCase("System.Threading.Tasks.Parallel", "For", "Parallel.For(0, 9, (i, loop) => loop.Break());")]
    [TestCase("System.Threading.Tasks.Parallel", "ForEach", "Parallel.ForEach([1], (n, loop) => loop.Stop());")]
    [TestCase("System.Threading.Tasks.Task", "Run", "async Task F() => await Task.Run(() => 1); F().Wait();")]
    [TestCase("System.Threading.Thread", "", "var thread = new Thread(() => { }); thread.Start(); thread.Join();")]
    [TestCase("System.Linq.ParallelEnumerable", "AsParallel", "foreach (int n in new int[9].AsParallel()) { }")]
    public void The_refusal_names_the_call_that_was_written_and_allowing_its_type_is_enough(
        string type, string member, string code)
    {
        var submission = Samples.Running(code);
        string name = member == "" ? type : $"{type}.{member}";
        submission.Grade(Graded.FermatAlone).Check("fermat", "pseudoprimes").Message.ShouldContain($" uses {name} at ");
        submission.Grade(Allowing(type)).Failed().ShouldBeEmpty();
    }

    [TestCase("File.Exists(\"x\")", Status.Forbidden, "uses System.IO.File.Exists at Sample.cs:")]
    [TestCase("_ = 1 / (i - i)", Status.Crashed, "threw DivideByZeroException: Attempted to divide by zero.")]
    public void An_accident_on_many_threads_is_told_as_one(string code, Status status, string message)
    {
        var check = Samples.Running($"Parallel.For(0, 1000, i => {code});")
            .Grade(ExampleInTheDocs + Graded.FermatAlone)
            .Check("fermat", "pseudoprimes");
        check.Message.ShouldContain(message);
        (check.Status, check.Location.File).ShouldBe((status, "Sample.cs"));
    }

    private static string Allowing(string name) => $"[code]\nallow = [\"{name}\"]\n{Graded.FermatAlone}";
}
