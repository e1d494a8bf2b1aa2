using Lab5.Course;

namespace Lab5.Tests.Commands;

/// <summary>The files that are made for a student's folder from the tasks.</summary>
public class FurtherStubsTests
{
    [Test]
    public void The_rubric_all_adds_the_stubs_that_are_missing_and_they_compile()
    {
        using var folder = new TempFolder();
        var lab = folder.Copy(Checkout.At("assignments"), "lab");
        folder.Write("lab/Solution/Renamed.cs", Graded.Reference.Text("Rsa.cs"));
        folder.Write("lab/Solution/Totient.cs", "// Begun afresh.");
        var settings = File.ReadAllText(folder.At("lab/Directory.Build.props"));
        folder.Write("lab/Directory.Build.props", settings.Replace(">core<", ">all<"));

        AddStubs(lab);
        var start = Shell.Command(
            "dotnet", "build", "Solution", "-warnaserror", $"-p:Lab5Tool={AppContext.BaseDirectory}");
        start.WorkingDirectory = lab;
        var ran = Shell.Run(start);

        ran.ExitCode.ShouldBe(0, ran.ToString());
        Directory.GetFiles(folder.At("lab/Solution"), "*.cs").Select(Path.GetFileName)
            .ShouldBe(Lab.Syllabus.Tasks.Select(task => task.FileName.Replace("Rsa", "Renamed")), ignoreOrder: true);
        File.ReadAllText(folder.At("lab/Solution/Totient.cs")).ShouldBe("// Begun afresh.");
    }

    /// <summary>To make them again, delete them and run <c>assignments/lab5 stubs</c>.</summary>
    [Test]
    public void The_checkouts_own_stubs_sheets_and_snapshots_are_those_that_the_tasks_make()
    {
        using var folder = new TempFolder();
        File.Copy(Checkout.At("assignments/Directory.Build.props"), folder.At("Directory.Build.props"));

        AddStubs(folder.Root);

        var made = Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories);
        made.ShouldContain(folder.At("Solution/MillerRabin.cs"));
        foreach (var file in made.Select(file => Path.GetRelativePath(folder.Root, file)))
        {
            File.ReadAllText(Checkout.At($"assignments/{file}")).ShouldBe(File.ReadAllText(folder.At(file)), file);
        }
    }

    private static void AddStubs(string lab)
    {
        var start = Shell.Command("dotnet", Shell.Tool, "stubs");
        start.Environment["LAB5_FOLDER"] = lab;
        var ran = Shell.Run(start);
        ran.ExitCode.ShouldBe(0, ran.ToString());
    }
}
