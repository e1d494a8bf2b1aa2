using System.Text.Json.Serialization;

namespace Lab5.Grading.Tasks;

/// <summary>What a check is for. The grader and the signs of mistakes go by this, never by the check's id.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Purpose>))]
public enum Purpose
{
    /// <summary>None of the others.</summary>
    [JsonStringEnumMemberName("other")]
    Other,

    /// <summary>The calls that the sheet shows with their answers. They are the same in every exam.</summary>
    [JsonStringEnumMemberName("worked-examples")]
    WorkedExamples,

    /// <summary>Inputs that can be followed by hand. A report leads with them, and fingerprints start here.</summary>
    [JsonStringEnumMemberName("small-inputs")]
    SmallInputs,

    [JsonStringEnumMemberName("large-inputs")]
    LargeInputs,

    /// <summary>What lies outside the handout: the ends of the domain, and the calls that must be refused.</summary>
    [JsonStringEnumMemberName("edges")]
    Edges,

    /// <summary>How the code uses its random source.</summary>
    [JsonStringEnumMemberName("randomness")]
    Randomness,
}
