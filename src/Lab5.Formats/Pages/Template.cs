using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using Lab5.Formats.Findings;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>
/// A Liquid template of the folder <c>templates</c>, parsed once. Every value that it prints is escaped. Its filters:
/// <c>say</c> gives the text of a key, <c>short</c> shortens long numbers, <c>mark</c> gives the sign of a status,
/// and <c>embed</c> gives another file of the folder as it is.
/// </summary>
internal sealed class Template(string name)
{
    private static readonly ConcurrentDictionary<string, string> Files = new();
    private static readonly string[] StatusIds = [.. Enum.GetValues<Status>().Select(status => status.Id())];
    private static readonly TemplateOptions Options = MakeOptions();
    private static readonly HtmlEncoder Encoder = MakeEncoder();
    private readonly IFluidTemplate parsed = new FluidParser(new FluidParserOptions { AllowFunctions = true }).Parse(Read(name));

    public string Render(object model, Words words)
    {
        var context = new TemplateContext(model, Options);
        context.AmbientValues[nameof(Words)] = words;
        return parsed.Render(context.SetValue("language", words.Language), Encoder);
    }

    private static TemplateOptions MakeOptions()
    {
        var options = new TemplateOptions
        {
            MemberAccessStrategy = new UnsafeMemberAccessStrategy(),
            Trimming = TrimmingFlags.TagLeft | TrimmingFlags.TagRight,
        };
        options.ValueConverters.Add(value => value switch
        {
            string text => new StringValue(PlainText.Visible(text)),
            Status status => new StringValue(StatusIds[(int)status]),
            _ => null,
        });
        options.Filters.AddFilter("say", (key, arguments, context) =>
            new StringValue(WordsOf(context)[key.ToStringValue(), [.. Enumerable.Range(0, arguments.Count).Select(i => arguments.At(i).ToStringValue())]]));
        options.Filters.AddFilter("short", (text, _, context) => new StringValue(LongNumbers.Shorten(text.ToStringValue(), WordsOf(context))));
        options.Filters.AddFilter("mark", (status, _, _) => new StringValue(StatusMark.Of((Status)Array.IndexOf(StatusIds, status.ToStringValue()))));
        options.Filters.AddFilter("embed", (file, _, _) => new StringValue(Read(file.ToStringValue()), encode: false));
        return options;

        static Words WordsOf(TemplateContext context) => (Words)context.AmbientValues[nameof(Words)];
    }

    /// <summary>Letters of every script stay readable. A page may be printed into a CI log, where <c>##[</c> is a command.</summary>
    private static HtmlEncoder MakeEncoder()
    {
        var allowed = new TextEncoderSettings(UnicodeRanges.All);
        allowed.ForbidCharacter('#');
        return HtmlEncoder.Create(allowed);
    }

    private static string Read(string file) => Files.GetOrAdd(file, name =>
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    });
}
