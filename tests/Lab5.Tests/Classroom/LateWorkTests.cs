using Lab5.Classroom;
using Lab5.Classroom.Finals;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Rubrics;
using Lab5.Kit;
using static Lab5.Tests.Classroom.MoodleSite;

namespace Lab5.Tests.Classroom;

/// <summary>Everyone earns 100, and a day costs 10%.</summary>
public class LateWorkTests : ClassTest
{
    private const string Extension = "Extension granted until: Friday, 18 December 2026, 9:00 AM";
    private const string UnknownLength = "so lab5 took nothing off:\n  ";

    private ClassRun Strict => Plain with { Late = new LatePolicy(10, 100) };

    [TestCase(Submitted, 100, null)]
    [TestCase(Submitted + " - 3 days 2 hours late", 60, null)]
    [TestCase(Submitted + " - 3 mins 31 secs late - Released -  - ", 90, null)]
    [TestCase(Submitted + " - 23 hours 59 mins late - Graded", 90, null)]
    [TestCase(Submitted + " - 1 hour late - " + Extension, 90, null)]
    [TestCase(Submitted + " - " + Extension, 100, null)]
    [TestCase(Submitted + " - 1 year 2 days late", 0, null)]
    [TestCase(Submitted + " - 2 days late", 80, "One more day has probably begun")]
    [TestCase("Отправлено для оценивания - Срок выполнения закончился 1 день 5 час. назад", 80, null)]
    [TestCase("Zur Bewertung abgegeben - 2 Tage 1 Stunde später", 70, null)]
    [TestCase("Remis pour évaluation - 2 jours 1 heure en retard", 100, UnknownLength)]
    [TestCase("No submission - Assignment is overdue by: 3 days 2 hours", 100, UnknownLength)]
    public void Moodles_status_gives_the_days_begun(string status, int final, string? note)
    {
        Send(("One_11_assignsubmission_file/A.cs", 100));
        string said = Said(Run(Strict with { Worksheet = Sheet(Header + Row(11, "One", status)) }));
        Finals().ShouldBe([$"One|{final}"]);
        said.ShouldContain(note ?? "1 submission");
    }

    [TestCase(Submitted, "Monday, 14 December 2026, 12:05 AM", 90)]
    [TestCase(Submitted, "вторник, 15 декабря 2026, 09:05", 80)]
    [TestCase(Submitted, "Sunday, 13 December 2026, 11:59 PM", 100)]
    [TestCase(Submitted + " - " + Extension, "Thursday, 17 December 2026, 9:05 AM", 100)]
    [TestCase(Submitted + " - 1 hour late", "Thursday, 17 December 2026, 9:05 AM", 90)]
    public void The_deadline_counts_only_where_Moodle_says_nothing(string status, string sent, int final)
    {
        Send(("One_11_assignsubmission_file/A.cs", 100));
        Run(Due("2026-12-13 23:59") with { Worksheet = Sheet(Header + Row(11, "One", status, sent: sent)) });
        Finals().ShouldBe([$"One|{final}"]);
    }

    [TestCase("Lab 5_one_attempt_2026-12-13-23-59-00_A.cs", 100)]
    [TestCase("Lab 5_one_attempt_2026-12-13-23-59-01_A.cs", 90)]
    [TestCase("Lab 5_one_attempt_2026-12-14-23-59-00_A.cs", 90)]
    [TestCase("Lab 5_one_attempt_2026-12-14-23-59-01_A.cs", 80)]
    [TestCase("1-7 - one - Dec 13, 2026 1159 PM/A.cs", 100)]
    [TestCase("1-7 - one - Dec 14, 2026 1200 AM/A.cs", 90)]
    [TestCase("1-7 - one - Jan 20, 2027 905 AM/A.cs", 0)]
    public void A_day_begun_after_the_deadline_is_a_day_late(string file, int final)
    {
        Send((file, 100));
        Said(Run(Due("2026-12-13T23:59+03:00"))).ShouldContain("2026-12-13 23:59:00 in the time zone UTC+03:00");
        Finals().ShouldBe([$"one|{final}"]);
    }

    [Test]
    public void The_adjustments_come_before_the_site()
    {
        Send(("1-7 - a - Dec 16, 2026 905 AM/A.cs", 100), ("2-7 - b - Dec 1, 2026 905 AM/A.cs", 100), ("c/A.cs", 100));
        AdjustmentsFile days = Adjustments("student,days-late\na,0\nb,2");
        string said = Said(Run(Due("2026-12-13 23:59") with { Adjustments = days }));
        Finals().ShouldBe(["a|100", "b|80", "c|100"]);
        said.ShouldContain("in the time zone in which the site wrote the download");
        said.ShouldContain("No time of handing in to hold against --due, so nothing was taken off:\n  c\n\n");
    }

    [Test]
    public void Canvas_is_left_to_its_own_policy()
    {
        Send(("one_LATE_11_901_A.cs", 100), ("two_LATE_12_902_A.cs", 100));
        string said = Said(Run(Due("2026-12-13 23:59") with { Adjustments = Adjustments("student,days-late\n12,1") }));
        Finals().ShouldBe(["one|100", "two|90"]);
        said.ShouldContain(UnknownLength + "one (11)\n\n");
        said.ShouldContain("lose points twice:\n  two (12)\n\n");
    }

    [Test]
    public void A_policy_or_a_deadline_that_has_no_effect_is_named()
    {
        Send(("1-7 - a - Dec 16, 2026 905 AM/A.cs", 100));
        Said(Run(Strict)).ShouldContain("Give --due");
        Said(Run(Due("2026-12-13 23:59") with { Late = null })).ShouldContain("The rubric has no table [late]");
        Finals().ShouldBe(["a|100"]);
        Graded.ShouldBeEmpty();
    }

    [TestCase("2026-12-13")]
    [TestCase("12/11/2026 10:00")]
    [TestCase("2026-13-01 10:00")]
    public void A_deadline_needs_a_plain_date_and_a_time(string due) =>
        Should.Throw<InputException>(() => Deadline.Parse(due)).Message.ShouldContain("such as \"2026-12-13 23:59\"");

    [Test]
    public void The_rubrics_table_leaves_its_hash_alone_and_reaches_the_kit()
    {
        Rubric rubric = Parse("[late]\npercent-per-day = 2.5\nat-most-percent = 50");
        rubric.Hash.ShouldBe(Parse("").Hash);
        string inKit = RubricText.Write(rubric, "en", Lab.Syllabus);
        RubricFile.Parse(inKit, "r.toml", Lab.Syllabus).Late.ShouldBe(new LatePolicy(2.5m, 50));
        Parse("[late]\npercent-per-day = 10").Late.ShouldBe(new LatePolicy(10, 100));
    }

    [TestCase("at-most-percent = 50", "r.toml:2: 'percent-per-day' is missing.")]
    [TestCase("percent-per-day = -1", "r.toml:3: 'percent-per-day' must be from 0 to 100, not -1.")]
    [TestCase("percent-per-day = nan", "r.toml:3: 'percent-per-day' must be from 0 to 100")]
    [TestCase("per-day = 1", "r.toml:3: unknown key 'per-day'")]
    public void A_wrong_table_is_refused_with_its_line(string line, string message) =>
        Should.Throw<InputException>(() => Parse($"[late]\n{line}")).Message.ShouldStartWith(message);

    private static Rubric Parse(string text) => RubricFile.Parse($"version = 1\n{text}", "r.toml", Lab.Syllabus);

    private ClassRun Due(string time) => Strict with { Due = Deadline.Parse(time) };
}
