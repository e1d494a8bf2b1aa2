using System.Text;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Tests.Submissions;

namespace Lab5.Tests.Classroom;

public class MoodleWorksheetTests : WorksheetTest
{
    private const string Short = "Identifier,Full name,Grade,Maximum grade,Last modified (grade)\n";
    private const string Tick = "Tick 'Allow updating records that have been modified more recently";

    private const string English = """"
        Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Last modified (grade)","Online text"
        "Participant 12","Sample One",b@example.invalid,Submitted,«2.50»,10.00,-,"Two lines,
        and a ""quote"""
        "Participant 11","Sample One",a@example.invalid,Submitted,«7.60»,10.00,-,
        "Participant 13","Sample Three",c@example.invalid,Submitted,,10.00,-,
        "Participant 14","Sample Four",d@example.invalid,"No submission",,10.00,"Monday, 5 October 2026, 9:00 AM",

        """";

    private const string Russian = """
        Идентификатор;Полное имя;Статус;Оценка;Максимальная оценка;Последнее изменение (оценка)
        Участник11;Sample One;Отправлено, для оценивания;«3,80»;5,00;-
        Участник12;Sample One;Отправлено, для оценивания;«1,25»;5,00;-
        ;;;;;
        """;

    [SetUp]
    public void SendNamesakes() =>
        Send(("Sample One_11_assignsubmission_file/A.cs", 76), ("Sample One_12_assignsubmission_file/A.cs", 25));

    [Test]
    public void Rows_are_matched_by_id_and_what_found_no_match_is_listed()
    {
        Send(("Sample Three_13_assignsubmission_file/lab.pdf", 1), ("Sample Nine_19_assignsubmission_file/A.cs", 1));
        string said = ShouldFill(English);
        said.ShouldContain("Moodle worksheet: 2 of 4 rows filled in, in the column 'Grade'.");
        said.ShouldContain("Rows with no submission, left as they were:\n  Sample Four (14)\n\n");
        said.ShouldContain("Submissions with no row of their own:\n  Sample Nine (19)\n\n");
        said.ShouldNotContain(Tick);
    }

    [Test]
    public void The_file_keeps_the_form_that_it_was_saved_in(
        [Values("utf-8", "marked", "utf-16", "1251")] string form,
        [Values(";", "\t")] string separator,
        [Values("\n", "\r\n", "\r")] string end)
    {
        string mark = form is "marked" or "utf-16" ? "\uFEFF" : "";
        Encoding encoding = form == "1251" ? Packing.Page(1251) : form == "utf-16" ? Encoding.Unicode : Encoding.UTF8;
        ShouldFill(mark + Russian.Replace(";", separator).ReplaceLineEndings(end), encoding)
            .ShouldContain("When you import it");
    }

    [TestCase("ID,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)\nTeilnehmer/in11,«\"76,00\"»,\"100,00\",-\n")]
    [TestCase("Identifiant;Nom;Numéro;Statut;Note;Max;Travail;Modifié\nP11;Sample One;7;Remis;«7,60»;10,00;-;-\n")]
    [TestCase(Short + "Participant 11,One Sample,«5.70»,\"7,5\",-\n")]
    [TestCase(Short + "Participant 11,Sample Middle One,«760.00»,\"1,000.00\",-\n")]
    [TestCase(Short + "Participant 12,?????? ???,«0.13»,0.5,-\n")]
    public void Other_languages_names_and_numbers_are_understood(string sheet) => ShouldFill(sheet);

    [Test]
    public void A_row_with_the_id_and_another_name_is_left()
    {
        ShouldFill(Short + "Participant 11,Somebody Else,,10,-\nParticipant 12,Sample One,«2.50»,10,-\n")
            .ShouldContain("Sample One (11): that id belongs to Somebody Else (11).");
    }

    [Test]
    public void A_replaced_grade_is_listed_with_the_box_to_tick_and_lines_above_the_header_are_dropped()
    {
        string header = Short.Replace(',', ';');
        string said = Fill(Packing.Utf8($"sep=;\n{header}Participant 11;Sample One;3;10;-\nParticipant 13;C;4;10;-\n"));
        said.ShouldContain("replaced:\n  Sample One (11): 3 → 7.60\n\n");
        said.ShouldContain(Tick);
        Files()["worksheet.csv"].ShouldBe($"{header}Participant 11;Sample One;7.60;10;-\nParticipant 13;C;4;10;-\n");
    }

    [Test]
    public void A_record_of_a_grade_needs_the_box_even_with_no_grade_in_it() =>
        ShouldFill(Short + "Participant 11,Sample One,«7.60»,10,\"5 October 2026, 9:00 AM\"\n").ShouldContain(Tick);

    [TestCase("Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (grade)",
        "Draft (not submitted)", "No")]
    [TestCase("Идентификатор,Полное имя,Статус,Оценка,Максимальная оценка,Оценка может быть изменена,"
        + "Последнее изменение (оценка)", "Черновик (не представлен)", "Нет")]
    [TestCase("ID,Vollständiger Name,Status,Bewertung,Bestwertung,Bewertung kann geändert werden,"
        + "Zuletzt geändert (Bewertung)", "Entwurf (nicht abgegeben)", "Nein")]
    public void A_draft_and_a_locked_grade_are_listed(string header, string draft, string no)
    {
        string said = ShouldFill($"{header}\nP11,Sample One,{draft},«7.60»,10,-,-\nP12,Sample One,Sent,,10,{no},-\n");
        said.ShouldContain($"does not count the work as submitted:\n  Sample One (11): {draft}\n\n");
        said.ShouldContain("cannot be changed in Moodle, left as they were:\n  Sample One (12)\n\n");
    }

    [TestCase(MoodleSite.Header + "Participant 11,,Sent,,100\n\nParticipant 12,,Sent,,100,Yes,-,-,,,\n")]
    [TestCase("Identifier,Grade,Maximum grade\nParticipant 11,,100\nParticipant 12,,100")]
    [TestCase(" MAXIMUM GRADE , IDENTIFIER , GRADE \n100, Participant 11 ,\n,,\n100,Participant 12,\n")]
    public void What_Moodle_would_refuse_is_mended(string sheet)
    {
        Fill(Packing.Utf8(sheet));
        MoodleSite.ImportGrades(Temp.At("out/worksheet.csv")).Select(row => (row.Key, row.Value.Grade))
            .ShouldBe([(11, 76m), (12, 25m)]);
    }

    [Test]
    public void A_column_that_was_put_back_is_named()
    {
        string said = ShouldFill(
            "Identifier,Grade,Maximum grade«,Last modified (grade)»\nParticipant 11,«7.60»,10«,-»\n");
        said.ShouldContain("The column 'Last modified (grade)' was missing");
        said.ShouldContain(Tick);
    }

    [TestCase("Identifier,Status,Grade,Maximum grade,Last modified (submission),Last modified (grade)", "Participant")]
    [TestCase("Identificador,Estado,Calificación,Máxima,Entrega,Modificación", "Participante")]
    public void Under_blind_marking_a_student_is_listed_by_their_id(string header, string word)
    {
        Send(($"{word}_21_assignsubmission_file/A.cs", 50));
        ShouldFill($"{header}\n{word} 21,Submitted,«5.00»,10,-,-\n{word} 22,No submission,,10,-,-\n")
            .ShouldContain($"left as they were:\n  {word} 22\n\n");
    }

    [Test]
    public void Work_gathered_by_hand_is_matched_by_a_name_that_only_one_row_has()
    {
        Directory.Delete(Temp.At("class"), recursive: true);
        Send(("sample_one/A.cs", 1), ("a@example.invalid/A.cs", 76), ("b@example.invalid/A.cs", 25));
        Send(("no submission/A.cs", 9));
        ShouldFill(English).ShouldContain("no row of their own:\n  no submission\n  sample_one\n");
    }

    [Test]
    public void Two_submissions_for_one_row_leave_it_empty()
    {
        Send(("a@example.invalid/A.cs", 1));
        ShouldFill(English.Replace("«7.60»", "")).ShouldContain("their own:\n  a@example.invalid\n  Sample One (11)");
    }

    [Test]
    public void A_code_page_that_lab5_does_not_know_keeps_its_bytes_and_the_guess_is_told() =>
        ShouldFill(Short + "Participant 11,样本一,«7.60»,10,-\n", Packing.Page(936))
            .ShouldContain("does not state its encoding");

    [TestCase("", "is neither")]
    [TestCase("student,score\nsample-1,76\n", "is neither")]
    [TestCase("name,score,max-score\nsample-1,76,100\n", "is neither")]
    [TestCase("PK\u0003\u0004", "is a workbook")]
    [TestCase("Identifier,Full name,Grade,Scale\nParticipant 1,A,,\"Poor\nGood\"\n", "scales are not filled in")]
    [TestCase("ID,Name,Bewertung,Skala\nTeilnehmer/in1,A,,\"schlecht\ngut\"\n", "scales are not filled in")]
    [TestCase("Identifiant,Nom,Note,Barème\nParticipant1,A,2,\"1\n2\"\n", "scales are not filled in")]
    [TestCase("Identifiant,Nom,Note,Maximum,Travail\nParticipant1,A,,10,-\n", "lacks one of Moodle's two columns")]
    [TestCase("Identifier,Full name,Status,Maximum grade\nParticipant 1,A,Sent,10\n", "no column 'Grade'")]
    [TestCase("Identifier;Grade;Maximum grade\nParticipant 1;;1,000\n", "w.csv:2: the maximum grade '1,000'")]
    [TestCase(Short + "Participant 1,A,,10\n\"Partic", "w.csv:3: a quote is never closed")]
    [TestCase(Short + "Participant 1,One, Sample,,10,-\n", "w.csv:2: this row has more cells than the header")]
    public void A_sheet_that_cannot_be_filled_in_is_refused_with_the_cause(string sheet, string cause) =>
        Refusal(sheet).ShouldContain(cause);

    [Test]
    public void A_filled_worksheet_is_not_taken_as_input_and_does_not_outlive_its_run()
    {
        ShouldFill(English);
        var filled = Worksheet.Read(Temp.At("out/worksheet.csv"), null);
        Should.Throw<InputException>(() => Run(Plain with { Worksheet = filled })).Message
            .ShouldContain("is where lab5 writes its own worksheet.csv");

        Run();
        Files().Keys.ShouldNotContain("worksheet.csv");
    }
}
