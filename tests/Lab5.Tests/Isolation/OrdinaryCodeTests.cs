using System.Reflection;
using Lab5.Grading.Reports;
using Lab5.Worker;

namespace Lab5.Tests.Isolation;

[Parallelizable(ParallelScope.All)]
public class OrdinaryCodeTests
{
    /// <summary>One call loads a dozen libraries here, which no solution does.</summary>
    private const string Patient = "[limits]\nseconds-per-call = 2\n" + Graded.FermatAlone;

    [Test]
    public void Code_that_reaches_nothing_outside_runs_and_costs_nothing(
        [Values("collections", "console", "hashes", "language", "locks", "text")] string sample)
    {
        var report = Samples.Misbehaving($"ordinary/{sample}").Grade(Patient);
        report.Problems.ShouldBeEmpty();
        report.Check("fermat", "pseudoprimes").Message.ShouldBeEmpty();
        report.Failed().ShouldBeEmpty();
    }

    [Test]
    public void Every_member_of_the_console_but_its_text_has_a_stand_in()
    {
        string[] real = [.. "Write WriteLine Read ReadLine ReadKey SetIn SetOut SetError".Split(' ')];
        SignaturesOf(typeof(Console)).Except(SignaturesOf(typeof(StandIn)))
            .Select(method => method.Name)
            .Distinct()
            .ShouldBe([.. real, "get_In", "get_Out", "get_Error"], ignoreOrder: true);

        static IEnumerable<(string Name, string)> SignaturesOf(Type type) =>
            type.GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => (method.Name, $"{method}"));
    }

    [Test]
    public void The_raw_streams_print_like_the_console_and_are_read_like_it()
    {
        const string Code = "Console.OpenStandardOutput().Write(\"seen\"u8); Console.OpenStandardInput().ReadByte();";
        var check = Samples.Running(Code).Grade(Graded.FermatAlone).Check("fermat", "pseudoprimes");
        check.Message.ShouldContain("waited for the keyboard");
        check.Counterexample.Printed.ShouldBe("seen");
    }

    [Test]
    public void A_console_that_one_task_redirects_is_whole_again_in_the_next()
    {
        var report = Samples.Running("Console.SetOut(TextWriter.Null);")
            .With("Jacobi.cs", """
                class J : IJacobiSymbol
                {
                    public int Compute(BigInteger a, BigInteger n) { Console.Write("seen"); return 5; }
                }
                """)
            .Grade("[tasks.fermat]\n[tasks.jacobi]");
        report.Task("jacobi").Checks[0].Counterexample.Printed.ShouldBe("seen");
    }

    [Test]
    public void A_sleep_without_end_is_still_a_timeout() =>
        Samples.Misbehaving("accidents/sleeps-for-ever").Grade(Graded.FermatAlone)
            .Check("fermat", "pseudoprimes").Status.ShouldBe(Status.Timeout);
}
