using Lab5.Grading.Submissions;

namespace Lab5.Tests.Isolation;

internal static class Samples
{
    public const string ListOff = "[code]\nallow = [\"*\"]\n";

    /// <summary>The reference with a Fermat test that misbehaves on 1093² as the named sample says.</summary>
    public static Submission Misbehaving(string sample) => Graded.Core
        .With("Fermat.cs", File.ReadAllText(Checkout.At("reference/samples/misbehaving-host.cs")))
        .With("Sample.cs", File.ReadAllText(Checkout.At($"reference/samples/{sample}.cs")));

    /// <summary>The same, with one line of statements in place of a sample.</summary>
    public static Submission Running(string statements)
    {
        const string Heading = "using System.Linq.Expressions; using System.Security.Cryptography;";
        string part = $"partial class Fermat {{ partial void Misbehave() {{ {statements} }} }}";
        return Misbehaving("accidents/exits").With("Sample.cs", $"{Heading} namespace Lab5.Solution; {part}");
    }

    public static string WriteTo(this Submission submission, TempFolder folder)
    {
        submission.Files.ToList().ForEach(file => folder.Write("work/" + file.Path, file.Text));
        return folder.At("work");
    }

    /// <summary>Skips the test, saying so, where bubblewrap is missing or cannot start.</summary>
    public static void NeedSandbox()
    {
        try
        {
            new Lab5.Grading.Running.ExamRoom(requireSandbox: true).Dispose();
        }
        catch (Lab5.Grading.InputException missing)
        {
            Assert.Ignore($"Not run: {missing.Message}");
        }
    }

    /// <summary>The tool on a machine that has no bubblewrap.</summary>
    public static System.Diagnostics.ProcessStartInfo WithoutSandbox(params string[] arguments)
    {
        var start = Shell.Command(Shell.Need("dotnet"), [Shell.Tool, .. arguments]);
        start.Environment["PATH"] = "";
        return start;
    }
}
