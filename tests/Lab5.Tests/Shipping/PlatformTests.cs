using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Lab5.Tests.Classroom;

namespace Lab5.Tests.Shipping;

/// <summary>The scripts of <c>ci-templates</c>, each in a folder laid out as on its platform. All run Linux.</summary>
[Category("Shipping")]
[Platform("Linux")]
public class PlatformTests
{
    /// <summary>Two tasks, of 20 and 25 points. The student has solved the second.</summary>
    private const string Rubric = "version = 1\n[tasks.fermat]\n[tasks.jacobi]";

    private TempFolder temp;

    private static string PrivateHash => (string)JsonNode.Parse(File.ReadAllText(Installed.PrivateExam))["hash"];

    private static string[] PrivateTerms => ["--rubric", "rubric.toml", "--exam", Installed.PrivateExam];

    private string Server => new Uri(temp.At("server")).AbsoluteUri;

    [SetUp]
    public void Start()
    {
        temp = new TempFolder();
        temp.Write("rubric.toml", Rubric);
    }

    [TearDown]
    public void End() => temp.Dispose();

    [Test]
    public void A_kit_grades_each_push_on_GitHub_and_GitLab()
    {
        Installed.Lab5(temp.Root, "kit", "--out", "kit", "--rubric", "rubric.toml");
        temp.Write("kit/Solution/Jacobi.cs", Graded.Core.Text("Jacobi.cs"));
        Commands.CommitAll(temp.At("kit"));
        var pipeline = new Pipeline(temp, temp.At("kit"), []);

        pipeline.RunOnGitHub("grade.yml");
        File.ReadAllText(temp.At("summary.md")).ShouldContain("25/45");

        pipeline.RunOnGitLab();
        var failures = XElement.Load(pipeline.Artifact("junit.xml")).Descendants("failure");
        failures.Select(failure => (string)failure.Parent.Attribute("classname")).Distinct().ShouldBe(["fermat"]);
    }

    [Test]
    public void GitHub_grades_one_student()
    {
        var pipeline = ClassPipeline("github");
        pipeline.RunOnGitHub("student.yml");
        File.ReadAllText(temp.At("summary.md")).ShouldContain("25/45");
        File.ReadAllText(pipeline.Artifact("report/report.html")).ShouldContain(PrivateHash);
    }

    [Test]
    public void GitHub_grades_a_class_in_a_matrix()
    {
        var pipeline = ClassPipeline("github");
        pipeline.RunOnGitHub("class.yml");
        ShouldHoldTheClass(pipeline, commits: "class/commits.txt");
    }

    [Test]
    public void GitLab_grades_a_class_in_parallel_jobs()
    {
        var pipeline = ClassPipeline("gitlab");
        pipeline.RunOnGitLab();
        ShouldHoldTheClass(pipeline, commits: "commits.txt");
    }

    [TestCase("utf-8", "\uFEFF", "\r\n")]
    [TestCase("utf-8", "", "\r")]
    [TestCase("utf-16", "\uFEFF", "\r\n")]
    [TestCase("utf-16BE", "\uFEFF", "\n")]
    public void The_list_of_students_is_read_however_it_was_saved(string encoding, string mark, string end)
    {
        HandIn("server/course/sample-01");
        var list = $"{mark}{Server}/course/sample-01.git # Образец{end}{end}  course/gone/{end}";
        temp.Write("students.txt", Encoding.GetEncoding(encoding).GetBytes(list));
        var fetch = Checkout.At("ci-templates/class/fetch.sh");
        Shell.Command("sh", "-c", "sh \"$0\" \"$1\" < students.txt", fetch, Server).In(temp.Root).Succeeds();
        var commit = Commands.Git(temp.At("server/course/sample-01"), "rev-parse", "HEAD").Trim();
        File.ReadAllLines(temp.At("commits.txt")).ShouldBe([$"course/sample-01 {commit}", "course/gone none"]);
    }

    [Test]
    public void Gradescope_grades_with_the_runtime_alone_and_gives_no_score_for_a_fault_of_its_bundle()
    {
        Shell.Need("jq");
        Installed.Lab5(temp.Root, ["bundle", "gradescope", "--out", "lab5.zip", "--lang", "ru", .. PrivateTerms]);
        ZipFile.ExtractToDirectory(temp.At("lab5.zip"), temp.At("autograder/source"));
        File.Copy(temp.At("autograder/source/run_autograder"), temp.At("autograder/run_autograder"));
        Directory.CreateDirectory(temp.At("autograder/results"));
        var (results, runtime) = (temp.At("autograder/results/results.json"), RuntimeAlone());
        ProcessStartInfo Script(string path) => Shell.Command(temp.At(path)).In(temp.At("autograder"))
            .With(("PATH", $"{runtime}:{Environment.GetEnvironmentVariable("PATH")}"));

        // It finds the runtime and jq, and so installs nothing. If it tried, it would stop at this apt-get.
        File.CreateSymbolicLink(Path.Combine(runtime, "apt-get"), Shell.Need("false"));
        Script("autograder/source/setup.sh").Succeeds();

        temp.Write("autograder/submission/report.pdf", "%PDF");
        Script("autograder/run_autograder").Succeeds();
        ((string)JsonNode.Parse(File.ReadAllText(results))["output"]).ShouldContain("has no C# source");

        HandIn("autograder/submission");
        var misspelt = Graded.Core.Edited("Fermat.cs", "ModPow", "PowMod").Text("Fermat.cs");
        temp.Write("autograder/submission/Solution/Fermat.cs", misspelt);
        Script("autograder/run_autograder").Succeeds();
        var tests = JsonNode.Parse(File.ReadAllText(results))["tests"].AsArray();
        (tests.Sum(test => (int)test["score"]), tests.Sum(test => (int)test["max_score"])).ShouldBe((25, 45));
        var outputs = string.Concat(tests.Select(test => (string)test["output"]));
        outputs.ShouldContain("не содержит определение для \"PowMod\"");

        // With the SDK in reach, this would do no harm.
        Directory.Delete(temp.At("autograder/source/tool/roslyn"), recursive: true);
        (Shell.Run(Script("autograder/run_autograder")).ExitCode, File.Exists(results)).ShouldBe((3, false));

        temp.Write("autograder/source/exam.json", "{}");
        (Shell.Run(Script("autograder/run_autograder")).ExitCode, File.Exists(results)).ShouldBe((2, false));
    }

