using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Handouts;

/// <summary>
/// What a task's stub says, in any programming language. It is the interface's doc comments, unless the task's texts
/// have a translation under <c>[stub]</c>: <c>about</c> for the interface, and each method under its name.
/// </summary>
internal sealed partial class StubComments(LabTask task, Words words)
{
    private static readonly Lazy<XElement> BuiltIn = new(() =>
        XElement.Load(Path.Combine(Installation.Folder, "Lab5.Contracts.xml"), LoadOptions.PreserveWhitespace));

    private readonly XElement[] members = [.. MembersOf(task)];

    /// <summary>The paragraphs above the class or at the top of the file.</summary>
    public IEnumerable<string> About()
    {
        string about = Translated("about") ?? Plain(Find($"T:{task.Contract.FullName}")?.Element("summary"));
        string first = $"{about} {words["sheet.see-sheet", TaskSheet.PathOf(task)]}".Trim();
        return Translated("note") is { } note ? [first, note] : [first];
    }

    /// <summary>The paragraphs above a method.</summary>
    public IEnumerable<string> Of(MethodInfo method)
    {
        if (Translated(method.Name) is { } translated)
        {
            return [translated];
        }

        XElement? comment = Find($"M:{method.DeclaringType!.FullName}.{method.Name}");
        return (comment?.Elements() ?? []).Select(Paragraph).Where(paragraph => paragraph.Length > 0);
    }

    /// <summary>Breaks paragraphs into lines that each begin with the prefix, and end by column 120.</summary>
    public static IEnumerable<string> Lines(IEnumerable<string> paragraphs, string prefix)
    {
        const int Width = 120;
        foreach (string paragraph in paragraphs)
        {
            string line = prefix;
            foreach (string word in paragraph.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
            {
                if (line != prefix && line.Length + 1 + word.Length > Width)
                {
                    yield return line;
                    line = prefix;
                }

                line += " " + word;
            }

            yield return line;
        }
    }

    private static IEnumerable<XElement> MembersOf(LabTask task)
    {
        IEnumerable<XElement> own = task.Package?.ContractComments is { } xml
            ? XElement.Load(new MemoryStream(xml), LoadOptions.PreserveWhitespace).Descendants("member")
            : [];
        return own.Concat(BuiltIn.Value.Descendants("member"));
    }

    private static string Paragraph(XElement part) => part.Name.LocalName switch
    {
        "exception" => $"Throws {NameIn(part)}: {Plain(part)}",
        "param" => $"{NameIn(part)}: {Plain(part)}",
        "returns" => $"Returns: {Plain(part)}",
        _ => Plain(part),
    };

    private static string Plain(XElement? part) =>
        Spaces().Replace(string.Concat(part?.Nodes().Select(TextOf) ?? []), " ").Trim();

    private static string TextOf(XNode node) => node switch
    {
        XText text => text.Value,
        XElement { IsEmpty: true } reference => NameIn(reference),
        XElement inner => Plain(inner),
        _ => "",
    };

    /// <summary>ArgumentException for <c>cref="T:System.ArgumentException"</c>, and n for <c>name="n"</c>.</summary>
    private static string NameIn(XElement reference) =>
        reference.FirstAttribute?.Value.Split('(')[0].Split('.', ':')[^1] ?? "";

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private string? Translated(string key) => words.Find($"{task.Id}.stub.{key}");

    private XElement? Find(string name) =>
        Array.Find(members, member => member.Attribute("name")?.Value.Split('(')[0] == name);
}
