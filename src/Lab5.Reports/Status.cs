using System.Text.Json;
using System.Text.Json.Serialization;

namespace Lab5.Grading.Reports;

[JsonConverter(typeof(JsonStringEnumConverter<Status>))]
public enum Status
{
    [JsonStringEnumMemberName("passed")]
    Passed,

    [JsonStringEnumMemberName("failed")]
    Failed,

    [JsonStringEnumMemberName("not-started")]
    NotStarted,

    [JsonStringEnumMemberName("compile-error")]
    CompileError,

    [JsonStringEnumMemberName("forbidden")]
    Forbidden,

    [JsonStringEnumMemberName("timeout")]
    Timeout,

    [JsonStringEnumMemberName("crashed")]
    Crashed,

    [JsonStringEnumMemberName("ambiguous")]
    Ambiguous,
}

public static class StatusNames
{
    /// <summary>The name in JSON, which is also its key in the texts: <c>status.not-started</c>.</summary>
    public static string Id(this Status status) => JsonNamingPolicy.KebabCaseLower.ConvertName(status.ToString());
}
