using System.Text.Json.Nodes;
using System.Xml.Linq;
using Lab5.Formats.Platforms;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Formats;

/// <summary>The keys and rules are those of GitLab's JUnit parser, of Gradescope and of Classroom 50.</summary>
public class PlatformFormatTests
{
    private static readonly DateTimeOffset Noon = new(2030, 1, 2, 15, 0, 0, TimeSpan.FromHours(3));

    private static readonly Dictionary<string, string> Runner = new()
    {
        ["CLASSROOM"] = "crypto",
        ["ASSIGNMENT"] = "lab5",
        ["USERNAME"] = "sample-01",
        ["SUBMISSION_TAG"] = "submit/2030-01-02T12-00-00Z-abc1234",
        ["COMMIT_URL"] = "https://example.org/commit",
        ["RELEASE_URL"] = "https://example.org/release",
    };

    [Test]
    public void JUnit_has_a_distinct_case_for_each_check_and_fails_what_is_not_started()
    {
        var root = XDocument.Parse(JUnitReport.Write(MadeUp.Mixed())).Root;
        var cases = root.Elements("testsuite").Elements("testcase").ToArray();

        root.Name.ShouldBe("testsuites");
        cases.Select(test => ((string)test.Attribute("classname"), (string)test.Attribute("name")))
            .Distinct().Count().ShouldBe(12);
        ((int)root.Attribute("tests"), (int)root.Attribute("failures")).ShouldBe((12, 9));
        root.Elements().Select(suite => (int)suite.Attribute("failures")).ShouldBe([0, 3, 2, 4]);
        cases.Elements("failure").Select(failure => (string)failure.Attribute("type")).Distinct()
            .ShouldBe(["compile-error", "not-started", "failed", "timeout"]);
    }

    [Test]
    public void JUnit_puts_the_details_inside_the_failure()
    {
        var document = XDocument.Parse(JUnitReport.Write(MadeUp.Mixed()));
        var failures = document.Descendants("failure").Select(failure => failure.Value).ToArray();

        failures.Where(text => text.Contains(MadeUp.IfForWhile)).ShouldHaveSingleItem()
            .ShouldContain("2 → 4 → 16 = n − 1");
        failures.ShouldContain(text => text.Contains(MadeUp.Long));
        failures[0].ShouldContain("Solution/jacobi.cs:3");
    }

    [Test]
    public void JUnit_stays_XML_whatever_a_student_prints() =>
        XDocument.Parse(JUnitReport.Write(MadeUp.Quoting(MadeUp.Markup))).Descendants("failure").First().Value
            .ShouldContain("<img src=x></script>\"'&amp; ]]>");

    [Test]
    public void Gradescope_gets_the_points_of_each_check_and_plain_text()
    {
        var results = JsonNode.Parse(GradescopeResults.Write(MadeUp.Mixed()));
        var tests = results["tests"].AsArray();

        ((int)results["score"], tests.Sum(test => (int)test["score"]), tests.Sum(test => (int)test["max_score"]))
            .ShouldBe((15, 15, 60));
        ((string)results["output_format"]).ShouldBe("text");
        ((string)results["output"]).ShouldContain("Solution/jacobi.cs:3: ; expected");
        tests.CountBy(test => (string)test["status"]).ShouldBe([new("passed", 3), new("failed", 9)]);
        tests.Where(test => ((string)test["output"]).Contains(MadeUp.IfForWhile))
            .Select(test => (string)test["number"]).ShouldBe(["4.3"]);
        ((string)tests[3]["output"]).ShouldBe("The same cause as in “Check small”.");
    }

    [Test]
    public void Classroom_50_gets_the_keys_of_its_schema_and_no_others()
    {
        var report = MadeUp.Of(MadeUp.Task("ферма", MadeUp.Passed("a"), MadeUp.Lost("b", "No.")));
        var result = Classroom50Result.Write(report, Runner.GetValueOrDefault, Noon);

        result.ShouldAllBe(letter => char.IsAscii(letter));
        Classroom50Result.Warning(Runner.GetValueOrDefault).ShouldBeNull();
        JsonNode.DeepEquals(JsonNode.Parse(result), JsonNode.Parse("""
            {
              "schema": "classroom50/result/v1", "classroom": "crypto", "assignment": "lab5",
              "assignment_type": "individual", "owner": "sample-01",
              "submission": "submit/2030-01-02T12-00-00Z-abc1234", "commit": "https://example.org/commit",
              "release": "https://example.org/release",
              "review": "https://example.org/commit", "datetime": "2030-01-02T12:00:00Z", "score": 5, "max-score": 10,
              "tests": [
                { "test-name": "Ферма: Check a", "passed": true, "score": 5, "max-score": 5 },
                { "test-name": "Ферма: Check b", "passed": false, "score": 0, "max-score": 5 }
              ]
            }
            """)).ShouldBeTrue(result);
    }

    [Test]
    public void Classroom_50_outside_its_runner_is_a_preview_that_says_what_is_missing()
    {
        var result = JsonNode.Parse(Classroom50Result.Write(MadeUp.Mixed(), _ => null, Noon));

        ((string)result["submission"]).ShouldStartWith("submit/");
        result.AsObject().ShouldAllBe(member => member.Value.ToString().Length > 0);
        Classroom50Result.Warning(name => name == "CLASSROOM" ? "" : Runner[name])
            .ShouldEndWith("has not set CLASSROOM.");
    }
}
