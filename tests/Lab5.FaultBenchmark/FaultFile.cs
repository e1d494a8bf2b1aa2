using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Lab5.Grading.Files;

namespace Lab5.FaultBenchmark;

/// <summary>The files in <c>faults</c>. Each fault is a program by itself, and <c>together</c> lists more.</summary>
internal static class FaultFile
{
    private const string Folder = "tests/Lab5.FaultBenchmark/faults";

    private static readonly JsonSerializerOptions AsWritten =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="only">The starts of the ids that are wanted. Without any, all.</param>
    /// <returns>Well mixed, so that the start of a run is a fair sample.</returns>
    public static WrongProgram[] ProgramsOf(string set, string[] only) =>
    [
        .. from kind in new[] { "seeded", "written" }
           from program in Read($"{Folder}/{set}.{kind}.toml")
           where only.Length == 0 || only.Any(id => program.Id.StartsWith(id, StringComparison.Ordinal))
           orderby ShortHash.Of(program.Id)
           select program,
    ];

    public static string Write(IEnumerable<Fault> faults, IEnumerable<WrongProgram> together)
    {
        var text = new StringBuilder("together = [\n");
        text.AppendJoin("", together.Select(program => $"  {Quoted(program.Id)},\n")).Append("]\n");
        foreach (Fault fault in faults)
        {
            string place = FormattableString.Invariant($"{fault.Style} {fault.Task} {fault.File} {fault.Near}");
            string[] lines =
                [$"[{fault.Id}]", $"in = {Quoted(place)}", $"old = {Quoted(fault.Old)}", $"new = {Quoted(fault.New)}"];
            text.Append('\n').AppendJoin('\n', lines).Append('\n');
        }

        return text.ToString();
    }

    private static string Quoted(string text) => JsonSerializer.Serialize(text, AsWritten);

    private static IEnumerable<WrongProgram> Read(string path)
    {
        TomlValue root = TomlValue.Parse(SavedText.Read(path), path);
        Dictionary<string, Fault> faults = root.Members.Where(one => one.IsTable).ToDictionary(one => one.Key, FaultOf);
        IEnumerable<string> ids = faults.Keys.Concat(root.Required("together").Items.Select(item => item.Text));
        return ids.Select(id => new WrongProgram([.. id.Split('+').Select(part => faults[part])]));
    }

    private static Fault FaultOf(TomlValue table)
    {
        string[] place = table.AllowOnly("in", "old", "new", "true-names").Required("in").Text.Split(' ');
        return new Fault(
            table.Key,
            Style: place[0],
            Task: place[1],
            File: place[2],
            Near: place.Length > 3 ? int.Parse(place[3], System.Globalization.CultureInfo.InvariantCulture) : 0,
            table.Required("old").Text,
            table.Required("new").Text,
            [.. table["true-names"]?.OneOrMany.Select(name => name.Text) ?? []]);
    }
}
