using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Lab5.Grading.Language;

namespace Lab5.Formats.Pages;

/// <summary>A Liquid template, parsed once. Every value that it prints is escaped.</summary>
internal sealed class Template(string name)
{
    private static readonly TemplateOptions Options = new() { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private readonly IFluidTemplate parsed = new FluidParser().Parse(Read(name));

    public string Render(object model, Words words) =>
        parsed.Render(new TemplateContext(model, Options).SetValue("language", words.Language), Encoder);

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