    [Test]
    public void Classroom_50_gets_its_result_and_release_text()
    {
        Installed.Lab5(temp.Root, "bundle", "classroom50", "--out", "runtime/lab5", "--rubric", "rubric.toml");
        HandIn("checkout");
        temp.Write("checkout/result.json", "{\"score\": 45}");
        Shell.Command(Shell.Need("python3"), temp.At("runtime/lab5/autograder.py")).In(temp.At("checkout")).With(
            ("CLASSROOM", "crypto"), ("ASSIGNMENT", "lab5"), ("ASSIGNMENT_TYPE", "individual"),
            ("SUBMISSION_TAG", "submit/1"), ("OWNER", "sample-01"),
            ("COMMIT_URL", "commit"), ("RELEASE_URL", "release"), ("REVIEW_URL", "review")).Succeeds();

        var result = JsonNode.Parse(File.ReadAllText(temp.At("checkout/result.json")));
        $"{result["classroom"]} {result["owner"]}".ShouldBe("crypto sample-01");
        $"{result["score"]}/{result["max-score"]}".ShouldBe("25/45");
        File.ReadAllText(temp.At("checkout/release-body.md")).ShouldContain("25/45");
    }

    [Test]
    public void A_private_exam_stays_out_of_the_public_bundle_of_Classroom_50()
    {
        var ran = Shell.Lab5("bundle", "classroom50", "--out", temp.At("bundle"), "--exam", Installed.PrivateExam);
        (ran.ExitCode, Path.Exists(temp.At("bundle"))).ShouldBe((2, false));
        ran.Errors.ShouldContain("publishes its bundles");
    }

    /// <summary>The student's own tool and rubric would give full marks, if anything used them.</summary>
    private void HandIn(string folder)
    {
        temp.Write($"{folder}/Solution/Jacobi.cs", Graded.Core.Text("Jacobi.cs"));
        temp.Write($"{folder}/Lab.sln", "");
        temp.Write($"{folder}/rubric.toml", "version = 1\n[tasks.jacobi]");
        temp.Write($"{folder}/Directory.Build.props", "<Project><Lab5Rubric>rubric.toml</Lab5Rubric></Project>");
        temp.Write($"{folder}/tool/lab5.dll", "Not the instructor's.");
        Commands.CommitAll(temp.At(folder));
    }

    private Pipeline ClassPipeline(string platform)
    {
        Shell.Need("bwrap");
        Installed.Lab5(temp.Root, ["bundle", platform, "--out", "grading", .. PrivateTerms]);
        string[] students = ["course/sample-01", "course/sample-02", "course/sample-03"];
        File.AppendAllLines(temp.At("grading/students.txt"), students);
        Commands.CommitAll(temp.At("grading"));
        HandIn("server/course/sample-01");
        Commands.CommitAll(temp.Copy(Checkout.At("reference/solution"), "server/course/sample-02"));
        return new Pipeline(temp, temp.At("grading"), new()
        {
            ["GITHUB_SERVER_URL"] = Server,
            ["CI_SERVER_URL"] = Server,
            ["secrets.STUDENTS_TOKEN"] = "made-up-token",
            ["inputs.repository"] = "course/sample-01",
        });
    }

    private static void ShouldHoldTheClass(Pipeline pipeline, string commits)
    {
        ClassTest.Csv(pipeline.Artifact("results/grades.csv")).Skip(1).Select(row => $"{row[0]} {row[2]}")
            .ShouldBe(["course__sample-01 25", "course__sample-02 45", "course__sample-03 "]);
        File.ReadAllText(pipeline.Artifact("results/index.html")).ShouldContain(PrivateHash);
        File.ReadAllLines(pipeline.Artifact(commits))[^1].ShouldBe("course/sample-03 none");
        pipeline.Log.ShouldNotContain("made-up-token");
    }

    /// <summary>A copy of .NET as an install of the runtime lays it out. Links would lead back to the SDK.</summary>
    private string RuntimeAlone()
    {
        var runtime = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory());
        var root = runtime.Parent.Parent.Parent.FullName;
        temp.Copy(runtime.FullName, $"dotnet/shared/Microsoft.NETCore.App/{runtime.Name}");
        temp.Copy(Path.Combine(root, "host"), "dotnet/host");
        File.Copy(Path.Combine(root, "dotnet"), temp.At("dotnet/dotnet"));
        return temp.At("dotnet");
    }
}
