using Lab5.Grading;
using Lab5.Grading.Rubrics;
using static Lab5.Tests.Classroom.MoodleSite;

namespace Lab5.Tests.Classroom;

/// <summary>The groups' ids, 7 and 8, are those of participants in the other team.</summary>
public class MoodleTeamTests : WorksheetTest
{
    private static readonly string Teams = TeamHeader
        + Row(8, "Sample One", team: "Team A")
        + Row(9, "Sample Two", team: "Team A")
        + Row(7, "Sample Three", team: "Team B")
        + Row(10, "Sample Four", "No submission", team: "Team C");

    [SetUp]
    public void SendTeams() =>
        Send(("Team A_7_assignsubmission_file/A.cs", 90), ("Team B_8_assignsubmission_file/A.cs", 40));

    [Test]
    public void Every_member_gets_the_grade_and_the_page_of_their_own_team()
    {
        Said(Run(Plain with { Worksheet = Sheet(Teams) })).ShouldContain("left as they were:\n  Sample Four (10)\n\n");
        Imported().ShouldBe([(8, 90m), (9, 90m), (7, 40m), (10, null)]);
        Pages().Select(page => (page.Key, page.Value.Contains("Team A"))).ShouldBe([(8, true), (9, true), (7, false)]);
    }

    [TestCase("Default group_assignsubmission_file", "Default group")]
    [TestCase("Default group_assignsubmission_file_", "Default group")]
    [TestCase("R amp; D 2_10_assignsubmission_file", "R & D_2")]
    public void A_group_is_found_by_what_its_name_becomes_in_a_folder(string folder, string group)
    {
        Send(($"{folder}/A.cs", 55));
        Run(Plain with { Worksheet = Sheet(Teams + Row(11, "Sample Five", team: group)) });
        Imported()[3..].ShouldBe([(10, null), (11, 55m)]);
    }

    [Test]
    public void Groups_whose_names_differ_only_in_signs_are_kept_apart()
    {
        Send(("C+_1_assignsubmission_file/A.cs", 55));
        Run(Plain with { Worksheet = Sheet(TeamHeader + Row(1, "One", team: "C#") + Row(2, "Two", team: "C+")) });
        Imported().ShouldBe([(1, null), (2, 55m)]);
    }

    [TestCase("Идентификатор,Полное имя,Статус,Группы,Оценка,Максимальная оценка,Ответ,Последнее изменение (оценка)")]
    [TestCase("Identifiant,Nom complet,Statut,Groupe,Note,Note maximale,Travail,Modification")]
    public void The_group_is_found_in_any_language(string header) =>
        ShouldFill($"{header}\nP8,Sample One,Sent,Team A,«9.00»,10,-,-\nP7,Sample Two,Sent,Team C,,10,-,-\n");

    [Test]
    public void Without_the_column_of_groups_nobody_gets_a_teams_grade_or_page()
    {
        Said(Run(Plain with { Worksheet = Sheet(Header + Row(8, "Sample One") + Row(7, "Sample Three")) }))
            .ShouldContain("Team B (8): that id belongs to Sample One (8). A team's work needs");
        Imported().ShouldBe([(8, null), (7, null)]);
        Files().Keys.ShouldNotContain("feedback.zip");
    }

    [Test]
    public void A_profile_field_called_Group_is_no_team() => ShouldFill(
        "Identifier,Full name,Group,Status,Grade,Maximum grade,Last modified (grade)\nP1,One,Team A,Sent,,10,-\n");

    [Test]
    public void A_member_can_have_an_adjustment_and_an_extension_of_their_own()
    {
        string sheet = TeamHeader
            + Row(8, "Sample One", Submitted + " - 5 hours late", "Team A")
            + Row(9, "Sample Two", Submitted + " - Extension granted until: Friday, 1 May 2026, 9:00 AM", "Team A")
            + Row(7, "Sample Three", team: "Team B")
            + Row(6, "Sample Four", team: "Team B");
        Run(Plain with
        {
            Worksheet = Sheet(sheet),
            Late = new LatePolicy(10, 100),
            Adjustments = Adjustments("student,add,reason\nTeam B,5,Neat.\nSample Four,-20,Did not take part.\n"),
        });
        Imported().ShouldBe([(8, 81m), (9, 90m), (7, 45m), (6, 20m)]);
        Pages()[6].ShouldContain("Did not take part.");
        Pages()[7].ShouldNotContain("Did not take part.");
    }

    [Test]
    public void An_id_of_both_a_group_and_a_participant_is_not_guessed()
    {
        var run = Plain with { Worksheet = Sheet(Teams), Adjustments = Adjustments("student,add\n7,5\n") };
        Should.Throw<InputException>(() => Run(run)).Message
            .ShouldEndWith("a.csv:2: '7' fits more than one student. Write one of: 'Team A (7)', 'Sample Three (7)'.");
    }

    private (int, decimal?)[] Imported() =>
        [.. ImportGrades(Temp.At("out/worksheet.csv")).Select(row => (row.Key, row.Value.Grade))];

    private Dictionary<int, string> Pages() => ImportFeedback(Temp.At("out/feedback.zip"));
}
