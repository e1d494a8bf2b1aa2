using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Lab5.Grading.Files;

/// <summary>A value from a TOML file that remembers its line, so that an error can name the place.</summary>
public sealed class TomlValue
{
    private readonly string file;
    private readonly int line;
    private readonly object? content;

    private TomlValue(string file, int line, string key, object? content) =>
        (this.file, this.line, Key, this.content) = (file, line, key, content);

    public string Key { get; }

    internal string Place => $"{file}:{line}";

    public bool IsTable => content is List<TomlValue>;

    /// <summary>The members of this table, in the file's order.</summary>
    public IReadOnlyList<TomlValue> Members =>
        content as List<TomlValue> ?? throw Error($"'{Key}' must be a table, such as [{Key}].");

    public IReadOnlyList<TomlValue> Items =>
        content as TomlValue[] ?? throw Error($"'{Key}' must be a list in square brackets.");

    /// <summary>The items of a list, or the value itself if it is none.</summary>
    public IReadOnlyList<TomlValue> OneOrMany => content as TomlValue[] ?? [this];

    public bool Truth => content as bool? ?? throw Error($"'{Key}' must be true or false.");

    public string Text => content as string ?? throw Error($"'{Key}' must be text in quotes.");

    public long Whole => content as long? ?? throw Error($"'{Key}' must be a whole number.");

    public double Number =>
        content as long? ?? content as double? ?? throw Error($"'{Key}' must be a number.");

    /// <summary>Keys are matched in any letter case.</summary>
    public TomlValue? this[string key] =>
        Members.FirstOrDefault(member => member.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InputException">The text is not TOML.</exception>
    public static TomlValue Parse(string text, string file)
    {
        // A stray byte is decoded as U+FFFD, which Tomlyn refuses even in a comment.
        DocumentSyntax document = SyntaxParser.Parse(text.Replace('\uFFFD', '?'), file, validate: true);
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new InputException($"{file}:{error.Span.Start.Line + 1}: this is not TOML: {error.Message}");
        }

        var root = new TomlValue(file, 1, "", new List<TomlValue>());
        root.AddAll(document.KeyValues);
        foreach (TableSyntaxBase table in document.Tables)
        {
            string[] path = PathOf(table.Name!);
            int line = table.Span.Start.Line + 1;
            TomlValue opened = table is TableArraySyntax
                ? root.Open(path[..^1], line).Append(path[^1], line)
                : root.Open(path, line);
            opened.AddAll(table.Items);
        }

        return root;
    }

    public TomlValue Required(string key) => this[key] ?? throw Error($"'{key}' is missing.");

    /// <summary>Refuses any member but the known ones, so that a misspelt key is never ignored.</summary>
    public TomlValue AllowOnly(params string[] keys)
    {
        if (Members.FirstOrDefault(IsUnknown) is { } unknown)
        {
            throw unknown.Error($"unknown key '{unknown.Key}'. The keys here are: {string.Join(", ", keys)}.");
        }

        return this;

        bool IsUnknown(TomlValue member) => !keys.Contains(member.Key, StringComparer.OrdinalIgnoreCase);
    }

    public InputException Error(string message) => new($"{Place}: {message}");

    private static string[] PathOf(KeySyntax key) =>
        [.. key.DotKeys.Select(item => item.Key).Prepend(key.Key).Select(part => NameOf(part!) ?? "")];

    private static string? NameOf(BareKeyOrStringValueSyntax part) =>
        part is StringValueSyntax quoted ? quoted.Value : ((BareKeySyntax)part).Key!.Text;

    private void AddAll(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            string[] path = PathOf(pair.Key!);
            TomlValue value = Convert(path[^1], pair.Value!);
            Open(path[..^1], value.line).Add(value);
        }
    }

    private TomlValue Add(TomlValue member)
    {
        if (this[member.Key] is { } earlier)
        {
            throw member.Error($"'{member.Key}' is already set on line {earlier.line}.");
        }

        ((List<TomlValue>)Members).Add(member);
        return member;
    }

    private TomlValue Open(string[] path, int at) =>
        path.Aggregate(this, (table, key) => table[key] ?? table.Add(NewTable(key, at)));

    private TomlValue NewTable(string key, int at) => new(file, at, key, new List<TomlValue>());

    private TomlValue Append(string key, int at)
    {
        TomlValue table = NewTable(key, at);
        TomlValue? earlier = this[key];
        ((List<TomlValue>)Members).RemoveAll(member => member == earlier);
        Add(new TomlValue(file, earlier?.line ?? at, key, (TomlValue[])[.. earlier?.Items ?? [], table]));
        return table;
    }

    private TomlValue Convert(string key, ValueSyntax syntax)
    {
        var value = new TomlValue(file, syntax.Span.Start.Line + 1, key, syntax switch
        {
            StringValueSyntax text => text.Value,
            IntegerValueSyntax whole => whole.Value,
            BooleanValueSyntax truth => truth.Value,
            FloatValueSyntax real => real.Value,
            ArraySyntax array => array.Items.Select(item => Convert(key, item.Value!)).ToArray(),
            InlineTableSyntax => new List<TomlValue>(),
            _ => null,
        });
        if (syntax is InlineTableSyntax table)
        {
            value.AddAll(table.Items.Select(item => item.KeyValue!));
        }

        return value;
    }
}
