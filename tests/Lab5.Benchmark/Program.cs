using System.Globalization;
using Lab5.Authoring;
using Lab5.Benchmark;
using Lab5.Course;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is not ([] or ["--quick"]) || !OperatingSystem.IsLinux())
{
    Console.Error.WriteLine("The benchmark needs Linux with bubblewrap. Its one option is --quick, which leaves out the classes.");
    return 2;
}

using var bench = new Bench();
string checkout = Environment.CurrentDirectory;
Console.Error.WriteLine("Packing and installing the tool…");
bench.Install(checkout);

// The floor starts the installed tool's worker.
AppContext.SetData("Lab5.Tool", bench.ToolFolder);
var rows = new Rows(bench, new MadeUpClass(ReferenceFolder.Open(Path.Combine(checkout, "reference"), Lab.Syllabus)));
Console.WriteLine($"{Environment.ProcessorCount} cores, .NET {Environment.Version}\n");
rows.OneSubmission();
rows.AfterAnEdit();
if (args is [])
{
    rows.Class();
    rows.LargeClass();
}

return rows.AllMet ? 0 : 1;
