using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Course;

public class FileUsesTests
{
    [Test]
    public void A_task_keeps_the_helpers_and_the_other_tasks_that_it_reaches() =>
        NeededByFermat(
            new("Fermat.cs", "class Fermat { Helper helper; }"),
            new("Helper.cs", "class Helper { Jacobi symbol; }"),
            new("Jacobi.cs", "class Jacobi { Totient phi; }"),
            new("Rsa.cs", "class Rsa { Fermat test; }"),
            new("Totient.cs", "class Totient { }"))
        .ShouldBe(["Fermat.cs", "Helper.cs", "Jacobi.cs", "Totient.cs"]);

    [TestCase("static class Bits { public static int Half(this int n) => n / 2; }")]
    [TestCase("static class Bits { extension(int n) { public int Half => n / 2; } }")]
    [TestCase("global using Number = System.Numerics.BigInteger;")]
    [TestCase("delegate int Step(int n);")]
    [TestCase("class bits { }")]
    public void Another_tasks_file_is_kept_if_it_can_be_used_without_a_types_name(string code) =>
        NeededByFermat(new("Fermat.cs", "class Fermat { }"), new("Rsa.cs", code)).ShouldBe(["Fermat.cs", "Rsa.cs"]);

    private static IEnumerable<string> NeededByFermat(params SourceFile[] files) =>
        FileUses.NeededBy([Lab.Syllabus.Find("fermat")], new Submission("work", files), Lab.Syllabus)
            .Files.Select(file => file.Path);
}
