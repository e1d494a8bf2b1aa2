using System.Text.Json;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Python;

internal static class PythonWork
{
    public const string Accept = "[code]\naccept = [\"python\"]\n";

    /// <summary>The right solution's files for the four core tasks.</summary>
    public static Submission Core { get; } = SubmissionReader
        .Read(Checkout.At("reference/python/solution"), CodeLanguages.Python)
        .Without("further.py")
        .Without("last.py");

    /// <summary>A right solution of a task with one function, in five lines and an empty one.</summary>
    public static string Totient => """
        def totient(n):
            if n < 1: raise ValueError
            p = next((d for d in range(2, int(n ** 0.5) + 2) if n % d == 0), n)
            if n == 1: return 1
            return totient(n // p) * (p if n // p % p == 0 else p - 1)

        """;

    public static Report GradeOn(this Submission work, params string[] tasks)
    {
        Shell.Need("python3");
        return work.Grade(Accept + string.Concat(tasks.Select(task => $"[tasks.{task}]\n")));
    }

    /// <summary>Saves the files and reads them as the tool does.</summary>
    public static Submission Of(params (string Path, string Text)[] files)
    {
        using var folder = new TempFolder();
        Array.ForEach(files, file => folder.Write("work/" + file.Path, file.Text));
        return SubmissionReader.Read(folder.At("work"), CodeLanguages.Python);
    }

    /// <summary>A notebook with a cell of text, and then these cells of code.</summary>
    public static string Notebook(params string[] cells) => JsonSerializer.Serialize(new
    {
        cells = cells.Select(code => new { cell_type = "code", source = code })
            .Prepend(new { cell_type = "markdown", source = "def totient(n): return 0" }),
        nbformat = 4,
    });

    /// <summary>The core with a Fermat test that misbehaves on 1093² as the named sample says.</summary>
    public static Submission Misbehaving(string sample) => Core
        .Edited("fermat.py", "# Step 2.", "if n == 1093 * 1093: misbehave()")
        .Edited("fermat.py", "from random", "from sample import misbehave\nfrom random")
        .With("sample.py", File.ReadAllText(Checkout.At($"reference/python/samples/{sample}.py")));
}
