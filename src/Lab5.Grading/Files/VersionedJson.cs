using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Lab5.Grading.Files;

/// <summary>Reads a stored JSON file, looking at its version before anything else.</summary>
public static class VersionedJson
{
    /// <param name="kind">What the file should be, for the message: "an exam".</param>
    /// <exception cref="InputException">The file is damaged, is something else, or comes from a newer release.</exception>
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
                : throw new InputException($"'{file}' has format version {version}, and this lab5 reads up to {currentVersion}. Install a newer lab5.");
        }
        catch (JsonException error)
        {
            throw new InputException($"'{file}' is not {kind}, or is damaged: {error.Message}", error);
        }
    }
}
