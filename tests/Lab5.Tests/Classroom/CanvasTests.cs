using Lab5.Tests.Submissions;

namespace Lab5.Tests.Classroom;

public class CanvasTests : WorksheetTest
{
    private const string Gradebook = """
        Student,ID,SIS User ID,SIS Login ID,Section,Notes,Lab 4 (70),Lab 5: primes (71),Lab 15 (72),Lab 5 Current Score
        ,,,,,,,Manual Posting,,
            Points Possible,,,,,,10.00,20.00,5.00,(read only)
        "One, Sample",11,s12,one,A,,9.00,«15.20»,,90.00
        "Two, Образец",12.0,s11,two,A,,,«5.00»,EX,
        "Student, Test",99,,test,A,,,,,

        """;

    private const string OneColumn = "Student,ID,Section,Lab 5 (71)\nPoints Possible,,,100\n";

    [Test]
    public void A_gradebook_is_filled_in_at_the_labs_column()
    {
        SendTwo();
        ShouldFill(Gradebook).ShouldContain("left as they were:\n  Student, Test (99)\n\n");
    }

    [Test]
    public void Another_column_can_be_named([Values("Primes (71)", "primes", "71")] string column)
    {
        SendTwo();
        ShouldFill(Gradebook.Replace("Lab 5: primes", "Primes"), column: column);
    }

    [TestCase("lab05", "Quiz 5")]
    [TestCase("Лабораторная работа № 5", "Лабораторная работа № 4")]
    [TestCase("Lab #5 - Miller-Rabin", "Lab 5.1")]
    public void A_title_that_can_only_be_this_lab_is_taken(string title, string other) =>
        Sheet(TwoColumns(other, title)).Layout.GradeTitle.ShouldBe($"{title} (2)");

    [TestCase("Lab safety quiz, week 5", "Primality tests")]
    [TestCase("Lab safety quiz, week 5", "Essay")]
    [TestCase("Lab 5 quiz on primes", "Essay")]
    [TestCase("Pre-lab 5", "Essay")]
    [TestCase("Lab 5", "Primality tests")]
    [TestCase("Lab 5", "Lab 5 report")]
    [TestCase("A", "B")]
    public void Any_other_title_needs_the_column_named(string first, string second) =>
        Refusal(TwoColumns(first, second)).ShouldEndWith($"Give --column one of: '{first} (1)', '{second} (2)'.");

    [Test]
    public void The_only_assignment_is_not_overwritten_unless_it_is_plainly_this_lab() =>
        Refusal("Student,ID,Section,Essay (1)\nPoints Possible,,,10\nOne,11,A,7\n").ShouldContain("Give --column");

    [Test]
    public void A_mark_that_is_no_number_is_left_and_listed([Values("EX", "ex", "N/A", "B+")] string mark)
    {
        SendTwo();
        ShouldFill(OneColumn + $"One,11,A,{mark}\nTwo,12,A,«25.00»\n")
            .ShouldContain($"no number, left as they were:\n  One (11): {mark}\n\n");
    }

    [TestCase("Lab 5 Final Grade", "Final Grade")]
    [TestCase("Current Points, Lab 5", "Current Points")]
    public void A_title_that_the_import_drops_gets_a_warning(string title, string words)
    {
        SendTwo();
        ShouldFill(OneColumn.Replace("Lab 5 (71)", $"\"{title} (71)\"") + "One,11,A,«76.00»\n")
            .ShouldContain($"Canvas will not import the column '{title} (71)'. It takes any title with '{words}'");
    }

