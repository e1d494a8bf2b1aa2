using Lab5.Classroom;
using Lab5.Classroom.Outputs;
using Lab5.Grading;
using Lab5.Grading.Rubrics;
using static Lab5.Tests.Classroom.MoodleSite;

namespace Lab5.Tests.Classroom;

public class MergeTests : ClassTest
{
    [SetUp]
    public void SendFive() => Send(
        ("b_1_assignsubmission_file/A.cs", 1),
        ("b_2_assignsubmission_file/A.cs", 2),
        ("A_3_assignsubmission_file/A.cs", 3),
        ("Я_4_assignsubmission_file/A.cs", 4),
        ("c_5_assignsubmission_file/lab.pdf", 5));

    [Test]
    public void Shards_merge_into_the_files_of_one_run([Values(1, 2, 3, 7)] int count, [Values] bool shardsHaveFiles)
    {
        string rows = Row(2, "b") + Row(3, "A", Submitted + " - 5 hours late") + Row(6, "d", "No submission");
        var given = new InstructorFiles(Sheet(Header + rows), Adjustments("student,add,set\n2,5\n5,,7\n6,,8\n"));
        ClassRun bare = Plain with { Late = new LatePolicy(10, 50) };
        ClassRun full = bare with { Worksheet = given.Worksheet, Adjustments = given.Adjustments };
        Run(full, "one");

        IEnumerable<int> numbers = Enumerable.Range(1, count).Reverse();
        string[] shards = [.. numbers.Select(number => RunShard(number, count, shardsHaveFiles ? full : bare))];
        ClassMerge.RunWith(shards, Temp.At("out"), given, due: null);
        Files().ShouldBe(Files("one"));
        Finals().ShouldBe(["A|2.7", "b|1", "b|7", "c|7", "d|8", "Я|4"]);

        Run();
        Graded.ShouldBeEmpty();
    }

    [Test]
    public void A_merge_drops_no_adjustment_and_mixes_no_late_policies()
    {
        ClassRun adjusted = Plain with { Adjustments = Adjustments("student,add\n2,5\n") };
        ShouldRefuse("Give that file to merge too", RunShard(1, 2), RunShard(2, 2, adjusted));
        ClassRun strict = Plain with { Late = new LatePolicy(10, 50) };
        ShouldRefuse("[late]: none and 10% up to 50%", RunShard(1, 2), RunShard(2, 2, strict));
    }

    [Test]
    public void The_class_is_split_in_the_order_of_its_names()
    {
        RunShard(1, 2);
        Scores("1-2").ShouldBe(["A|3|3", "b|2|2", "Я|4|4"]);
    }

    [TestCase("0/2")]
    [TestCase("3/2")]
    [TestCase("1/0")]
    [TestCase("2")]
    [TestCase("a/b")]
    [TestCase("1/2/3")]
    public void A_shard_counts_from_one(string text) =>
        Should.Throw<InputException>(() => Shard.Parse(text)).Message.ShouldContain("from 1 to N");

    [TestCase("other", "rubric", "en", "1.0.0", "different exams: exam and other")]
    [TestCase("exam", "other", "en", "1.0.0", "different rubrics: rubric and other")]
    [TestCase("exam", "rubric", "ru", "1.0.0", "different languages: en and ru")]
    [TestCase("exam", "rubric", "en", "1.1.0", "different versions of lab5")]
    public void Shards_on_other_terms_are_refused(string exam, string rubric, string lang, string version, string why)
    {
        var other = new GradingTerms(exam, rubric, lang, version, "build");
        ShouldRefuse(why, RunShard(1, 2), RunShard(2, 2, Plain with { Terms = other }));
    }

    [Test]
    public void Missing_doubled_and_foreign_shards_are_refused()
    {
        ShouldRefuse("Shards are missing: 1/4, 3/4.", RunShard(2, 4), RunShard(4, 4));
        ShouldRefuse("Shard 1/2 is given twice", RunShard(1, 2), RunShard(1, 2));
        ShouldRefuse("different numbers of shards", RunShard(1, 2), RunShard(2, 4));
        ShouldRefuse("was not written by lab5 class", RunShard(1, 2), Temp.At("class"));
        ShouldRefuse("There is no folder", RunShard(1, 2), Temp.At("none"));
    }

    [Test]
    public void Shards_of_a_class_that_grew_in_between_are_refused()
    {
        string first = RunShard(1, 2);
        Send(("late_6_assignsubmission_file/A.cs", 6));
        ShouldRefuse("different lists of students", first, RunShard(2, 2));
    }

    [Test]
    public void An_unfinished_or_changed_shard_is_refused()
    {
        ClassRun stopped = Plain with { Grade = (_, _) => throw new OperationCanceledException() };
        Should.Throw<OperationCanceledException>(() => RunShard(2, 2, stopped));
        ShouldRefuse("is not finished", RunShard(1, 2), Temp.At("2-2"));

        RunShard(2, 2);
        Temp.Write("2-2/results/b-1.json", Files("2-2")["results/b-1.json"].Replace("\"score\": 1", "\"score\": 9"));
        ShouldRefuse("the results of 'b (1)' are missing or were changed", Temp.At("1-2"), Temp.At("2-2"));
    }

    [Test]
    public void A_shard_is_not_merged_over()
    {
        string[] shards = [RunShard(1, 2), RunShard(2, 2)];
        Should.Throw<InputException>(() => ClassMerge.Run(shards, shards[0] + "/", null)).Message
            .ShouldContain("is one of the shards");
    }

    private string RunShard(int number, int count, ClassRun? run = null)
    {
        Run((run ?? Plain) with { Shard = Shard.Parse($"{number}/{count}") }, $"{number}-{count}");
        return Temp.At($"{number}-{count}");
    }

    private void ShouldRefuse(string cause, params string[] shards)
    {
        Should.Throw<InputException>(() => ClassMerge.Run(shards, Temp.At("out"), null)).Message.ShouldContain(cause);
        Directory.Exists(Temp.At("out")).ShouldBeFalse();
    }
}
