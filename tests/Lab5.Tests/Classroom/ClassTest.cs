using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using Lab5.Classroom;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Classroom.Worksheets;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using Microsoft.VisualBasic.FileIO;

namespace Lab5.Tests.Classroom;

/// <summary>A class in a temporary folder, and a stand-in grader for which each file starts with its points.</summary>
public abstract class ClassTest
{
    private protected TempFolder Temp { get; private set; }

    /// <summary>What the last run gave to the grader.</summary>
    protected ConcurrentQueue<Submission> Graded { get; } = [];

    protected static GradingTerms Terms { get; } = new("exam", "rubric", "en", "1.0.0", "build");

    protected ClassRun Plain => new(Terms, Grade) { Jobs = 2, MaxScore = 100 };

    [SetUp]
    public void Start() => Temp = new TempFolder();

    [TearDown]
    public void End() => Temp.Dispose();

    /// <summary>Every file of a folder, by its path, with each byte as a character.</summary>
    internal static SortedDictionary<string, string> FilesOf(string folder)
    {
        var files = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (string file in Directory.EnumerateFiles(folder, "*", System.IO.SearchOption.AllDirectories))
        {
            string path = Path.GetRelativePath(folder, file).Replace('\\', '/');
            files[path] = Encoding.Latin1.GetString(File.ReadAllBytes(file));
        }

        return files;
    }

    /// <summary>What a run said, a paragraph's heading or item on each line, with no wrapping.</summary>
    protected static string Said(Summary summary) => string.Join('\n', summary.Lines) + "\n\n";

    /// <summary>Reads CSV with the runtime's own parser.</summary>
    internal static List<string[]> Csv(string path, string separator = ",", bool trim = true)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [separator], TrimWhiteSpace = trim };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return rows;
    }

    protected Report Grade(Submission work, CancellationToken cancellation)
    {
        Graded.Enqueue(work);
        int score = work.Files.Sum(file => int.Parse(file.Text.Split('\n')[0], CultureInfo.InvariantCulture));
        TaskReport[] tasks = [Task("fermat", Math.Min(score, 20), 20), Task("jacobi", Math.Max(score - 20, 0), 80)];
        return new Report(1, work.Name, "exam", "rubric", "en", score, 100, tasks, [], work.Files);

        static TaskReport Task(string id, int score, int most)
        {
            Status status = score == most ? Status.Passed : Status.Failed;
            var check = new CheckReport("all", "All", status, score, most, "");
            return new TaskReport(id, id, status, score, most, "A.cs", [], [check]);
        }
    }

    protected void Send(params (string Path, int Points)[] files) =>
        Array.ForEach(files, file => Temp.Write("class/" + file.Path, $"{file.Points}"));

    protected Summary Run(ClassRun? run = null, string output = "out", string input = "class")
    {
        Graded.Clear();
        return (run ?? Plain).Run(Temp.At(input), Temp.At(output), CancellationToken.None);
    }

    /// <summary>The student, the id and the score of each row of the grades.</summary>
    protected string[] Scores(string output = "out") =>
        [.. Csv(Temp.At(output + "/grades.csv")).Skip(1).Select(row => string.Join('|', row[..3]))];

    /// <summary>The student and the final score of each row of the grades.</summary>
    protected string[] Finals() => [.. Csv(Temp.At("out/grades.csv")).Skip(1).Select(row => $"{row[0]}|{row[^1]}")];

    protected Worksheet Sheet(string text, string? column = null) => Worksheet.Read(Temp.Write("w.csv", text), column);

    private protected AdjustmentsFile Adjustments(string text) => AdjustmentsFile.Read(Temp.Write("a.csv", text));

    protected SortedDictionary<string, string> Files(string output = "out") => FilesOf(Temp.At(output));
}
