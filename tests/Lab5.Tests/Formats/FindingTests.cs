using Lab5.Formats.Findings;
using Lab5.Grading.Reports;
using static Lab5.Tests.Formats.MadeUp;

namespace Lab5.Tests.Formats;

public class FindingTests
{
    private static readonly CheckReport NotStarted = Lost("rounds", "1", Status.NotStarted);

    [TestCase(Status.CompileError, "a b", "c")]
    [TestCase(Status.Forbidden, "a b", "c")]
    [TestCase(Status.Failed, "a", "b", "c")]
    public void Different_calls_are_one_cause_where_a_line_cannot_run(Status status, params string[] causes)
    {
        CheckReport At(string id, int line) =>
            Lost(id, $"Call {id} stopped.", status) with { Location = new Location("a.cs", line) };

        Finding.In(Task("fermat", At("a", 1), At("b", 1), At("c", 2))).Select(Ids).ShouldBe(causes);
    }

    [Test]
    public void Without_a_diagnosis_small_numbers_lead_and_unwritten_code_comes_last() =>
        Finding.In(Task("fermat", NotStarted, Lost("large", "2"), Passed("edges"), Lost("small-numbers", "3")))
            .Select(finding => (Ids(finding), finding.Leads))
            .ShouldBe([("small-numbers", true), ("large", false), ("rounds", false)]);

    [Test]
    public void Every_diagnosis_leads()
    {
        var task = Task("fermat", Lost("a", "1"), Lost("b", "2"), Lost("c", "3")) with
        {
            Diagnoses = [new("x", "", "c"), new("y", "", "b"), new("z", "", "c")],
        };

        Finding.In(task).Select(finding => (Ids(finding), finding.Diagnoses.Count, finding.Leads))
            .ShouldBe([("b", 1, true), ("c", 2, true), ("a", 0, false)]);
    }

    private static string Ids(Finding finding) => string.Join(' ', finding.Checks.Select(check => check.Id));
}
