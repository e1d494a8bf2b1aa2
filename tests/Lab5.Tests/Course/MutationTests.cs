using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;
using Lab5.Tests.OwnTasks;

namespace Lab5.Tests.Course;

/// <summary>The whole mutation run takes minutes. These show that it finds holes, and try the slips in bands.</summary>
public class MutationTests
{
    private const string List = "transposition/reference/survivors/Transposition.toml";

    private static IEnumerable<string> Tasks => Lab.Syllabus.Tasks.Select(task => task.Id);

    [TestCaseSource(nameof(Tasks))]
    public void No_slip_in_one_band_survives_unless_it_is_listed_as_right(string id)
    {
        LabTask task = Lab.Syllabus.Find(id);
        var reference = ReferenceFolder.Open(Checkout.At("reference"), Lab.Syllabus);
        var listed = SurvivorList.Of(reference, task.FileName).Reasons.Keys.Where(name => !name.Contains('→'));

        SurvivorsInBands(task, Lab.PublicExam).ShouldBe(listed, ignoreOrder: true);
    }

    [Test]
    public void Without_the_questions_in_every_band_the_slips_of_Test_survive()
    {
        LabTask task = Lab.Syllabus.Find("fermat");
        ExamTask whole = Lab.PublicExam.For(task);
        var without = ExamFile.Seal("s", [whole with { Checks = [.. whole.Checks.Zip(task.Checks, WithoutBands)] }]);

        // Test then meets no prime from 8 bits on, and no odd number from 12 bits on, until about 40 bits.
        string[] survivors = SurvivorsInBands(task, without);
        survivors.ShouldContain(name => name.StartsWith("Test: no rounds for n of 12 to ", StringComparison.Ordinal));
        survivors.ShouldContain(name => name.StartsWith("Test: one answer for n of 8 to ", StringComparison.Ordinal));

        ExamCheck WithoutBands(ExamCheck held, Check check)
        {
            var first = check.Questions(task.DiceFor(check, Exam.PublicSeed)).ToHashSet();
            var kept = QuestionRuns.Unpack(held.Questions).FindAll(item => first.Contains(item.Question));
            return held with { Questions = [.. QuestionRuns.Pack(kept)] };
        }
    }

    [Test]
    public void The_worked_example_passes_and_shows_its_right_survivors()
    {
        using var own = OwnTask.Transposition();
        Ran ran = own.Lab5("audit", "--mutants");

        ran.ExitCode.ShouldBe(0, ran.Output);
        ran.Output.ShouldContain("+ for (int column = 0; column != columns; column++)");
    }

    [Test]
    public void A_new_task_passes()
    {
        using var folder = new TempFolder();
        Shell.Lab5("new", "digit-sum", "--out", folder.At("task")).ExitCode.ShouldBe(0);
        Ran ran = Shell.Lab5("audit", "--mutants", "--rubric", folder.At("task/rubric.toml"));

        ran.ExitCode.ShouldBe(0, ran.Output);
        ran.Output.ShouldContain("right DigitSum.cs:7: 0 is the only such n.");
    }

    [Test]
    public void Holes_in_an_instructors_checks_are_shown_as_edited_lines_with_the_lines_to_list()
    {
        using var own = OwnTask.Transposition();
        own.Edit("transposition/TranspositionTask.cs", "Encrypt(\"AB\", 0), ", "");
        own.Edit("transposition/TranspositionTask.cs", "[20, 50, 100, 150, 200]", "[20, 200]");
        own.Folder.Write(List, own.Read(List) + "'Encrypt: gone → { }' = \"It was right once.\"\n");
        Ran ran = own.Lab5("audit", "--mutants", "transposition");

        ran.ExitCode.ShouldBe(1);
        ran.Output.ShouldContain("""
                    NEW Transposition.cs:5
                      - ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
                      + ArgumentOutOfRangeException.ThrowIfLessThan(columns, 0);
            """);
        ran.Output.ShouldContain("+ if (text.Count() is >= 32 and <= 127) return default;");
        ran.Output.ShouldContain("\n'Encrypt: one answer for text of length 32 to 127' = \"\"\n");
        ran.Output.ShouldContain("1 STALE.");
    }

    [TestCase("version = 1\n[right]\n'a → b' = \"\"", "Fermat.toml:3: say why this survivor is a right solution.")]
    [TestCase("version = 2\n[right]", "only version 1")]
    public void A_wrong_list_of_survivors_is_refused_with_its_line(string text, string message)
    {
        using var folder = CopyOfTheSolution();
        folder.Write("survivors/Fermat.toml", text);

        Should.Throw<InputException>(() => RunOnFermat(folder)).Message.ShouldContain(message);
    }

    [Test]
    public void A_list_that_belongs_to_no_file_is_refused()
    {
        using var folder = CopyOfTheSolution();
        folder.Write("survivors/Ferma.toml", "version = 1\n[right]");

        Should.Throw<InputException>(() => RunOnFermat(folder)).Message.ShouldContain("Ferma.toml' is named after no");
    }

    [Test]
    public void A_reference_that_loses_points_proves_nothing()
    {
        using var folder = CopyOfTheSolution();
        folder.Write("solution/Fermat.cs", Graded.Core.Edited("Fermat.cs", "r == 1", "r != 1").Text("Fermat.cs"));

        Should.Throw<InputException>(() => RunOnFermat(folder)).Message.ShouldContain("fails fermat/worked-examples");
    }

    [TestCase("a 'b' \"c\" \\ → d")]
    [TestCase("a \"b\" \\ → c")]
    public void A_name_is_printed_as_a_key_that_reads_back(string name) =>
        Lab5.Grading.Files.TomlValue.Parse($"{SurvivorList.KeyFor(name)} = 1", "list.toml")
            .Members.Single().Key.ShouldBe(name);

    private static TempFolder CopyOfTheSolution()
    {
        var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "solution");
        return folder;
    }

    private static MutatedFile RunOnFermat(TempFolder folder)
    {
        LabTask[] fermat = [Lab.Syllabus.Find("fermat")];
        var grader = new Grader(Lab.PublicExam, Rubric.Of(fermat), Words.In("en"), Graded.Room);
        var reference = ReferenceFolder.Open(folder.Root, Lab.Syllabus);
        return new MutationRun(grader, reference, Graded.Room).Over(fermat).First();
    }

    private static string[] SurvivorsInBands(LabTask task, Exam exam)
    {
        Rubric rubric = Rubric.Of([task]);
        using var reference = Graded.Room.CSharp.Open(Graded.Reference, rubric, Words.In("en"), default);
        var attempts = new CountedChecks(rubric.Tasks[0], exam, rubric.Limits).AskReference(reference);
        var slips = new BandSlips(task, attempts, _ => new(task.FileName, 1));
        return [.. slips.Survivors().Select(survivor => survivor.Name)];
    }
}
