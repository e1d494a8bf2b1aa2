using System.Text;
using Lab5.Classroom;
using Lab5.Classroom.Finals;
using Lab5.Grading;
using Lab5.Grading.Rubrics;
using Lab5.Tests.Submissions;
using static Lab5.Tests.Classroom.MoodleSite;

namespace Lab5.Tests.Classroom;

public class AdjustmentTests : ClassTest
{
    private const string Columns = "student,add,set,days-late,reason\n";

    private static readonly string Participants = Header
        + Row(11, "Образец Один") + Row(12, "Sample Two") + Row(13, "Sample Two")
        + Row(14, "Sample Four") + Row(15, "Sample Five", "No submission");

    private ClassRun WithPolicy => Plain with { Late = new LatePolicy(10, 30), Worksheet = Sheet(Participants) };

    [SetUp]
    public void SendFour() => Send(
        ("Образец Один_11_assignsubmission_file/A.cs", 76),
        ("Sample Two_12_assignsubmission_file/A.cs", 50),
        ("Sample Two_13_assignsubmission_file/A.cs", 60),
        ("Sample Four_14_assignsubmission_file/lab.pdf", 1));

    [TestCase("5,,", 81)]
    [TestCase("-2.5,,", 73.5)]
    [TestCase("+30,,", 100)]
    [TestCase("−80,,", 0)]
    [TestCase(",,2", 60.8)]
    [TestCase(",,1.2", 60.8)]
    [TestCase(",,9", 53.2)]
    [TestCase("5,,2", 65.8)]
    [TestCase("5,90,2", 90)]
    [TestCase(",0,", 0)]
    public void The_final_is_the_score_less_its_percentage_plus_the_addition(string cells, decimal final)
    {
        Adjust($"{Columns}11,{cells},\n");
        Finals()[^1].ShouldBe(FormattableString.Invariant($"Образец Один|{final}"));
        Scores()[^1].ShouldBe("Образец Один|11|76");
        ImportGrades(Temp.At("out/worksheet.csv"))[11].Grade.ShouldBe(final);
    }

    [TestCase("utf-8", "\uFEFFstudent;add;reason\r\nОбразец Один;2,5;Красивое решение\r\n;;\r\n")]
    [TestCase("1251", "student;add;reason\r\nобразец  один;2,5;Красивое решение\r\n")]
    [TestCase("utf-16", "\uFEFFReason\t Student \tDays late\tADD\r\nКрасивое решение\tОдин, Образец\t\t2,50\r\n")]
    [TestCase("utf-8", "sep=,\nLab 5\nstudent,add,reason,\n\n11.0,\"2,5\",Красивое решение,\n")]
    [TestCase("utf-8", "student,add,reason\rParticipant 11,2.5,Красивое решение")]
    public void A_file_as_a_spreadsheet_saves_it_gives_the_same(string encoding, string text)
    {
        byte[] bytes = (encoding == "1251" ? Packing.Page(1251) : Encoding.GetEncoding(encoding)).GetBytes(text);
        Run(WithPolicy with { Adjustments = AdjustmentsFile.Read(Temp.Write("a.csv", bytes)) });
        Csv(Temp.At("out/grades.csv"))[^1][^2..].ShouldBe(["Added by the instructor: 2.5. Красивое решение", "78.5"]);
    }

