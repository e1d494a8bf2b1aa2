using System.Text;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Tests.Submissions;

namespace Lab5.Tests.Classroom;

/// <summary>In each sheet, «…» marks a grade that is absent from the file given and must be in the file that comes back.</summary>
public class WorksheetTests : ClassTest
{
    private const string Moodle = """"
        Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (grade)","Feedback comments"
        "Participant 12","Sample One",b@example.invalid,Submitted,«2.50»,10.00,Yes,-,"Two lines,
        and a ""quote"""
        "Participant 11","Sample One",a@example.invalid,Submitted,«7.60»,10.00,Yes,"Monday, 5 October 2026, 9:00 AM",
        "Participant 13","Sample Three",c@example.invalid,Submitted,,10.00,Yes,-,
        "Participant 14","Sample Four",d@example.invalid,"No submission",,10.00,Yes,-,

        """";

    private const string Russian = """
        Идентификатор;Полное имя;Статус;Оценка;Максимальная оценка;Оценка может быть изменена;Последнее изменение (оценка)
        Участник11;Образец 1;Отправлено, для оценивания;«3,80»;5,00;Да;-
        Участник12;Образец 2;Отправлено, для оценивания;«1,25»;5,00;Да;-
        ;;;;;;
        """;

    private const string Canvas = """
        Student,ID,SIS User ID,SIS Login ID,Section,Notes,Lab 4 (70),Lab 5: primes (71),Lab 15 (72),Lab 5 Current Score
        ,,,,,,,Manual Posting,,
            Points Possible,,,,,,10.00,20.00,5.00,(read only)
        "One, Sample",11,s12,one,A,,9.00,«15.20»,,90.00
        "Two, Образец",12.0,s11,two,A,,,«5.00»,EX,
        "Student, Test",99,,test,A,,,,,

