using System.IO.Compression;

namespace Lab5.Tests.Commands;

public class KitRefusalTests
{
    [TestCase("missing.zip", "there is no such file")]
    [TestCase("notes.txt", "it cannot be read")]
    [TestCase("work", "it is a folder")]
    [TestCase("work.zip", "it holds 'Fermat.cs'")]
    public void What_is_no_standalone_archive_is_named_and_no_kit_is_written(string file, string cause)
    {
        using var temp = new TempFolder();
        temp.Write("notes.txt", "These are notes, and no archive.");
        temp.Write("work/Fermat.cs", "class Fermat { }");
        ZipFile.CreateFromDirectory(temp.At("work"), temp.At("work.zip"));

        var ran = Shell.Lab5("kit", "--standalone", temp.At(file), "--out", temp.At("kit"));
        (ran.ExitCode, Directory.Exists(temp.At("kit"))).ShouldBe((2, false));
        ran.Errors.ShouldContain(cause);
    }

    [Test]
    public void A_task_cannot_have_the_name_of_a_Windows_device()
    {
        using var temp = new TempFolder();
        var ran = Shell.Lab5("new", "aux", "--out", temp.At("task"));
        (ran.ExitCode, Directory.Exists(temp.At("task"))).ShouldBe((2, false));
        ran.Errors.ShouldContain("device");
    }
}
