using System.Collections.Concurrent;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Lab5.Tests.Shipping;

/// <summary>The standalone archives, each made by the documented command when a test first needs it.</summary>
internal static class Archives
{
    public const string Linux = "linux-x64";
    public const string Windows = "win-x64";

    private static readonly ConcurrentDictionary<string, Lazy<string>> Made = new();

    /// <summary>Reports the test as not run where the archive cannot be built or started.</summary>
    public static string For(string system)
    {
        if (!OperatingSystem.IsLinux() || RuntimeInformation.OSArchitecture != Architecture.X64)
        {
            Assert.Ignore("Not run: the archives are tested on Linux for x64.");
        }

        return Made.GetOrAdd(system, _ => new Lazy<string>(() => Make(system))).Value;
    }

    /// <returns>The folder that holds <c>lab5</c>.</returns>
    public static string Unpack(string system, string folder)
    {
        Directory.CreateDirectory(folder);
        if (system == Windows)
        {
            ZipFile.ExtractToDirectory(For(system), folder);
        }
        else
        {
            Shell.Command(Shell.Need("tar"), "-xzf", For(system)).In(folder).Succeeds();
        }

        return Path.Combine(folder, "lab5");
    }

    private static string Make(string system)
    {
        var built = Installed.Build("run", "grader/packaging/archives.cs", system, "--out", Installed.At(system));
        var missing = Regex.Match(built.Output, @"(?i)error NU110[12]: .*microsoft\.netcore\.app.*");
        if (missing.Success)
        {
            Assert.Ignore($"Not run: {missing.Value}");
        }

        built.ExitCode.ShouldBe(0, built.ToString());
        return Directory.GetFiles(Installed.At(system)).ShouldHaveSingleItem();
    }
}
