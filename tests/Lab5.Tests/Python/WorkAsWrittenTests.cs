using System.Text;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using static Lab5.Tests.Python.PythonWork;

namespace Lab5.Tests.Python;

[Parallelizable(ParallelScope.All)]
public class WorkAsWrittenTests
{
    private const string Wrong = "def totient(n):\n    return n\n";

    [TestCase("n = int(input('n = '))\nprint(n)\n", "print(totient(n))\nraise SystemExit")]
    [TestCase("import numpy, math\nfrom sympy import *\nimport os\nos.system('cls')\n", "open('out.txt', 'w')")]
    [TestCase(Wrong + Wrong, "totient = totient(10)")]
    [TestCase("", "while True:\n    try: n = int(input())\n    except: print('again')")]
    [TestCase("", "if __name__ == '__main__':\n    while True: pass")]
    [TestCase("def broken(n:\n    return (n\n", "print 'done'\ndef other():\n  '''open")]
    [TestCase("class A:\n    def f(self) pass\n    def g(self): return 1\nA().g()\n", "return 1")]
    public void What_stands_around_a_function_costs_nothing(string before, string after) =>
        Of(("lab.py", before + Totient + after)).GradeOn("totient").Failed().ShouldBeEmpty();

    [Test]
    public void A_syntax_error_costs_only_the_function_that_holds_it()
    {
        var broken = Core.Edited("fermat.py", "return run_rounds(", "return return run_rounds(");
        var report = broken.GradeOn("fermat");
        var place = new Location("fermat.py", broken.LineOf("fermat.py", "return return"));

        report.Failed().ShouldBe(["fermat/large-numbers", "fermat/rounds", "fermat/edges"]);
        (report.Check("fermat", "rounds").Status, report.Check("fermat", "rounds").Location)
            .ShouldBe((Status.CompileError, place));
        report.Problems.ShouldBe([new Problem(place, "SyntaxError: invalid syntax")]);
    }

    [Test]
    public void A_last_definition_that_is_broken_does_not_give_way_to_an_earlier_one() =>
        Of(("lab.py", Totient + "def totient(n)\n    return 1")).GradeOn("totient")
            .Task("totient").Checks.ShouldAllBe(check => check.Status == Status.CompileError);

    [Test]
    public void A_notebook_is_read_through_its_magics_and_failing_cells_and_a_place_is_a_cell_and_line()
    {
        string[] cells = ["!pip install x\n%matplotlib inline", Wrong, "%%bash\nls |", "1 / 0", "%%time\n" + Totient];
        Of(("lab.ipynb", Notebook(cells))).GradeOn("totient").Failed().ShouldBeEmpty();

        // Cell 12 comes after cell 6, though not in the alphabet.
        string[] more = [.. cells, .. Enumerable.Repeat("x = 1", 5), "def totient(n):\n    return n // 0"];
        var report = Of(("lab.ipynb", Notebook(more))).GradeOn("totient");
        report.Check("totient", "small-numbers").Location.ShouldBe(new Location("lab.ipynb:cell 12", 2));
        report.Problems.ShouldBeEmpty();
    }

    [Test]
    public void A_notebook_may_hold_the_non_numbers_that_Python_writes()
    {
        const string Code = "x = 'NaN \" -Infinity'";
        string notebook = Notebook(Code).Replace("\"nbformat\":4", "\"plot\": [NaN, -Infinity, Infinity]");
        Of(("lab.ipynb", notebook)).Files.ShouldBe([new SourceFile("lab.ipynb:cell 2", Code)]);
    }

    [TestCase("from util import phi as totient", "util.py")]
    [TestCase("import lib.util\ntotient = lib.util.phi", "lib/util.py")]
    [TestCase("from lib import util\ndef totient(n): return util.phi(n)", "lib/util.py")]
    [TestCase("def totient(n):\n    import util\n    return util.phi(n)", "elsewhere/util.py")]
    [TestCase("from numbers import *\ndef totient(n): return phi(n)", "numbers.py")]
    public void Files_import_each_other(string main, string other) =>
        Of(("main.py", main), (other, "input()\n" + Totient.Replace("totient", "phi")))
            .GradeOn("totient").Failed().ShouldBeEmpty();

