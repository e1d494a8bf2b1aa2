using Lab5.Classroom;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;

namespace Lab5.Tests.Classroom;

public class MergeTests : ClassTest
{
    [SetUp]
    public void SendFive() => Send(
        ("b_1_assignsubmission_file/A.cs", 1), ("b_2_assignsubmission_file/A.cs", 2), ("A_3_assignsubmission_file/A.cs", 3),
        ("Я_4_assignsubmission_file/A.cs", 4), ("c_5_assignsubmission_file/lab.pdf", 5));

    [Test]
    public void Shards_merge_into_the_files_of_one_run([Values(1, 2, 3, 7)] int count)
    {
        var worksheet = Worksheet.Read(Temp.Write("w.csv", "Identifier,Full name,Grade,Maximum grade\nParticipant 2,b,,10\n"), null);
        Run(Plain with { Worksheet = worksheet }, "one");
        ClassMerge.Run([.. Enumerable.Range(1, count).Reverse().Select(number => RunShard(number, count))], Temp.At("out"), worksheet);
        Files().ShouldBe(Files("one"));

        Run();
        Graded.ShouldBeEmpty();
    }

    [Test]
    public void The_class_is_dealt_out_in_the_order_of_its_names()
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
    public void A_shard_counts_from_one(string text) => Should.Throw<InputException>(() => Shard.Parse(text)).Message.ShouldContain("from 1 to N");

    [TestCase("other", "rubric", "en", "1.0.0", "different exams: exam and other")]
    [TestCase("exam", "other", "en", "1.0.0", "different rubrics: rubric and other")]
    [TestCase("exam", "rubric", "ru", "1.0.0", "different languages: en and ru")]
    [TestCase("exam", "rubric", "en", "1.1.0", "different versions of lab5")]
    public void Shards_on_other_terms_are_refused(string exam, string rubric, string language, string version, string cause) =>
        ShouldRefuse(cause, RunShard(1, 2), RunShard(2, 2, Plain with { Terms = new GradingTerms(exam, rubric, language, version, "build") }));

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
        Should.Throw<OperationCanceledException>(() => RunShard(2, 2, Plain with { Grade = (_, _) => throw new OperationCanceledException() }));
        ShouldRefuse("is not finished", RunShard(1, 2), Temp.At("2-2"));

        RunShard(2, 2);
        Temp.Write("2-2/results/b-1.json", Files("2-2")["results/b-1.json"].Replace("\"score\": 1", "\"score\": 9"));
        ShouldRefuse("the results of 'b (1)' are missing or were changed", Temp.At("1-2"), Temp.At("2-2"));
    }

    [Test]
    public void A_shard_is_not_merged_over() =>
        Should.Throw<InputException>(() => ClassMerge.Run([RunShard(1, 2), RunShard(2, 2)], Temp.At("1-2") + "/", null)).Message.ShouldContain("is one of the shards");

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
