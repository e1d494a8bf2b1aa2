using Lab5.Course;

namespace Lab5.Tests.Commands;

public class FurtherStubsTests
{
    [Test]
    public void The_rubric_full_adds_the_stubs_that_are_missing_and_they_compile()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("assignments"), "lab");
        folder.Write("lab/Solution/Renamed.cs", Graded.Reference.Text("Rsa.cs"));
        folder.Write("lab/Solution/Totient.cs", "// Begun afresh.");

        var start = Shell.Command("dotnet", "build", "Solution", "-warnaserror", "-p:Lab5Rubric=full", $"-p:Lab5Tool={AppContext.BaseDirectory}");
        start.WorkingDirectory = folder.At("lab");
        var ran = Shell.Run(start);

        File.Exists(folder.At("lab/Solution/bin/Debug/net10.0/Solution.dll")).ShouldBeTrue(ran.ToString());
        Directory.GetFiles(folder.At("lab/Solution"), "*.cs").Select(Path.GetFileName)
            .ShouldBe(Lab.Syllabus.Tasks.Select(task => task.FileName.Replace("Rsa", "Renamed", StringComparison.Ordinal)), ignoreOrder: true);
        File.ReadAllText(folder.At("lab/Solution/Totient.cs")).ShouldBe("// Begun afresh.");
    }
}
