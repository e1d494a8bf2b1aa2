using Lab5.Grading.Reports;

namespace Lab5.Tests.Diagnoses;

public class TraceTests
{
    [Test]
    public void A_trace_has_the_students_own_values_and_cuts_a_loop_in_the_middle()
    {
        var faulty = new Faulty("miller-rabin", "while (j <=", "if (j <=");
        var example = faulty.Report.Check("miller-rabin", "small-numbers").Counterexample;

        // 16 = 2⁴·1, so y = 2¹. One squaring gives 4, which is not 16.
        example.Call.ShouldBe("TestWithBase(17, 2)");
        string.Join(" | ", example.Trace.Select(line => line.Text)).ShouldBe(
            "n = 17, a = 2 | s = 0 | r = 16 | r = 8 | s = 1 | … | r = 1 | s = 4 | "
            + "y = 2 | j = 1 | y = 4 | j = 2 | returns Composite");
        example.Trace.Single(line => line.Text == "y = 4")
            .ShouldBe(new TraceLine("MillerRabin.cs", faulty.Source.LineOf("MillerRabin.cs", "y * y"), "y = 4"));
    }

    [Test]
    public void Clocks_and_the_systems_randomness_leave_a_trace_the_same_in_every_run()
    {
        const string Unsteady = "int coin = new Random().Next(); long now = DateTime.Now.Ticks;";
        string[] edits = ["// Step 2.", Unsteady, "r == 1", "r != 1"];

        var first = JsonReport.Write(new Faulty("fermat", edits).Report);

        first.ShouldContain("now = 0");
        JsonReport.Write(new Faulty("fermat", edits).Report).ShouldBe(first);
    }

    [Test]
    public void Texts_lists_and_captured_variables_are_shown_as_text()
    {
        const string Values = """
            string note = "a\u001b[31m\nb";
            List<int> list = [1, 2];
            int captured = 0;
            Action step = () => captured++;
            step();
            """;
        var faulty = new Faulty("fermat", "// Step 2.", Values, "r == 1", "r != 1");

        var trace = faulty.Report.Check("fermat", "small-numbers").Counterexample.Trace.Select(line => line.Text);
        new[] { """note = "a\u001B[31m\nb" """.Trim(), "list = [1, 2]", "captured = 1" }.ShouldBeSubsetOf(trace);
    }
}