    [TestCase(1251, "\r\n", "")]
    [TestCase(20866, "\n", "# coding: koi8-r\n")]
    [TestCase(1200, "\r", "")]
    public void Code_pages_line_ends_and_tabs_change_nothing(int page, string lineEnd, string first)
    {
        string text = $"{first}# Функция Эйлера\n{Totient}".Replace("    if", "\tif").Replace("p ", "простое ")
            .Replace("p)", "простое)");
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.Unicode;
        using var folder = new TempFolder();
        string file = folder.Write("lab.py", encoding.GetBytes(text.Replace("\n", lineEnd)));

        var work = SubmissionReader.Read(file, CodeLanguages.Python);
        work.Text("lab.py").ShouldBe(text);
        work.GradeOn("totient").Failed().ShouldBeEmpty();
    }

    [TestCase("from sympy import isprime", "isprime(n)")]
    [TestCase("import sympy", "sympy.ntheory.isprime(n)")]
    [TestCase("from sympy import *", "isprime(n)")]
    public void A_missing_module_costs_only_what_uses_it_and_is_named(string import, string use)
    {
        var work = Core.Edited("fermat.py", "# Step 2.", $"if n == 1093 * 1093: {use}");
        var report = work.With("fermat.py", $"{import}\n{work.Text("fermat.py")}").GradeOn("fermat");

        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
        report.Check("fermat", "pseudoprimes").Message.ShouldContain("fermat.py:1: There is no module 'sympy'.");
    }

    [Test]
    public void A_function_under_another_name_is_told_the_one_wanted()
    {
        var report = Core.Edited("fermat.py", "def fermat_test(", "def ferma(")
            .With("miller_rabin.py", "def gcd(a, b): return 1\ndef MillerRabin(n, k): return True")
            .GradeOn("fermat", "miller-rabin");

        report.Check("fermat", "rounds").Message.ShouldContain("No function is named fermat_test. If ferma is");
        report.Task("miller-rabin").Status.ShouldBe(Status.NotStarted);
        report.Task("miller-rabin").Advice.ShouldContain("def miller_rabin_test(n, rounds, random):");
        report.Task("miller-rabin").Advice.ShouldContain("return MillerRabin(…)");
    }

    [Test]
    public void Two_versions_of_a_function_are_ambiguous_and_a_copy_or_a_stub_is_not()
    {
        const string Stub = "def totient(n):\n    raise NotImplementedError\n";
        Of(("a.py", Totient), ("b.ipynb", Notebook("# Again.\n" + Totient)), ("solution/totient.py", Stub))
            .GradeOn("totient").Failed().ShouldBeEmpty();

        var check = Of(("a.py", Totient), ("b.py", Wrong)).GradeOn("totient").Check("totient", "edges");
        check.Status.ShouldBe(Status.Ambiguous);
        check.Message.ShouldContain("a.py:1, b.py:1");
    }

    [Test]
    public void A_variable_in_another_file_is_no_second_version() =>
        Of(("a.py", Totient), ("rsa.py", "phi = 46 * 66\ntotient = phi")).GradeOn("totient").Failed().ShouldBeEmpty();

    [Test]
    public void Every_module_on_the_allow_list_can_be_imported_in_a_call()
    {
        var imports =
            from line in File.ReadLines(Checkout.At("src/Lab5.Python/worker/allow-list.txt"))
            where line is [not '#', ..]
            select $"__import__('{line.Split(' ')[0]}')";
        string first = $"def totient(n):\n    {string.Join("; ", imports)}";
        Of(("lab.py", Totient.Replace("def totient(n):", first))).GradeOn("totient").Failed().ShouldBeEmpty();
    }

    [Test]
    public void Copies_that_call_different_helpers_are_ambiguous()
    {
        const string Calls = "def totient(n): return phi(n)\n";
        Of(("a.py", Totient.Replace("totient", "phi") + Calls), ("b.py", Wrong.Replace("totient", "phi") + Calls))
            .GradeOn("totient").Check("totient", "edges").Status.ShouldBe(Status.Ambiguous);
    }

    [Test]
    public void Installed_packages_and_other_notebooks_are_no_work_and_a_damaged_notebook_is_named()
    {
        const string Julia = """{"cells": [{"cell_type": "code", "source": "x"}],""" +
            """ "metadata": {"kernelspec": {"language": "julia"}}}""";
        Of(("lab.py", Totient), ("env/lib/site-packages/x.py", Wrong), ("other.ipynb", Julia))
            .Files.Select(file => file.Path).ShouldBe(["lab.py"]);
        Should.Throw<InputException>(() => Of(("lab.py", Totient), ("cut.ipynb", "{\n\"cells\": [")))
            .Message.ShouldStartWith("'cut.ipynb' is no notebook, or is damaged at line 2.");
    }
}
