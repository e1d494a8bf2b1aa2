using Lab5.Classroom;
using Lab5.Grading;

namespace Lab5.Tests.Classroom;

public class ClassFolderTests : ClassTest
{
    [SetUp]
    public void SendTwo() => Send(("a/A.cs", 1), ("b/A.cs", 2));

    [TestCase("grades.csv", "mine", "holds something else, such as 'grades.csv'")]
    [TestCase("reports/a.html", "mine", "holds something else, such as 'reports'")]
    [TestCase("lab5-class.json", "mine", "is damaged")]
    [TestCase("lab5-class.json", """{ "schemaVersion": 2 }""", "Install a newer lab5")]
    public void A_folder_that_holds_something_else_is_left_as_it_is(string file, string text, string cause)
    {
        Temp.Write("out/" + file, text);
        ShouldRefuse(Plain, cause);
    }

    [Test]
    public void A_file_that_the_instructor_added_to_a_folder_of_the_first_release_is_not_replaced()
    {
        Temp.Copy(Checkout.At("tests/Lab5.Tests/Stored/saved/class"), "out");
        Temp.Write("out/.lab5-lock", "");
        Temp.Write("out/comments.csv", "mine");
        Send(("sample-01/A.cs", 3));
        ShouldRefuse(Plain, "comments.csv' is where lab5 writes");

        File.Delete(Temp.At("out/comments.csv"));
        Said(Run()).ShouldContain("sample-01: 2 → 3 (new work, rubric, exam, tool)");
    }

    [Test]
    public void A_file_is_no_folder()
    {
        Temp.Write("out", "mine");
        Should.Throw<InputException>(() => Run()).Message.ShouldContain("is a file");
    }

    [Test]
    public void Another_class_is_not_overwritten()
    {
        Temp.Write("other/c/A.cs", "3");
        Run(input: "other");
        ShouldRefuse(Plain, "another class");
    }

    [Test]
    public void Another_shard_is_not_overwritten()
    {
        Run(Plain with { Shard = new Shard(1, 2) });
        ShouldRefuse(Plain with { Shard = new Shard(2, 2) }, "holds shard 1/2");
    }

    [Test]
    public void A_record_cannot_name_a_file_outside_its_folder()
    {
        Run();
        Temp.Write("out/lab5-class.json", Files()["lab5-class.json"].Replace("\"key\": \"a\"", "\"key\": \"../../a\""));
        ShouldRefuse(Plain, "is damaged");
    }

    [Test]
    public void Two_runs_do_not_share_a_folder()
    {
        string? refusal = null;
        Run(Plain with { Jobs = 1, Progress = (_, _) => refusal ??= SecondRun().Message });
        refusal.ShouldContain("Another run");

        InputException SecondRun() => Should.Throw<InputException>(() => Run());
    }

    [Test]
    public void Grades_that_are_open_in_a_spreadsheet_stop_the_run_before_anyone_is_graded()
    {
        Run();
        Send(("a/A.cs", 9));
        using (File.Open(Temp.At("out/grades.csv"), FileMode.Open, FileAccess.Read, FileShare.Read))
        {
            ShouldRefuse(Plain, "grades.csv' is open in another program");
            Graded.ShouldBeEmpty();
        }

        Run();
        Scores().ShouldBe(["a||9", "b||2"]);
    }

    [Test]
    public void The_instructors_notes_stay_and_results_in_the_class_are_no_student()
    {
        Run(output: "class/out");
        Temp.Write("class/out/reports/notes.html", "mine");
        Run(output: "class/out");
        Scores("class/out").ShouldBe(["a||1", "b||2"]);
        Files("class/out")["reports/notes.html"].ShouldBe("mine");
    }

    private void ShouldRefuse(ClassRun run, string cause)
    {
        SortedDictionary<string, string> before = Files();
        Should.Throw<InputException>(() => Run(run)).Message.ShouldContain(cause);
        Files().ShouldBe(before);
    }
}
