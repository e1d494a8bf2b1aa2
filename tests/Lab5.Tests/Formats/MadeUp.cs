using System.Globalization;
using System.Numerics;
using Lab5.Formats;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Formats;

/// <summary>Reports built by hand, so that a test knows all that is in them.</summary>
internal static class MadeUp
{
    public const string IfForWhile = "Your answers are those of a loop that squares only once. "
        + "Step 4.2 repeats: the handout prints \"if\" where \"while\" is meant.";
    public const string Seventeen = "TestWithBase(17, 2) returned Composite, but 17 is prime.";
    public const string Semicolon = "This method does not compile: ; expected.";

    /// <summary>Text that means something in HTML, XML, Markdown, Liquid, a terminal and CI logs.</summary>
    public const string Markup = "<img src=x></script>\"'&amp; ]]> {{ 7 }} *a* [b](c) | `d`\n```\n"
        + "  ::notice::e\r::notice::f ##[group]g ##vso[h] %0A \u001b[31m\0\ud800\u202e";

    /// <summary>The Mersenne prime 2⁵²¹ − 1, of 157 digits.</summary>
    public static string Long { get; } = (BigInteger.Pow(2, 521) - 1).ToString(CultureInfo.InvariantCulture);

    public static CheckReport Passed(string id, int points = 5) =>
        new(id, $"Check {id}", Status.Passed, points, points, "");

    public static CheckReport Lost(string id, string message, Status status = Status.Failed) =>
        new(id, $"Check {id}", status, 0, 5, message);

    public static TaskReport Task(string id, params CheckReport[] checks) => new(
        id,
        CultureInfo.InvariantCulture.TextInfo.ToTitleCase(id),
        checks.Select(check => check.Status).Distinct().ToArray() switch
        {
            [] or [Status.Passed] => Status.Passed,
            [Status.NotStarted] => Status.NotStarted,
            _ => Status.Failed,
        },
        checks.Sum(check => check.Score),
        checks.Sum(check => check.MaxScore),
        $"Solution/{id}.cs",
        [],
        checks);

    public static Report Of(params TaskReport[] tasks)
    {
        (int score, int most) = (tasks.Sum(task => task.Score), tasks.Sum(task => task.MaxScore));
        return new(Report.CurrentVersion, "sample-01", "1a2b3c4d", "5e6f7a8b", "en", score, most, tasks, [], []);
    }

    public static ClassRow Row(string student, params TaskReport[] tasks) =>
        new(student, $"reports/{student}.html", Of(tasks), null);

    /// <summary>15 of 60 points. The tasks are right, do not compile, are not started, and have a mistake.</summary>
    public static Report Mixed()
    {
        var broken = new Location("Solution/jacobi.cs", 3);
        const string Compute = "public int Compute(BigInteger a, BigInteger n) { return a < n ? 1 : 0 }";
        return Of(
            Task("fermat", Passed("small"), Passed("edges")),
            Task("jacobi", Broken("small"), Broken("large"), Broken("edges")),
            Task("solovay-strassen", NotStarted("small"), NotStarted("edges")),
            MillerRabin()) with
        {
            Problems = [new Problem(broken, "; expected")],
            Files =
            [
                new SourceFile("Solution/fermat.cs", "class Ферма : IFermatTest\n{\n}\n"),
                new SourceFile("Solution/jacobi.cs", $"class Jacobi : IJacobiSymbol\n{{\n\t{Compute}\n\n}}\n"),
            ],
        };

        CheckReport Broken(string id) => Lost(id, Semicolon, Status.CompileError) with { Location = broken };

        static CheckReport NotStarted(string id) => Lost(id, "Not started yet.", Status.NotStarted);
    }

    /// <summary>A report in which every text that can come from a student is this one.</summary>
    public static Report Quoting(string text)
    {
        var place = new Location(text, 1);
        var example = new Counterexample(text, text, text, [text], text) { Trace = [new TraceLine(text, 1, text)] };
        CheckReport check = Lost("small", text) with { Counterexample = example, Location = place };
        TaskReport task = Task("fermat", check, Lost("edges", $"{text}!", Status.Crashed)) with
        {
            File = text,
            Advice = text,
            Diagnoses = [new Diagnosis("fermat/made-up", text, "small")],
            Suspects = [new Suspect(text, 1, text, ["small"])],
        };
        return Of(task) with
        {
            Submission = text,
            Problems = [new Problem(place, text)],
            Files = [new SourceFile(text, text)],
        };
    }

    /// <summary>The lines that GitHub Actions or Azure Pipelines would run.</summary>
    public static string[] Commands(string log) => [.. log.Split('\n', '\r').Where(IsCommand)];

    private static bool IsCommand(string line) =>
        line.TrimStart().StartsWith("::", StringComparison.Ordinal) || line.Contains("##[") || line.Contains("##vso[");

    private static TaskReport MillerRabin() => Task(
        "miller-rabin",
        Lost("large", $"TestWithBase({Long}, 3) returned Composite, but it is prime.") with
        {
            Counterexample = new($"TestWithBase({Long}, 3)", "ProbablyPrime", "Composite", []),
        },
        Lost("rounds", Seventeen),
        Lost("small", Seventeen) with
        {
            Counterexample = new(
                "TestWithBase(17, 2)", "ProbablyPrime", "Composite",
                ["17 − 1 = 2⁴·1", "2 → 4 → 16 = n − 1"], "y = 4\n"),
        },
        Lost("liars", "TestWithBase(25, 7) used up its time.", Status.Timeout),
        Passed("edges")) with
    {
        Diagnoses = [new Diagnosis("miller-rabin/if-for-while", IfForWhile, "small")],

        // The strong liars of 221 other than ±1 are 21, 47, 174 and 200.
        Picture = new Picture(
            "The bases of 221",
            2,
            string.Concat(Enumerable.Range(2, 218).Select(a => a is 21 or 47 or 174 or 200 ? 'L' : '·')),
            [new PictureMark('L', "liar"), new PictureMark('·', "witness")],
            [21, 99, 100, 101, 174]),
    };
}
