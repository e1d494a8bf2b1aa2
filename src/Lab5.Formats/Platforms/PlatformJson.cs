using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Lab5.Formats.Platforms;

/// <summary>JSON in ASCII, which a platform reads the same in any encoding, and without the <c>#</c> of a CI log's commands.</summary>
internal static class PlatformJson
{
    public static string Write(JsonObject document)
    {
        var allowed = new TextEncoderSettings(UnicodeRanges.BasicLatin);
        allowed.ForbidCharacter('#');
        return document.ToJsonString(new JsonSerializerOptions { Encoder = JavaScriptEncoder.Create(allowed), WriteIndented = true, NewLine = "\n" }) + "\n";
    }
}
