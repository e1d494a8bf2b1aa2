using Lab5.Classroom;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using Lab5.Tests.Formats;

namespace Lab5.Tests.Classroom.Similarity;

/// <summary>Of four students, b has copied from a.</summary>
public class SimilarOutputTests : ClassTest
{
    private Random random;
    private HandoutSolution original;

    private ClassRun WithSource => Plain with
    {
        Grade = (work, _) => MadeUp.Of(MadeUp.Task("fermat", MadeUp.Passed("all"))) with { Files = work.Files },
        Stubs = [new SourceFile("Solution/Fermat.cs", "class F;"), new SourceFile("Solution/Jacobi.cs", "class J;")],
    };

    [SetUp]
    public void SendFour()
    {
        random = new Random(5);
        original = HandoutSolution.Write(random);
        SendSource("a", original);
        SendSource("b", original);
        SendSource("c", HandoutSolution.Write(random));
        SendSource("d", HandoutSolution.Write(random));
    }

    [Test]
    public void A_copy_is_listed_with_the_reason_and_reaches_no_score_and_no_students_page()
    {
        Said(Run(WithSource)).ShouldContain("Similar work: 1 group with 2 submissions.");
        List<string[]> rows = Csv(Temp.At("out/similar.csv"));
        rows.Select(row => $"{row[0]} {row[1]}").ShouldBe(["group student", "1 a", "1 b"]);
        rows[1][2].ShouldStartWith("100% of the code, with rare passages counting most, is the same as that of b");
        Files()["index.html"].ShouldContain("a beside b");

        Finals().ShouldBe(["a|5", "b|5", "c|5", "d|5"]);
        string page = Files()["reports/b.html"];
        Directory.Delete(Temp.At("class/a"), recursive: true);
        Run(WithSource, "alone");
        Files("alone")["reports/b.html"].ShouldBe(page);
        Csv(Temp.At("alone/similar.csv")).Count.ShouldBe(1);
    }

    [TestCase(false, 3)]
    [TestCase(true, 1)]
    public void Half_a_copy_is_flagged_by_the_same_wrong_answers_unless_they_are_a_known_mistake(bool isKnown, int rows)
    {
        Directory.Delete(Temp.At("class/b"), recursive: true);
        IEnumerable<string> own = HandoutSolution.Write(random).Methods.Skip(2);
        SendSource("b", new HandoutSolution([.. own, .. original.Methods.Take(2)]));
        Run(WithSource with { Grade = (work, token) => WithSource.Grade(work, token) with { Tasks = [Task(work)] } });
        Csv(Temp.At("out/similar.csv")).Count.ShouldBe(rows);
        Files()["similar.csv"].Contains("Both give the same rare wrong answers in: Jacobi.").ShouldBe(!isKnown);

        TaskReport Task(Submission work)
        {
            var call = new Counterexample(work.Name is "a" or "b" ? "Compute(6, 7)" : work.Name, "-1", "1", []);
            TaskReport task = MadeUp.Task("jacobi", MadeUp.Lost("all", "Wrong.") with { Counterexample = call });
            return isKnown ? task with { Diagnoses = [new Diagnosis("jacobi/sign", "The sign.", "all")] } : task;
        }
    }

    [Test]
    public void Shards_find_a_copy_between_them_when_they_are_merged()
    {
        Run(WithSource, "one");
        Run(WithSource with { Shard = new Shard(1, 2) }, "1");
        Run(WithSource with { Shard = new Shard(2, 2) }, "2");
        ClassMerge.Run([Temp.At("1"), Temp.At("2")], Temp.At("out"), null);
        Files().ShouldBe(Files("one"));
    }

    [Test]
    public void The_export_has_a_folder_for_each_student_under_names_that_Windows_takes()
    {
        Run(WithSource);
        Directory.Delete(Temp.At("class"), recursive: true);
        Temp.Write("class/a/A.cs", "class A;");
        SourceFile[] files =
        [
            new("x/CON.cs", "1"), new("x/a?.cs", "2"), new("y/A.cs", "3"), new("z/work.zip/../a.CS", "4"),
            new("lab.ipynb:cell 1", "5"), new("lab.ipynb:cell 3", "6"),
        ];
        Run(WithSource with { Grade = (work, token) => WithSource.Grade(work, token) with { Files = files } });

        SortedDictionary<string, string> export = Files("out/graded-source");
        export.Keys.ShouldBe(
        [
            "base.cs", "base/Fermat.cs", "base/Jacobi.cs", "info-python.csv", "info.csv", "students/a/A_2.cs",
            "students/a/CON_.cs", "students/a/a.cs", "students/a/a_3.cs", "students/a/lab.py",
        ]);
        export["students/a/lab.py"].ShouldBe("5\n\n6");
        export["base.cs"].ShouldBe("class F;\nclass J;");
        export["info.csv"].ShouldStartWith("filename,full_name,ignored\r\nstudents/a/CON_.cs,a,false\r\n");
        export["info.csv"].ShouldEndWith("\r\nbase.cs,base,true\r\n");
    }

    private void SendSource(string student, HandoutSolution solution) =>
        Array.ForEach(solution.Save(random), file => Temp.Write($"class/{student}/{file.Path}", file.Text));
}
