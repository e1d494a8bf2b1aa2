using System.Text.Json;
using System.Text.Json.Serialization;
using Lab5.Grading.Files;

namespace Lab5.Grading.Reports;

/// <summary>The report as JSON: the same bytes on every system.</summary>
public static partial class JsonReport
{
    private static readonly Shapes Shape = new(VersionedJson.Layout());

    /// <remarks>
    /// A CI log takes <c>##[</c> for a command. In JSON it can only be inside a string, where an escape means the same.
    /// </remarks>
    public static string Write(Report report) =>
        JsonSerializer.Serialize(report, Shape.Report).Replace("##[", @"##\u005B", StringComparison.Ordinal) + "\n";

    /// <exception cref="InputException">The text is no report that this release can read.</exception>
    public static Report Read(string json, string file) =>
        VersionedJson.Read(json, file, "a report", Report.CurrentVersion, Shape.Report);

    [JsonSerializable(typeof(Report))]
    private sealed partial class Shapes : JsonSerializerContext;
}
