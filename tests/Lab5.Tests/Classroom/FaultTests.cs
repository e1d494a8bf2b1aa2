using Lab5.Classroom;
using Lab5.Classroom.Results;
using Lab5.Grading;

namespace Lab5.Tests.Classroom;

/// <summary>A fault of the grader or its machine gives no score, and the next run mends it.</summary>
public class FaultTests : ClassTest
{
    [SetUp]
    public void SendTwo() => Send(("a/A.cs", 1), ("b/A.cs", 2));

    [Test]
    public void A_fault_is_no_score_and_is_tried_again()
    {
        Run(Failing(name => name == "a")).GraderFailures.ShouldBe(1);
        Scores().ShouldBe(["a||", "b||2"]);
        Files()["grades.csv"].ShouldContain("The grader failed, not the student: No memory.");

        Summary second = Run();
        second.GraderFailures.ShouldBe(0);
        Graded.Single().Name.ShouldBe("a");
        Said(second).ShouldContain("a: — → 1 (the grader had failed)");
    }

    [Test]
    public void A_fault_on_new_work_does_not_leave_the_score_of_the_old()
    {
        Run();
        Send(("a/A.cs", 50));
        Run(Failing(name => name == "a"));
        Finals().ShouldBe(["a|", "b|2"]);
        Files().Keys.ShouldNotContain("reports/a.html");
    }

    [Test]
    public void A_merge_reports_the_faults_of_its_shards()
    {
        Run(Failing(name => name == "a") with { Shard = new Shard(1, 2) }, "1");
        Run(Plain with { Shard = new Shard(2, 2) }, "2");
        ClassMerge.Run([Temp.At("1"), Temp.At("2")], Temp.At("out"), null).GraderFailures.ShouldBe(1);
        Scores().ShouldBe(["a||", "b||2"]);
    }

    [Test]
    public void A_grader_that_only_fails_ends_the_run()
    {
        Send([.. "cdefgh".Select(name => ($"{name}/A.cs", 1))]);
        Should.Throw<GraderFaultException>(() => Run(Failing(_ => true))).Message.ShouldContain("No memory.");
        Files().Keys.ShouldNotContain("grades.csv");
    }

    [Test]
    public void Work_that_the_grader_refuses_is_no_fault_and_stops_nobody_else()
    {
        ClassRun refusing = Plain with
        {
            Grade = (work, token) => work.Name == "a" ? throw new WorkRefusedException("Huge.") : Grade(work, token),
        };
        Run(refusing).GraderFailures.ShouldBe(0);
        Scores().ShouldBe(["a||", "b||2"]);
    }

    [Test]
    [Platform("Linux")]
    public void A_full_disk_under_a_result_is_a_fault(
        [Values("results/a.json", "reports/a.html", "results/a.stamp")] string file)
    {
        Run();
        Send(("a/A.cs", 50));
        FillDiskAt(file);
        Run().GraderFailures.ShouldBe(1);
        Scores().ShouldBe(["a||", "b||2"]);
        Files()["grades.csv"].ShouldContain("The disk is full");
        ShouldBeMendedByNextRun();
    }

    [Test]
    [Platform("Linux")]
    public void A_full_disk_under_the_class_files_is_a_fault([Values("grades.csv", "lab5-class.json")] string file)
    {
        Run();
        Send(("a/A.cs", 50));
        FillDiskAt(file);
        Should.Throw<GraderFaultException>(() => Run()).Message.ShouldContain("The disk is full");
        File.Delete(Temp.At($"out/{file}.partial"));
        ShouldBeMendedByNextRun();
    }

    private ClassRun Failing(Func<string, bool> fails) => Plain with
    {
        Grade = (work, token) => fails(work.Name) ? throw new GraderFaultException("No memory.") : Grade(work, token),
    };

    /// <summary>Every write to this device fails as on a full disk.</summary>
    private void FillDiskAt(string file) => File.CreateSymbolicLink(Temp.At($"out/{file}.partial"), "/dev/full");

    private void ShouldBeMendedByNextRun()
    {
        Run().GraderFailures.ShouldBe(0);
        Run(output: "fresh");
        Files().ShouldBe(Files("fresh"));
    }
}
