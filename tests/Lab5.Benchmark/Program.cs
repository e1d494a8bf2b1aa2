using System.Globalization;
using Lab5.Authoring;
using Lab5.Benchmark;
using Lab5.Course;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is not ([] or ["--quick"] or ["--python"]) || !OperatingSystem.IsLinux())
{
    Console.Error.WriteLine("The benchmark needs Linux with bubblewrap. --quick leaves out the classes.");
    Console.Error.WriteLine("--python measures a class in Python instead, and needs pytest.");
    return 2;
}

using var bench = new Bench();
string checkout = Environment.CurrentDirectory;
Console.Error.WriteLine("Packing and installing the tool…");
bench.Install(checkout);

// The floor starts the installed tool's worker.
AppContext.SetData("Lab5.Tool", bench.ToolFolder);
var reference = ReferenceFolder.Open(Path.Combine(checkout, "reference"), Lab.Syllabus);
var students = new MadeUpClass(reference);
var table = new Table();
Console.WriteLine($"{Environment.ProcessorCount} cores, .NET {Environment.Version}\n");
if (args is ["--python"])
{
    new PythonRows(bench, reference.Python!).Run();
    return 0;
}

var student = new StudentRows(bench, students, table);
student.FromCold();
student.AfterAnEdit();
if (args is [])
{
    var classes = new ClassRows(bench, students, table);
    classes.Usual();
    classes.Large();
}

return table.AllMet ? 0 : 1;
