using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Lab5.Grading.Files;

namespace Lab5.Grading.Language;

/// <summary>
/// The texts of one language. The key <c>totient.checks.edges</c> is <c>checks.edges</c> in the file
/// <c>words/totient.LANGUAGE.toml</c>. In a text, <c>{0}</c> stands for an argument, and
/// <c>{0|round|rounds}</c> for the plural form that goes with it.
/// </summary>
public sealed class Words
{
    public const string English = "en";

    private static readonly ConcurrentDictionary<string, Words> Loaded = new();
    private readonly ConcurrentDictionary<string, IReadOnlyDictionary<string, string>> files = new();

    private Words(string language) => Language = language;

    private Words(Words plain, IWording wording) => (Language, files, Wording) = (plain.Language, plain.files, wording);

    /// <summary>Every language that has a file <c>words/language.LANGUAGE.toml</c>.</summary>
    public static IReadOnlyList<string> Languages { get; } =
    [
        // Wine finds nothing by a pattern that has a dot before a star.
        .. Directory.EnumerateFiles(Folder, "*.toml")
            .Where(file => Path.GetFileName(file).StartsWith("language.", StringComparison.Ordinal))
            .Select(file => Path.GetFileName(file).Split('.')[1])
            .Order(StringComparer.Ordinal),
    ];

    public string Language { get; }

    internal static string Folder => Path.Combine(Installation.Folder, "words");

    /// <summary>Null for C#.</summary>
    internal IWording? Wording { get; }

    public string this[string key, params object[] arguments] =>
        Fill(Find(key) ?? throw new GraderFaultException($"The text '{key}' is missing."), arguments);

    /// <exception cref="InputException">There is no such language.</exception>
    public static Words In(string language)
    {
        if (Languages.FirstOrDefault(known => known.Equals(language, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return Loaded.GetOrAdd(found, name => new Words(name));
        }

        string all = string.Join(", ", Languages);
        throw new InputException($"There is no language '{language}'. The languages are: {all}.");
    }

    /// <summary>The system's language, or English where the lab has not been translated into it.</summary>
    public static Words OfSystem()
    {
        string language = CultureInfo.CurrentUICulture.TwoLetterISOLanguageName;
        return In(Languages.Contains(language) ? language : English);
    }

    /// <summary>The text as it stands in its file. A half-finished translation falls back to English.</summary>
    public string? Find(string key)
    {
        if (Wording is null || key.Split('.', 2) is not [var file, var rest])
        {
            return FindPlain(key);
        }

        return FindPlain($"{file}.{Wording.Name}.{rest}")
            ?? FindPlain($"{Wording.Name}.{key}")
            ?? (FindPlain(key) is { } plain ? Wording.Text(plain) : null);
    }

    /// <summary>
    /// The same texts for one task in another programming language. A text that is written for it, in the table
    /// <c>[NAME]</c> of the usual file or under the whole key in the file <c>NAME</c>, is used as it stands.
    /// </summary>
    internal Words With(IWording wording) => new(this, wording);

    /// <summary>A call or a value as the student's programming language writes it.</summary>
    internal string Code(string code) => Wording?.Code(code) ?? code;

    /// <param name="texts">One text by language, such as <c>ru</c>, or by wording too, such as <c>NAME-ru</c>.</param>
    internal string OneOf(IReadOnlyDictionary<string, string> texts)
    {
        string language = texts.ContainsKey(Language) ? Language : English;
        return Wording is null
            ? texts[language]
            : texts.GetValueOrDefault($"{Wording.Name}-{language}") ?? Wording.Text(texts[language]);
    }

    /// <summary>Adds the texts of an instructor's task. Those in a language that the tool lacks are not used.</summary>
    /// <exception cref="InputException">A value is no text.</exception>
    internal static void Add(string name, string language, TomlValue table)
    {
        var added = Flatten(table, "").ToDictionary();
        if (Languages.Contains(language))
        {
            Words words = In(language);
            words.files[name] = added.UnionBy(words.Load(name), text => text.Key).ToDictionary();
        }
    }

    /// <summary>The texts of one file, by the rest of their key.</summary>
    internal IReadOnlyDictionary<string, string> All(string name) => files.GetOrAdd(name, Load);

    private static IEnumerable<(string Key, string Text)> Flatten(TomlValue table, string prefix) =>
        table.Members.SelectMany(member =>
            member.IsTable ? Flatten(member, $"{prefix}{member.Key}.") : [(prefix + member.Key, member.Text)]);

    private string? FindPlain(string key)
    {
        int dot = key.IndexOf('.', StringComparison.Ordinal);
        string? own = dot < 0 ? null : All(key[..dot]).GetValueOrDefault(key[(dot + 1)..]);
        return own ?? (Language == English ? null : In(English).Find(key));
    }

    private Dictionary<string, string> Load(string name)
    {
        string path = Path.Combine(Folder, $"{name}.{Language}.toml");
        return File.Exists(path) ? Flatten(TomlValue.Parse(SavedText.Read(path), path), "").ToDictionary() : [];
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
            object argument = arguments[int.Parse(parts[0], CultureInfo.InvariantCulture)];
            string value = Code(Convert.ToString(argument, CultureInfo.InvariantCulture) ?? "");
            filled.Append(parts.Length == 1 ? value : parts[1 + Math.Min(PluralForm(value), parts.Length - 2)]);
            i = end;
        }

        return filled.ToString();
    }

    /// <summary>The first of the language's patterns that the number matches; past them all is the last form.</summary>
    private int PluralForm(string number) =>
        this["language.plurals"].Split(' ').TakeWhile(pattern => !Regex.IsMatch(number, pattern)).Count();
}
