using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Lab5.Grading.Files;

namespace Lab5.Grading.Language;

/// <summary>
/// The texts of one language. The key <c>jacobi.checks.edges</c> is <c>checks.edges</c> in the file
/// <c>words/jacobi.LANGUAGE.toml</c>. In a text, <c>{0}</c> stands for an argument, and
/// <c>{0|round|rounds}</c> for the plural form that goes with it.
/// </summary>
public sealed class Words
{
    public const string English = "en";

    private static readonly ConcurrentDictionary<string, Words> Loaded = new();
    private readonly ConcurrentDictionary<string, IReadOnlyDictionary<string, string>> files = new();

    private Words(string language) => Language = language;

    /// <summary>Every language that has a file <c>words/language.LANGUAGE.toml</c>.</summary>
    public static IReadOnlyList<string> Languages { get; } =
        [.. Directory.EnumerateFiles(Folder, "language.*.toml").Select(file => Path.GetFileName(file).Split('.')[1]).Order(StringComparer.Ordinal)];

    public string Language { get; }

    internal static string Folder => Path.Combine(Installation.Folder, "words");

    public string this[string key, params object[] arguments] =>
        Fill(Find(key) ?? throw new GraderFaultException($"The text '{key}' is missing."), arguments);

    /// <exception cref="InputException">There is no such language.</exception>
    public static Words In(string language) =>
        Languages.FirstOrDefault(known => known.Equals(language, StringComparison.OrdinalIgnoreCase)) is { } found
            ? Loaded.GetOrAdd(found, name => new Words(name))
            : throw new InputException($"There is no language '{language}'. The languages are: {string.Join(", ", Languages)}.");

    /// <summary>The system's language, or English where the lab has not been translated into it.</summary>
    public static Words OfSystem() =>
        CultureInfo.CurrentUICulture.TwoLetterISOLanguageName is var language && Languages.Contains(language) ? In(language) : In(English);

    /// <summary>The text as it stands in its file. A half-finished translation falls back to English.</summary>
    public string? Find(string key)
    {
        int dot = key.IndexOf('.', StringComparison.Ordinal);
        return All(key[..dot]).GetValueOrDefault(key[(dot + 1)..]) ?? (Language == English ? null : In(English).Find(key));
    }

    /// <summary>The texts of one file, by the rest of their key.</summary>
    internal IReadOnlyDictionary<string, string> All(string name) => files.GetOrAdd(name, Load);

    private Dictionary<string, string> Load(string name)
    {
        string path = Path.Combine(Folder, $"{name}.{Language}.toml");
        return File.Exists(path) ? Flatten(TomlValue.Parse(SavedText.Read(path), path), "").ToDictionary() : [];

        static IEnumerable<(string, string)> Flatten(TomlValue table, string prefix) =>
            table.Members.SelectMany(member => member.IsTable ? Flatten(member, $"{prefix}{member.Key}.") : [(prefix + member.Key, member.Text)]);
    }

    private string Fill(string text, object[] arguments)
    {
        var filled = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '{' || i + 2 >= text.Length || !char.IsAsciiDigit(text[i + 1]))
            {
                filled.Append(text[i]);
                continue;
            }

            int end = text.IndexOf('}', i);
            string[] parts = text[(i + 1)..end].Split('|');
            string value = Convert.ToString(arguments[int.Parse(parts[0], CultureInfo.InvariantCulture)], CultureInfo.InvariantCulture) ?? "";
            filled.Append(parts.Length == 1 ? value : parts[1 + Math.Min(PluralForm(value), parts.Length - 2)]);
            i = end;
        }

        return filled.ToString();
    }

    /// <summary>The first of the language's patterns that the number matches; past them all is the last form.</summary>
    private int PluralForm(string number) =>
        this["language.plurals"].Split(' ').TakeWhile(pattern => !Regex.IsMatch(number, pattern)).Count();
}
