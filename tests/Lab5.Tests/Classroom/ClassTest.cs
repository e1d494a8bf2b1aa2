using System.Collections.Concurrent;
using System.Globalization;
using Lab5.Classroom;
using Lab5.Classroom.Results;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using Microsoft.VisualBasic.FileIO;

namespace Lab5.Tests.Classroom;

/// <summary>A class in a temporary folder, and a stand-in grader for which each file holds the points that it earns.</summary>
public abstract class ClassTest
{
    private protected TempFolder Temp { get; private set; }

    /// <summary>What the last run gave to the grader.</summary>
    protected ConcurrentQueue<Submission> Graded { get; } = [];

    protected ClassRun Plain => new(new GradingTerms("exam", "rubric", "en", "1.0.0", "build"), Grade) { Jobs = 2 };

    [SetUp]
    public void Start() => Temp = new TempFolder();

    [TearDown]
    public void End() => Temp.Dispose();

    /// <summary>Every file of a folder, by its path, with each byte as a character.</summary>
    internal static SortedDictionary<string, string> FilesOf(string folder) => new(
        Directory.EnumerateFiles(folder, "*", System.IO.SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(folder, file).Replace('\\', '/'), file => System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(file))),
        StringComparer.Ordinal);

    /// <summary>Reads CSV with the runtime's own parser.</summary>
    internal static List<string[]> Csv(string path, string separator = ",")
    {
        using var parser = new TextFieldParser(path) { Delimiters = [separator] };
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
        int score = work.Files.Sum(file => int.Parse(file.Text, CultureInfo.InvariantCulture));
        return new Report(1, work.Name, "exam", "rubric", "en", score, 100, [Task("fermat", Math.Min(score, 20), 20), Task("jacobi", Math.Max(score - 20, 0), 80)], [], work.Files);

        static TaskReport Task(string id, int score, int most)
        {
            Status status = score == most ? Status.Passed : Status.Failed;
            return new(id, id, status, score, most, "A.cs", [], [new CheckReport("all", "All", status, score, most, "")]);
        }
    }

    protected void Send(params (string Path, int Points)[] files) => Array.ForEach(files, file => Temp.Write("class/" + file.Path, $"{file.Points}"));

    protected Summary Run(ClassRun? run = null, string output = "out", string input = "class")
    {
        Graded.Clear();
        return (run ?? Plain).Run(Temp.At(input), Temp.At(output), CancellationToken.None);
    }

    /// <summary>The student, the id and the score of each row of the grades.</summary>
    protected string[] Scores(string output = "out") => [.. Csv(Temp.At(output + "/grades.csv")).Skip(1).Select(row => string.Join('|', row[..3]))];

    protected SortedDictionary<string, string> Files(string output = "out") => FilesOf(Temp.At(output));
}