    [TestCase("team_1_4101_901_Fermat.cs", "")]
    [TestCase("team_1_LATE_4101_901_Fermat.cs", "")]
    [TestCase("team_2026_4101_901_Fermat.cs", "")]
    [TestCase("twosample_4101_1_5_Fermat.cs", "")]
    [TestCase("twosample_4101_901_20261234_Fermat.cs", "\"Three, Sample\",901,A,\n")]
    public void A_grade_goes_only_to_the_user_in_the_files_name(string file, string more)
    {
        Send((file, 76));
        string said = Fill(Packing.Utf8(OneColumn + "\"One, Sample\",1,A,\n\"Two, Sample\",4101,A,\n" + more));
        IEnumerable<string[]> filled = Csv(Temp.At("out/worksheet.csv")).Skip(2).Where(row => row[3] != "");
        filled.Select(row => row[1]).ShouldBe(["4101"], said);
        Scores().Single().ShouldEndWith("|4101|76");
    }

    [Test]
    public void A_group_whose_member_is_not_in_the_gradebook_gives_its_number_no_grade()
    {
        Send(("team_1_4101_901_Fermat.cs", 76));
        ShouldFill(OneColumn + "\"One, Sample\",1,A,\n")
            .ShouldContain("team_1 (4101): The file's name may also mean user 1.");
    }

    [Test]
    public void Where_the_gradebook_has_both_users_and_neither_name_nobody_gets_the_grade()
    {
        Send(("team_2026_4101_901_Fermat.cs", 76));
        ShouldFill(OneColumn + "One,2026,A,\nTwo,4101,A,\n").ShouldContain("may also mean user 4101.");
    }

    [Test]
    public void A_student_whose_file_begins_with_a_number_is_told_by_their_name()
    {
        Send(("onesample_11_901_777_Fermat.cs", 76));
        ShouldFill(OneColumn + "\"One, Sample\",11,A,«76.00»\n\"Two, Sample\",901,A,\n");
        Scores().ShouldBe(["onesample|11|76"]);
    }

    [Test]
    public void A_folder_that_was_numbered_by_hand_is_not_taken_for_a_user_id()
    {
        Send(("11/A.cs", 76), ("two/A.cs", 25));
        ShouldFill(Gradebook.Replace("«15.20»", "")).ShouldContain("no row of their own:\n  11\n");
    }

    [Test]
    public void Groups_are_told_apart_without_a_gradebook([Values(1, 4)] int files)
    {
        foreach (int file in Enumerable.Range(1, files))
        {
            Send(($"team_1_4101_90{file}_F{file}.cs", 1), ($"crew_1_4102_91{file}_F{file}.cs", 2));
        }

        Send(("onesample_11_921_1_A.cs", 3), ("onesample_11_922_2_B.cs", 4));
        Run();
        Scores().ShouldBe([$"crew_1|4102|{2 * files}", "onesample|11|7", $"team_1|4101|{files}"]);
    }

    [Test]
    public void A_gradebook_from_Excel_comes_back_as_Canvas_reads_it([Values(";", "\t")] string separator)
    {
        SendTwo();
        const string Header = "LastName;FirstName;ID;Section;Простота (7)\r\nPoints Possible;;;;10,00\r\n";
        string saved = (Header + "Образец;Один;11;А\r\n").Replace(";", separator);
        Fill(Packing.Page(1251).GetBytes(saved)).ShouldContain("was read as WINDOWS-1251");
        string[] row = Csv(Temp.At("out/worksheet.csv"), separator == ";" ? ";" : ",")[2];
        row.ShouldBe(["Образец", "Один", "11", "А", "7,60"]);
    }

    [TestCase("Student,ID,Section,A (1)\nOne,1,A,\n", "no row 'Points Possible'")]
    [TestCase("Student,ID,Section,A (1)\nPoints Possible,,,0\n", "out of '0' points")]
    public void A_gradebook_that_cannot_be_filled_in_is_refused_with_the_cause(string sheet, string cause) =>
        Refusal(sheet).ShouldContain(cause);

    private static string TwoColumns(string first, string second) =>
        $"Student,ID,Section,\"{first} (1)\",\"{second} (2)\"\nPoints Possible,,,10,10\nOne,11,A,,\n";

    private void SendTwo() => Send(("onesample_11_901_A.cs", 76), ("twoобразец_LATE_12_902_A.cs", 25));
}
