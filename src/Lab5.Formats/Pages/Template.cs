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
    private static readonly FluidParserOptions WithMacros = new() { AllowFunctions = true };
    private readonly IFluidTemplate parsed = new FluidParser(WithMacros).Parse(Read(name));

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
        AddFilter("say", (key, arguments, words) => words[key, arguments]);
        AddFilter("short", (text, _, words) => LongNumbers.Shorten(text, words));
        AddFilter("mark", (status, _, _) => StatusMark.Of((Status)Array.IndexOf(StatusIds, status)));
        options.Filters.AddFilter("embed", (file, _, _) => new StringValue(Read(file.ToStringValue()), encode: false));
        return options;

        void AddFilter(string filter, Func<string, object[], Words, string> apply) =>
            options.Filters.AddFilter(filter, (input, arguments, context) =>
            {
                object[] texts = [.. Enumerable.Range(0, arguments.Count).Select(i => arguments.At(i).ToStringValue())];
                var words = (Words)context.AmbientValues[nameof(Words)];
                return new StringValue(apply(input.ToStringValue(), texts, words));
            });
    }

    /// <summary>Every script stays readable. The # is escaped, since <c>##[</c> is a command in a CI log.</summary>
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