    [TestCase(Columns + "11,1\nNobody,1\n", "a.csv:3: there is no student with the id or name 'Nobody'.")]
    [TestCase(Columns + "Sample Two,1\n", "a.csv:2: 'Sample Two' fits more than one student. Write one of: 'Sample")]
    [TestCase(Columns + "11,1\nОбразец Один,2\n", "a.csv:3: 'Образец Один (11)' is on line 2 too.")]
    [TestCase(Columns + "11,five\n", "a.csv:2: 'add' must be a plain number")]
    [TestCase(Columns + "11,10%\n", "a.csv:2: 'add' must be a plain number")]
    [TestCase(Columns + "11,02.May\n", "a.csv:2: 'add' must be a plain number")]
    [TestCase(Columns + "11,,\"1,000\"\n", "a.csv:2: 'set' must be a plain number")]
    [TestCase(Columns + "11,,101\n", "a.csv:2: 'set' cannot be above the rubric's 100 points.")]
    [TestCase(Columns + "11,,-1\n", "a.csv:2: 'set' cannot be below 0")]
    [TestCase(Columns + "11,,,-1\n", "a.csv:2: 'days-late' must be from 0")]
    [TestCase(Columns + ",5\n", "a.csv:2: this row names no student.")]
    [TestCase(Columns + "11,,,,\"Cut sh", "a.csv:2: a quote is never closed")]
    [TestCase("student,add\n11,2,5\n", "a.csv:2: this row has more cells than the header")]
    [TestCase("student,ad\n11,5\n", "a.csv:1: unknown column 'ad'")]
    [TestCase("student,add,Add\n11,5,6\n", "a.csv:1: there are two columns 'add'")]
    [TestCase("name,add\n11,5\n", "has no column 'student'")]
    public void A_wrong_row_is_an_error_before_anything_is_written(string text, string message)
    {
        Should.Throw<InputException>(() => Adjust(text)).Message.ShouldContain(message);
        Directory.Exists(Temp.At("out")).ShouldBeFalse();
    }

    [Test]
    public void A_score_can_be_set_for_unreadable_work_and_for_none()
    {
        Adjust($"{Columns}14,,40,,Shown in class.\nSample Five,,35,,Sent by mail.\nSample Two (12),,,,Well done.\n");
        Finals().ShouldBe(["Sample Five|35", "Sample Four|40", "Sample Two|50", "Sample Two|60", "Образец Один|76"]);
        Scores()[..2].ShouldBe(["Sample Five|15|", "Sample Four|14|"]);
        ImportGrades(Temp.At("out/worksheet.csv"))[15].Grade.ShouldBe(35);
        Dictionary<int, string> pages = ImportFeedback(Temp.At("out/feedback.zip"));
        pages[14].ShouldContain("Shown in class.");
        pages[15].ShouldContain("Sent by mail.");
        pages[12].ShouldContain("Well done.");
    }

    [Test]
    public void An_addition_to_no_score_is_still_no_score()
    {
        Adjust($"{Columns}14,5\n15,5\n").ShouldContain("gives them one:\n  Sample Five (15)\n  Sample Four (14)\n\n");
        Finals()[..2].ShouldBe(["Sample Five|", "Sample Four|"]);
    }

    [Test]
    public void Other_adjustments_grade_nobody_again_and_leave_the_files_of_a_fresh_run()
    {
        Adjust($"{Columns}11,5,,,First.\n12,1\n14,,40\n15,,35\n");
        const string Second = $"{Columns}11,5,,,Second.\n13,,,1\n";
        Adjust(Second);
        Graded.ShouldBeEmpty();
        Run(WithPolicy with { Adjustments = Adjustments(Second) }, "fresh");
        Files().ShouldBe(Files("fresh"));
    }

    [Test]
    public void A_reason_stays_text_in_every_cell_and_page()
    {
        const string Reason = "=1+1;@A1 <img src=x> & ##[error]";
        Run(WithPolicy with { Adjustments = Adjustments($"{Columns}11,,,,\"{Reason}\"\n15,,1,,\"{Reason}\"\n") })
            .ToString().ShouldNotContain("##[");
        Csv(Temp.At("out/grades.csv"))[^1][^2].ShouldStartWith("'=1+1;'@A1");

        string comment = ImportGrades(Temp.At("out/worksheet.csv"))[11].Comment;
        System.Net.WebUtility.HtmlDecode(comment).ShouldContain(Reason);
        comment.ShouldNotMatch("<|; *[-=+@]");
        Files().Where(file => file.Key.EndsWith(".html", StringComparison.Ordinal))
            .ShouldAllBe(page => !page.Value.Contains("<img"));
    }

    private string Adjust(string text) => Said(Run(WithPolicy with { Adjustments = Adjustments(text) }));
}
