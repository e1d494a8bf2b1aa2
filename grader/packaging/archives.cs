#:property PublishAot=false

// Writes the standalone archives to out/archives, or to DIR. From the top of the checkout:
//   dotnet run grader/packaging/archives.cs [SYSTEM...] [--out DIR]
using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Reflection;

string[] allSystems = ["linux-x64", "win-x64", "linux-arm64", "win-arm64", "osx-x64", "osx-arm64"];
(string[] named, string? place) = args is [.. var before, "--out", var last] ? (before, last) : (args, null);
string[] systems = named.Length > 0 ? named : allSystems;
if (systems.Except(allSystems).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no system '{unknown}'. The systems are: {string.Join(", ", allSystems)}.");
    return 2;
}

string checkout = Path.GetFullPath(Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "../.."));
string archives = Directory.CreateDirectory(place ?? Path.Combine(checkout, "out", "archives")).FullName;
string version = Assembly.GetExecutingAssembly().GetName().Version!.ToString(3);

string[] failed = [.. systems.Where(system => !Build(system))];
if (failed.Length > 0)
{
    Console.Error.WriteLine($"No archive was written for {string.Join(", ", failed)}. The errors are above.");
}

return failed.Length == 0 ? 0 : 1;

bool Build(string system)
{
    bool isWindows = system.StartsWith("win", StringComparison.Ordinal);
    string archive = Path.Combine(archives, $"lab5-{version}-{system}{(isWindows ? ".zip" : ".tar.gz")}");
    File.Delete(archive);
    DirectoryInfo scratch = Directory.CreateTempSubdirectory("lab5-");
    try
    {
        string folder = Path.Combine(scratch.FullName, "lab5");
        if (!Publish(system, folder))
        {
            return false;
        }

        if (isWindows)
        {
            ZipFile.CreateFromDirectory(folder, archive, CompressionLevel.Optimal, includeBaseDirectory: true);
        }
        else
        {
            WriteTar(folder, archive);
        }

        Console.WriteLine(archive);
        return true;
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
}

bool Publish(string system, string folder)
{
    string[] words = ["publish", "grader", "-c", "Release", "-r", system, "--self-contained", "-o", folder, "-v", "q"];
    using Process dotnet = Process.Start(new ProcessStartInfo("dotnet", words) { WorkingDirectory = checkout })!;
    dotnet.WaitForExit();
    return dotnet.ExitCode == 0;
}

// The modes are set here, because a build on Windows has none to copy.
static void WriteTar(string folder, string archive)
{
    const UnixFileMode Readable = (UnixFileMode)0b110_100_100, Runnable = (UnixFileMode)0b111_101_101;
    using var packed = new GZipStream(File.Create(archive), CompressionLevel.Optimal);
    using var tar = new TarWriter(packed);
    foreach (string file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
    {
        string name = "lab5/" + Path.GetRelativePath(folder, file).Replace('\\', '/');
        bool isProgram = Path.GetFileName(file) is "lab5" or "Lab5.Compiler" or "Lab5.Worker" or "createdump";
        using FileStream content = File.OpenRead(file);
        tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
        {
            Mode = isProgram ? Runnable : Readable,
            DataStream = content,
        });
    }
}
