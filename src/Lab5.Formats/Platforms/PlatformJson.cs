using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Lab5.Formats.Platforms;

/// <summary>JSON in ASCII, which reads the same in any encoding, without the <c>#</c> of a CI log's commands.</summary>
internal static class PlatformJson
{
    public static string Write(JsonObject document)
    {
        var allowed = new TextEncoderSettings(UnicodeRanges.BasicLatin);
        allowed.ForbidCharacter('#');
        var layout = new JsonSerializerOptions
        {
            Encoder = JavaScriptEncoder.Create(allowed),
            WriteIndented = true,
            NewLine = "\n",
        };
        return document.ToJsonString(layout) + "\n";
    }
}
