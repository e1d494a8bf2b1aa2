using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using static Lab5.Tests.Python.PythonWork;

namespace Lab5.Tests.Python;

[Parallelizable(ParallelScope.All)]
public class PythonSuspectTests
{
    [TestCase("miller-rabin", "miller_rabin.py", "while j <=", "if j <=", "has to repeat")]
    [TestCase("miller-rabin", "miller_rabin.py", "r //= 2", "r = int(r / 2)", "floating point")]
    [TestCase("jacobi", "jacobi.py", "n % 8 == 5", "n % 8 == 7", "`7` is the wrong number")]
    [TestCase("fermat", "rounds.py", "range(rounds)", "range(rounds - 1)", "one step early")]
    [TestCase("fermat", "rounds.py", "False\n\n    return True", "False\n        return True", "belongs after it")]
    [TestCase("solovay-strassen", "solovay_strassen.py", "s = jacobi(a, n)", "s = a // n", "divides")]
    public void A_fault_is_found_at_its_line(string task, string file, string old, string wrong, string says)
    {
        var work = Core.Edited(file, old, wrong);
        int line = work.Text(file)[..(work.Text(file).IndexOf(wrong, StringComparison.Ordinal) + wrong.Length)]
            .Count(letter => letter == '\n') + 1;

        var suspect = Search(work, task).Task(task).Suspects[0];
        suspect.Location.ShouldBe(new Location(file, line));
        suspect.Message.ShouldContain(says);
    }

    [Test]
    public void A_trace_in_a_notebook_shows_the_students_own_values_and_is_the_same_every_time()
    {
        const string Wrong = "def fermat_test_with_base(n, a):\n    r = pow(a, n, n)\n    return r == 1";
        var work = Of(("lab.ipynb", Notebook("import math", Wrong)));
        var report = Search(work, "fermat");

        // 2⁵ mod 5 is 2.
        report.Check("fermat", "small-numbers").Counterexample.Trace.ShouldBe(
        [
            new TraceLine("lab.ipynb:cell 3", 1, "n = 5, a = 2"),
            new TraceLine("lab.ipynb:cell 3", 2, "r = 2"),
            new TraceLine("lab.ipynb:cell 3", 3, "returns False"),
        ]);
        JsonReport.Write(Search(work, "fermat")).ShouldBe(JsonReport.Write(report));
    }

    [Test]
    public void An_answer_that_was_cached_under_one_edit_is_not_given_under_the_next()
    {
        var work = Core.Edited("jacobi.py", "def jacobi", "import functools\n@functools.cache\ndef jacobi")
            .Edited("jacobi.py", "3 and a1", "3 or a1");

        Search(work, "jacobi").Task("jacobi").Suspects[0].Line.ShouldBe(work.LineOf("jacobi.py", "3 or a1"));
    }

    private static Report Search(Submission work, string task)
    {
        Shell.Need("python3");
        return work.Search($"{Accept}[tasks.{task}]");
    }
}
