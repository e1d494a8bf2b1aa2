using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Lab5.Grading.Files;

/// <summary>What the stored JSON files share: their layout, and a version that is read before anything else.</summary>
public static class VersionedJson
{
    /// <summary>A new instance each time, because a serializer context keeps the one that it is given.</summary>
    public static JsonSerializerOptions Layout() => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <param name="kind">What the file should be, for the message: "an exam".</param>
    /// <exception cref="InputException">The file is damaged, is something else, or is too new.</exception>
    public static T Read<T>(string json, string file, string kind, int currentVersion, JsonTypeInfo<T> shape)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            if (document.RootElement.ValueKind != JsonValueKind.Object
                || !document.RootElement.TryGetProperty("schemaVersion", out JsonElement stated)
                || stated.ValueKind != JsonValueKind.Number || !stated.TryGetInt32(out int version) || version < 1)
            {
                throw new InputException($"'{file}' is not {kind}: it has no schemaVersion.");
            }

            return version <= currentVersion
                ? document.Deserialize(shape)!
                : throw new InputException(
                    $"'{file}' has format version {version}, and this lab5 reads up to {currentVersion}. "
                    + "Install a newer lab5.");
        }
        catch (JsonException error)
        {
            throw new InputException($"'{file}' is not {kind}, or is damaged: {error.Message}", error);
        }
    }
}
