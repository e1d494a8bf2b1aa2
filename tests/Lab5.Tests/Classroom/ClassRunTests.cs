using Lab5.Classroom;
using Lab5.Classroom.Text;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using Lab5.Tests.Submissions;

namespace Lab5.Tests.Classroom;

public class ClassRunTests : ClassTest
{
    [Test]
    public void The_grades_have_the_total_each_task_and_no_score_for_unreadable_work()
    {
        Send(("Образец 1/A.cs", 76), ("sample-2/A.cs", 0), ("sample-3/lab.pdf", 1));
        Run();
        File.ReadAllBytes(Temp.At("out/grades.csv")).ShouldBe(Packing.Utf8(
            "\uFEFFstudent,id,score,max-score,fermat,jacobi,report,note,final\r\n"
            + "sample-2,,0,100,0,0,reports/sample-2.html,,0\r\n"
            + "sample-3,,,,,,,\"'sample-3' has no C# source: no .cs file with text in it, outside bin and obj. "
            + "It holds 'lab.pdf'.\",\r\n"
            + "Образец 1,,76,100,20,56,reports/Образец-1.html,,76\r\n"));
    }

    [Test]
    public void A_page_shows_nobody_elses_work()
    {
        Send(("sample-1/Mine.cs", 1), ("sample-2/Theirs.cs", 2));
        Run();
        Files()["reports/sample-1.html"].ShouldContain("Mine.cs");
        Files()["reports/sample-1.html"].ShouldNotContain("Theirs.cs");
        Files()["reports/sample-1.html"].ShouldNotContain("sample-2");
    }

    [Test]
    public void No_name_or_message_becomes_a_formula_or_a_command([Values(",", ";")] string separator)
    {
        string[] names =
        [
            "=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "a;=1", "a,=1", "a\n=1", "a\";\"=1",
            "::error::a", "##[error]a",
        ];
        Temp.Write("class", Packing.Zip([.. names.Select(name => ($"{name}/{name}.pdf", new byte[1]))]));
        Formats.MadeUp.Commands(Run().ToString()).ShouldBeEmpty();
        Csv(Temp.At("out/grades.csv")).Count.ShouldBe(names.Length + 1);
        IEnumerable<string> cells = separator == ","
            ? Csv(Temp.At("out/grades.csv")).SelectMany(row => row)
            : File.ReadAllText(Temp.At("out/grades.csv")).Split(';', '\n').Select(cell => cell.TrimStart('"'));
        cells.ShouldNotContain(cell => cell.Length > 0 && "=+-@".Contains(cell[0]));
    }

    [Test]
    public void A_second_run_grades_only_the_work_that_changed()
    {
        Send(("a/A.cs", 1), ("b/A.cs", 2), ("c/A.cs", 3), ("gone/A.cs", 4), ("spoilt/A.cs", 5));
        Run();
        SortedDictionary<string, string> first = Files();
        Run().Lines[0].ShouldBe("5 submissions: 0 graded, 5 unchanged, 0 with no score.");
        Graded.ShouldBeEmpty();
        Files().ShouldBe(first);

        Send(("a/obj/Junk.cs", 9), ("b/A.cs", 20), ("new/A.cs", 6));
        File.Move(Temp.At("class/c/A.cs"), Temp.At("class/c/Renamed.cs"));
        File.Delete(Temp.At("class/spoilt/A.cs"));
        Directory.Delete(Temp.At("class/gone"), recursive: true);
        Run();
        Graded.Select(work => work.Name).Order().ShouldBe(["b", "c", "new"]);
        Run(output: "fresh");
        Files().ShouldBe(Files("fresh"));
    }

    [TestCase("other", "rubric", "en", "build")]
    [TestCase("exam", "other", "en", "build")]
    [TestCase("exam", "rubric", "ru", "build")]
    [TestCase("exam", "rubric", "en", "other")]
    public void Other_terms_grade_everyone_again(string exam, string rubric, string language, string build)
    {
        Send(("a/A.cs", 1), ("b/A.cs", 2));
        Run();
        Run(Plain with { Terms = new GradingTerms(exam, rubric, language, "1.0.0", build) });
        Graded.Count.ShouldBe(2);
    }

    [TestCase("Lab5.Grading.dll")]
    [TestCase("lab5.deps.json")]
    [TestCase("words/fermat.en.toml")]
    public void The_build_changes_with_the_tools_files(string file)
    {
        Temp.Write("words/status.en.toml", "");
        Temp.Write(file, "1");
        string before = Fingerprint.OfTool(Temp.Root);
        Temp.Write(file, "2");
        Fingerprint.OfTool(Temp.Root).ShouldNotBe(before);
    }

    [Test]
    public void A_lost_or_cut_file_is_made_again(
        [Values("reports/a.html", "results/a.json", "results/a.stamp")] string file,
        [Values] bool lost)
    {
        Send(("a/A.cs", 1), ("b/A.cs", 2));
        Run();
        SortedDictionary<string, string> whole = Files();
        File.Move(Temp.At("out/" + file), Temp.At($"out/{file}.partial"));
        if (!lost)
        {
            Temp.Write("out/" + file, whole[file][..10]);
        }

        Run();
        Graded.Single().Name.ShouldBe("a");
        Files().ShouldBe(whole);
    }

    [Test]
    public void A_stopped_run_leaves_no_outdated_grades_and_goes_on_where_it_stopped()
    {
        Send(("a/A.cs", 1), ("b/A.cs", 1), ("c/A.cs", 1));
        Run();
        Send(("a/A.cs", 2), ("b/A.cs", 2), ("c/A.cs", 2));
        using var stop = new CancellationTokenSource();
        ClassRun stopping = Plain with
        {
            Jobs = 1,
            Grade = (work, token) =>
            {
                if (work.Name == "b")
                {
                    stop.Cancel();
                }

                return Grade(work, token);
            },
        };
        Should.Throw<OperationCanceledException>(() => stopping.Run(Temp.At("class"), Temp.At("out"), stop.Token));
        Files().Keys.ShouldNotContain("grades.csv");

        Run();
        Graded.Select(work => work.Name).Order().ShouldBe(["b", "c"]);
        Run(output: "fresh");
        Files().ShouldBe(Files("fresh"));
    }

    [Test]
    public void Jobs_run_side_by_side_and_each_is_counted()
    {
        Send(("a/A.cs", 1), ("b/A.cs", 2), ("c/A.cs", 3));
        using var all = new Barrier(3);
        var terminal = new StringWriter();
        using (var bar = new ProgressBar(terminal))
        {
            Run(Plain with { Jobs = 3, Progress = bar.Show, Grade = GradeTogether });
        }

        Graded.Count.ShouldBe(3);
        string[] drawn = terminal.ToString().Split('\r', StringSplitOptions.RemoveEmptyEntries);
        drawn.Select(line => (line.Count('█'), line[^3..]))
            .ShouldBe([(0, "0/3"), (10, "1/3"), (20, "2/3"), (30, "3/3"), (0, "   ")]);

        Report GradeTogether(Submission work, CancellationToken token) =>
            all.SignalAndWait(60_000, token) ? Grade(work, token) : throw new TimeoutException();
    }
}