        """;

    [Test]
    public void A_Moodle_worksheet_is_filled_in_by_id_and_what_found_no_match_is_listed()
    {
        SendMoodle();
        Send(("Sample Three_13_assignsubmission_file/lab.pdf", 1), ("Sample Nine_19_assignsubmission_file/A.cs", 1));
        string said = ShouldFill(Moodle, Encoding.UTF8);
        said.ShouldContain("Moodle worksheet: 2 of 4 rows filled in, in the column 'Grade'.");
        said.ShouldContain("Rows with no submission, left as they were:\n  Sample Four (14)\n\n");
        said.ShouldContain("Submissions with no row of their own:\n  Sample Nine (19)\n\n");
    }

    [Test]
    public void A_Moodle_worksheet_keeps_the_form_that_it_was_saved_in(
        [Values("utf-8", "marked", "utf-16", "1251")] string encoding, [Values(";", "\t")] string separator, [Values("\n", "\r\n", "\r")] string end)
    {
        SendMoodle();
        string sheet = (encoding is "marked" or "utf-16" ? "\uFEFF" : "") + Russian.Replace(";", separator).ReplaceLineEndings(end);
        ShouldFill(sheet, encoding switch { "1251" => Packing.Page(1251), "utf-16" => Encoding.Unicode, _ => Encoding.UTF8 }).ShouldContain("When you import it");
    }

    [TestCase("ID,Name,Matrikelnummer,Bewertung,Bestwertung,Geändert\nTeilnehmer/in11,Probe,7,«\"76,00\"»,\"100,00\",-\n")]
    [TestCase("Identifier;Full name;Grade;Maximum grade\nParticipant 11;Sample;«5.70»;7,5\n")]
    [TestCase("Identifier,Full name,Grade,Maximum grade\nParticipant 11,Sample,«760.00»,\"1,000.00\"\n")]
    [TestCase(" FULL NAME , MAXIMUM GRADE , IDENTIFIER , GRADE \n\nSample, 1 , Participant 12 ,«0.25»\n")]
    [TestCase("Identifier,Full name,Grade,Maximum grade\nParticipant 12,Sample,«0.13»,0.5\n")]
    public void Other_languages_orders_and_numbers_are_understood(string sheet)
    {
        SendMoodle();
        ShouldFill(sheet, Encoding.UTF8);
    }

    [Test]
    public void A_replaced_grade_is_listed_and_lines_above_the_header_are_dropped()
    {
        SendMoodle();
        const string Header = "Identifier;Full name;Grade;Maximum grade\n";
        Fill(Packing.Utf8($"sep=;\n{Header}Participant 11;A;3;10\nParticipant 12;B;2,5;10\nParticipant 13;C;4;10\n")).ShouldContain("replaced:\n  A (11): 3 → 7.60\n\n");
        Files()["worksheet.csv"].ShouldBe($"{Header}Participant 11;A;7.60;10\nParticipant 12;B;2.50;10\nParticipant 13;C;4;10\n");
    }

    [Test]
    public void A_teams_grade_does_not_go_to_the_participant_with_the_groups_id()
    {
        Send(("Team B_11_assignsubmission_file/A.cs", 76));
        ShouldFill("Identifier,Full name,Group,Grade,Maximum grade\nParticipant 11,One,Team A,,10\nParticipant 12,Two,Team B,,10\n", Encoding.UTF8)
            .ShouldContain("no row of their own:\n  Team B (11)");
    }

    [Test]
    public void Work_gathered_by_hand_is_matched_by_a_name_that_only_one_row_has()
    {
        Send(("sample_one/A.cs", 1), ("a@example.invalid/A.cs", 76), ("b@example.invalid/A.cs", 25));
        ShouldFill(Moodle, Encoding.UTF8).ShouldContain("no row of their own:\n  sample_one");
    }

    [Test]
    public void A_Canvas_gradebook_is_filled_in_at_the_labs_column()
    {
        SendCanvas();
        ShouldFill(Canvas, Encoding.UTF8).ShouldContain("left as they were:\n  Student, Test (99)\n\n");
    }

    [Test]
    public void Another_column_can_be_named([Values("Primes (71)", "primes", "71")] string column)
    {
        SendCanvas();
        ShouldFill(Canvas.Replace("Lab 5: primes", "Primes"), Encoding.UTF8, column);
    }

    [Test]
    public void A_gradebook_from_Excel_comes_back_as_Canvas_reads_it([Values(";", "\t")] string separator)
    {
        SendCanvas();
        Fill(Packing.Page(1251).GetBytes("LastName;FirstName;ID;Section;Простота (7)\r\nPoints Possible;;;;10,00\r\nОбразец;Один;11;А\r\n".Replace(";", separator)))
            .ShouldContain("was read as WINDOWS-1251");
        Csv(Temp.At("out/worksheet.csv"), separator == ";" ? ";" : ",")[2].ShouldBe(["Образец", "Один", "11", "А", "7,60"]);
    }

    [Test]
    public void A_code_page_that_lab5_does_not_know_keeps_its_bytes_and_the_guess_is_told()
    {
        SendMoodle();
        ShouldFill("Identifier,Full name,Grade,Maximum grade\nParticipant 11,样本一,«7.60»,10\n", Packing.Page(936)).ShouldContain("does not state its encoding");
    }

    [TestCase("", "is neither")]
    [TestCase("student,score\nsample-1,76\n", "is neither")]
    [TestCase("PK\u0003\u0004", "is a workbook")]
    [TestCase("Identifier,Full name,Grade,Scale\nParticipant 1,A,,\"Poor\nGood\"\n", "graded on a scale")]
    [TestCase("Identifier,Full name,Status,Maximum grade\nParticipant 1,A,Sent,10\n", "no column 'Grade'")]
    [TestCase("Identifier;Full name;Grade;Maximum grade\nParticipant 1;A;;1,000\n", "w.csv:2: the maximum grade '1,000'")]
    [TestCase("Identifier,Full name,Grade,Maximum grade\nParticipant 1,A,,10\n\"Partic", "w.csv:3: a quote is never closed")]
    [TestCase("Student,ID,Section,A (1)\nOne,1,A,\n", "no row 'Points Possible'")]
    [TestCase("Student,ID,Section,A (1)\nPoints Possible,,,0\n", "out of '0' points")]
    [TestCase("Student,ID,Section,A (1),B (2)\nPoints Possible,,,1,1\n", "Give --column one of: 'A (1)', 'B (2)'.")]
    public void A_sheet_that_cannot_be_filled_in_is_refused_with_the_cause(string sheet, string cause) =>
        Should.Throw<InputException>(() => Worksheet.Read(Temp.Write("w.csv", sheet), null)).Message.ShouldContain(cause);

    [Test]
    public void A_filled_worksheet_is_not_taken_as_input_and_does_not_outlive_its_grades()
    {
        SendMoodle();
        ShouldFill(Moodle, Encoding.UTF8);
        Should.Throw<InputException>(() => Run(Plain with { Worksheet = Worksheet.Read(Temp.At("out/worksheet.csv"), null) })).Message.ShouldContain("is where the filled");

        Send(("Sample One_11_assignsubmission_file/A.cs", 100));
        Run();
        Files().Keys.ShouldNotContain("worksheet.csv");
    }

    private void SendMoodle() => Send(("Sample One_11_assignsubmission_file/A.cs", 76), ("Sample One_12_assignsubmission_file/A.cs", 25));

    private void SendCanvas() => Send(("onesample_11_901_A.cs", 76), ("twoобразец_LATE_12_902_A.cs", 25));

    private string Fill(byte[] sheet, string? column = null) => Run(Plain with { Worksheet = Worksheet.Read(Temp.Write("w.csv", sheet), column) }).ToString();

    private string ShouldFill(string sheet, Encoding encoding, string? column = null)
    {
        string said = Fill(encoding.GetBytes(System.Text.RegularExpressions.Regex.Replace(sheet, "«.*?»", "")), column);
        encoding.GetString(File.ReadAllBytes(Temp.At("out/worksheet.csv"))).ShouldBe(sheet.Replace("«", "").Replace("»", ""));
        return said;
    }
}
