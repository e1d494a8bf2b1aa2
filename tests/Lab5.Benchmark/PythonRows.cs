using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Benchmark;

/// <summary>A class in Python, against one <c>pytest</c> for each student in the kit.</summary>
internal sealed class PythonRows(Bench bench, PythonReference reference)
{
    private const int Size = ClassRows.Size;

    /// <summary>The peer takes every so many students. An odd step meets right and wrong work alike.</summary>
    private const int PeerStep = 5;

    private readonly Submission[] right = [reference.Solution, .. reference.Variants];

    private readonly Submission[] wrong =
    [
        .. from mistake in reference.Mistakes.OrderBy(mistake => mistake.Id, StringComparer.Ordinal)
           from specimen in mistake.Specimens
           where specimen.Tasks.All(Lab.Syllabus.Core.Contains)
           select specimen.Submission,
    ];

    public void Run()
    {
        for (int number = 0; number < Size; number++)
        {
            Write(number, bench.At($"python-class/sample-{number}"));
        }

        // The peer runs before and after the class, so that a slow spell of the machine falls on both.
        string[] kits = [.. Enumerable.Range(0, Size / PeerStep).Select(i => KitWith(i * PeerStep))];
        double peer = PeerSeconds(kits[..(kits.Length / 2)]);
        double seconds = ClassSeconds("line");
        peer += PeerSeconds(kits[(kits.Length / 2)..]);
        double withoutLines = ClassSeconds("mistake");

        Console.WriteLine($"A Python class of {Size} took {seconds:F0} s, and {withoutLines:F0} s without lines.");
        Console.WriteLine($"One pytest a student took {peer:F0} s: {peer / seconds:F1}× as long as the class.");
    }

    private static double PeerSeconds(string[] kits) =>
        Crew.Map(kits, kit => Timed.Run(kit, "collected", "pytest")).Sum() * PeerStep / Environment.ProcessorCount;

    private double ClassSeconds(string hints) => bench.Class(
        bench.At("python-class"), $"python-{hints}", $"{Size} graded", ["--code", "python", "--hints", hints]);

    private string KitWith(int number)
    {
        string kit = bench.At($"python-kits/{number}"), solution = Path.Combine(kit, "solution");
        Timed.Run(bench.Root, "Wrote", bench.Tool, "kit", "--code", "python", "--out", kit, "--lang", "en");
        Directory.Delete(solution, recursive: true);
        Write(number, solution);
        return kit;
    }

    /// <summary>Right work and wrong take turns, and no two submissions have the same text.</summary>
    private void Write(int number, string folder)
    {
        Submission[] kind = number % 2 == 0 ? right : wrong;
        Submission work = kind[number / 2 % kind.Length];
        if (work.Files.Any(file => PythonFiles.IsNotebook(file.Path)))
        {
            // A notebook was read as its cells, so it is copied from its folder.
            string notebook = PythonFiles.FileOf(work.Files[0].Path);
            Directory.CreateDirectory(folder);
            File.Copy(Path.Combine(reference.Root, "variants", work.Name, notebook), Path.Combine(folder, notebook));
            work = work with { Files = [] };
        }

        Bench.Write(work with { Files = [.. work.Files, new("label.py", $"LABEL = {number}\n")] }, folder);
    }
}
