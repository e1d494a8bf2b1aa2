using System.Diagnostics;
using Lab5.Grading.Submissions;

namespace Lab5.Benchmark;

/// <summary>A temporary folder with the packed and installed tool, and the kit that it makes.</summary>
internal sealed class Bench : IDisposable
{
    private int copies;

    public string Root { get; } = Directory.CreateTempSubdirectory("lab5-benchmark-").FullName;

    public string Tool => At("installed/lab5");

    public string ToolFolder =>
        Path.GetDirectoryName(Directory.GetFiles(At("installed"), "lab5.deps.json", SearchOption.AllDirectories)[0])!;

    public string At(string path) => Path.Combine(Root, path);

    public static void Write(Submission submission, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (SourceFile file in submission.Files)
        {
            File.WriteAllText(Path.Combine(folder, Path.GetFileName(file.Path)), file.Text);
        }
    }

    public void Install(string checkout)
    {
        string[] pack = ["dotnet", "pack", "grader", "--output", At("package"), "--verbosity", "normal"];
        string[] install = ["dotnet", "tool", "install", "Lab5", "--source", At("package")];
        Timed.Run(checkout, "Successfully created", pack);
        Timed.Run(Root, "successfully installed", [.. install, "--tool-path", At("installed")]);
        Timed.Run(Root, "", Tool, "kit", "--out", At("kit"), "--lang", "en");
    }

    /// <summary>The seconds that <c>lab5 class</c> takes.</summary>
    /// <param name="proof">What its summary must say.</param>
    public double Class(string folder, string output, string proof, string[] options, Action<Process>? observe = null)
    {
        string[] command = [Tool, "class", folder, "--out", output, "--require-sandbox", "--lang", "en", .. options];
        return Timed.Run(Root, proof, observe ?? (_ => { }), command);
    }

    /// <summary>A copy of the kit that has never been built, with this work in place of the stubs.</summary>
    public string KitWith(Submission submission)
    {
        string copy = NewFolder();
        foreach (string file in Directory.EnumerateFiles(At("kit"), "*", SearchOption.AllDirectories))
        {
            string target = Path.Combine(copy, Path.GetRelativePath(At("kit"), file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }

        Array.ForEach(Directory.GetFiles(Path.Combine(copy, "Solution"), "*.cs"), File.Delete);
        Write(submission, Path.Combine(copy, "Solution"));
        return copy;
    }

    /// <summary>A new NUnit project with two trivial tests, on the kit's package versions.</summary>
    public string TrivialProject()
    {
        string folder = NewFolder();
        File.Copy(At("kit/Directory.Packages.props"), Path.Combine(folder, "Directory.Packages.props"));
        File.WriteAllText(Path.Combine(folder, "Trivial.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="Microsoft.NET.Test.Sdk;NUnit;NUnit3TestAdapter" /></ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Trivial.cs"), """
            using NUnit.Framework;

            public class Trivial
            {
                [Test] public void Adds() => Assert.That(1 + 1, Is.EqualTo(2));
                [Test] public void Multiplies() => Assert.That(2 * 3, Is.EqualTo(6));
            }
            """);
        return folder;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private string NewFolder() =>
        Directory.CreateDirectory(At($"copies/{Interlocked.Increment(ref copies)}")).FullName;
}
