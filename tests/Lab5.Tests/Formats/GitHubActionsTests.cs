using System.Text.RegularExpressions;
using Lab5.Formats.Platforms;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Formats;

public sealed class GitHubActionsTests
{
    private TempFolder repository;

    [SetUp]
    public void CheckOut() => repository = new TempFolder();

    [TearDown]
    public void Remove() => repository.Dispose();

    [Test]
    public void Each_cause_is_one_annotation_on_the_repositorys_own_path()
    {
        repository.Write("lab 5, mine/Solution/jacobi.cs", "");

        var log = Publish(MadeUp.Mixed(), "lab 5, mine");

        log.Length.ShouldBe(3);
        const string Place = "file=lab 5%2C mine/Solution/jacobi.cs,line=3";
        log[0].ShouldStartWith($"::error title=Jacobi%3A Check small,{Place}::{MadeUp.Semicolon}%0A");
        const string Title = "title=Miller-Rabin%3A Check small";
        log[1].ShouldStartWith($"::error {Title}::{MadeUp.IfForWhile}%0A%0A{MadeUp.Seventeen}");
        log[2].ShouldEndWith("::Score: 15 of 60.");
    }

    [Test]
    public void A_single_file_is_annotated_too()
    {
        repository.Write("work/All.cs", "");

        Publish(MadeUp.Quoting("All.cs"), "work/All.cs")[0].ShouldContain(",file=work/All.cs,line=1::");
    }

    [Test]
    public void A_students_text_stays_inside_one_annotation()
    {
        var log = Publish(MadeUp.Quoting(MadeUp.Markup));

        log.Select(line => line.Split(' ')[0]).ShouldBe(["::error", "::notice"]);
        log[0].ShouldContain(" %250A ");
        log[0].ShouldNotContain("##[");
    }

    [Test]
    public void Annotations_keep_to_what_GitHub_shows()
    {
        var wordy = MadeUp.Lost("small", new string('x', 5000));
        var log = Publish(MadeUp.Of([.. Enumerable.Range(1, 15).Select(task => MadeUp.Task($"t{task}", wordy))]));

        log.Where(line => line.StartsWith("::error", StringComparison.Ordinal))
            .Select(line => line.Split("::")[2].Length)
            .ShouldBe(Enumerable.Repeat(4096, 10));
    }

    [Test]
    public void The_summary_is_appended_and_shrinks_to_the_scores_to_fit_a_mebibyte()
    {
        var summary = repository.Write("summary.md", "Before.\n");

        Publish(MadeUp.Mixed());
        Publish(MadeUp.Mixed() with { Problems = [new Problem(new Location("a.cs", 1), new string('я', 600_000))] });

        var text = File.ReadAllText(summary);
        text.ShouldStartWith("Before.\n");
        Regex.Count(text, "^## sample-01: 15/60$", RegexOptions.Multiline).ShouldBe(2);
        Regex.Count(text, "squares only once").ShouldBe(1);
    }

    [Test]
    public void A_summary_that_cannot_be_written_is_only_a_warning()
    {
        Directory.CreateDirectory(repository.At("summary.md"));

        Publish(MadeUp.Mixed())[^1].ShouldStartWith("lab5: cannot write the step summary");
    }

    [Test]
    public void Elsewhere_nothing_is_written()
    {
        Publish(MadeUp.Mixed(), actions: null).ShouldBeEmpty();
        File.Exists(repository.At("summary.md")).ShouldBeFalse();
    }

    private string[] Publish(Report report, string path = ".", string actions = "true")
    {
        var environment = new Dictionary<string, string>
        {
            ["GITHUB_ACTIONS"] = actions,
            ["GITHUB_WORKSPACE"] = repository.Root,
            ["GITHUB_STEP_SUMMARY"] = repository.At("summary.md"),
        };
        using var log = new StringWriter();
        GitHubActions.Publish(report, repository.At(path), environment.GetValueOrDefault, log);
        return log.ToString().Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
    }
}
