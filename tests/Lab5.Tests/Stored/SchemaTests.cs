using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Lab5.Course;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Stored;

public class SchemaTests
{
    private static readonly Dictionary<string, string> Saved = new()
    {
        ["exam"] = "saved/v1.exam.json",
        ["report"] = "saved/class/results/sample-01.json",
    };

    [Test]
    public void The_public_exam_fits_its_schema() =>
        Faults("exam", File.ReadAllText(Checkout.At("src/Lab5.Course/public.exam.json"))).ShouldBeEmpty();

    [Test]
    public void Real_reports_fit_their_schema_and_use_every_key_of_it()
    {
        var wrong = SubmissionReader.Read(Checkout.At("reference/samples/as-printed"))
            .Edited("Fermat.cs", "// Step 2.", "missing();")
            .Edited("Jacobi.cs", "a = ((a % n) + n) % n;", "Console.Write(a); a = (a + 1) % n;");
        var ownJacobi = Graded.Core
            .Edited("Jacobi.cs", "a = ((a % n) + n) % n;", "a = BigInteger.Abs(a + 1) % n;")
            .Edited("SolovayStrassen.cs", "jacobi.Compute", "new Jacobi().Compute");
        var everyTask = string.Concat(Lab.Syllabus.Tasks.Select(task => $"[tasks.{task.Id}]\n"));
        var advised = ownJacobi.Search();
        var stated = advised.Tasks[0].Checks[0] with { StatedPurpose = Lab5.Grading.Tasks.Purpose.Edges };
        var withPurpose = advised with { Tasks = [advised.Tasks[0] with { Checks = [stated] }] };
        string[] reports = [.. new[] { wrong.Grade(everyTask), advised, withPurpose }.Select(JsonReport.Write)];

        reports.SelectMany(report => Faults("report", report)).ShouldBeEmpty();
        var described = Objects(SchemaOf("report")).SelectMany(part => part["properties"]?.AsObject() ?? []);
        var written = reports.SelectMany(report => Objects(JsonNode.Parse(report))).SelectMany(part => part);
        described.Select(pair => pair.Key).Except(written.Select(pair => pair.Key)).ShouldBeEmpty();
    }

    [Test]
    public void The_schema_names_every_status() =>
        SchemaOf("report")["$defs"]["check"]["properties"]["status"]["enum"].AsArray().GetValues<string>()
            .ShouldBe(Enum.GetValues<Status>().Select(status => status.Id()));

    [TestCase("exam", "\"schemaVersion\": 1", "\"schemaVersion\": 2")]
    [TestCase("exam", " = ", " ")]
    [TestCase("exam", "\"seed\"", "\"phrase\"")]
    [TestCase("report", "\"failed\"", "\"timeout\"")]
    [TestCase("report", "\"score\": 0", "\"score\": 0.5")]
    [TestCase("report", "\"diagnoses\"", "\"mistakes\"")]
    public void A_saved_file_fits_until_it_is_changed(string kind, string old, string replacement)
    {
        var json = File.ReadAllText(Checkout.At($"tests/Lab5.Tests/Stored/{Saved[kind]}"));
        Faults(kind, json).ShouldBeEmpty();
        Faults(kind, json.Replace(old, replacement, StringComparison.Ordinal)).ShouldNotBeEmpty();
    }

    private static JsonNode SchemaOf(string kind) =>
        JsonNode.Parse(File.ReadAllText(Checkout.At($"schemas/{kind}.schema.json")));

    /// <summary>The published schemas leave room for new keys. Here a key that they lack is a fault.</summary>
    private static string[] Faults(string kind, string json)
    {
        var schema = SchemaOf(kind);
        foreach (var part in Objects(schema).Where(part => part.ContainsKey("properties")).ToList())
        {
            part["additionalProperties"] = false;
        }

        var options = new EvaluationOptions { OutputFormat = OutputFormat.List };
        var result = JsonSchema.FromText(schema.ToJsonString()).Evaluate(JsonElement.Parse(json), options);
        var faults =
            from detail in result.Details ?? []
            where detail.Errors is not null
            select $"{detail.InstanceLocation}: {string.Join(' ', detail.Errors.Values)}";
        return result.IsValid ? [] : [.. faults.DefaultIfEmpty("It is not valid.")];
    }

    private static IEnumerable<JsonObject> Objects(JsonNode node) => node switch
    {
        JsonObject members => members.SelectMany(member => Objects(member.Value)).Prepend(members),
        JsonArray items => items.SelectMany(Objects),
        _ => [],
    };
}
