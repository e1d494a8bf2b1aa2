using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lab5.Worker;

/// <summary>The first and the last events of one call.</summary>
internal sealed class TraceLog
{
    private const int KeptAtEachEnd = 150;
    private const int ItemsShown = 12;
    private const int LettersShown = 60;

    private readonly List<Event> first = [];
    private readonly Queue<Event> last = new();
    private Event? gap;

    public static object NoValue => DBNull.Value;

    public void Add(int depth, string kind, string place, object? value)
    {
        // A list may change later, so it is written out now. A number waits, since most are dropped.
        var added = new Event(depth, kind, place, value is IEnumerable or ITuple ? TextOf(value) : value);
        if (first.Count < KeptAtEachEnd)
        {
            first.Add(added);
            return;
        }

        last.Enqueue(added);
        if (last.Count > KeptAtEachEnd)
        {
            Event dropped = last.Dequeue();
            gap ??= dropped with { Kind = "gap", Value = NoValue };
        }
    }

    /// <summary>A line for each event.</summary>
    public override string ToString() =>
        string.Join('\n', first.Append(gap).Concat(last).OfType<Event>().Select(LineOf));

    private static string LineOf(Event one)
    {
        string value = one.Value as string ?? TextOf(one.Value);
        return FormattableString.Invariant($"{one.Depth}\t{one.Kind}\t{one.Place}\t{value}");
    }

    private static string TextOf(object? value) => value switch
    {
        null => "null",
        DBNull => "",
        bool truth => truth ? "true" : "false",
        BigInteger number => Values.Write(number),
        char letter => $"'{OnOneLine(letter.ToString())}'",
        string text => $"\"{OnOneLine(text.Length > LettersShown ? text[..LettersShown] + "…" : text)}\"",
        ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => TextOf(tuple[i])))})",
        IList items when IsPlainList(items.GetType()) => $"[{ItemsOf(items)}]",
        IConvertible or IFormattable when IsPlain(value.GetType()) =>
            Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ => "…",
    };

    /// <summary>The student's own <c>ToString</c> is never called.</summary>
    private static bool IsPlain(Type type) => type.IsEnum || type.Assembly == typeof(object).Assembly;

    /// <summary>An array belongs to its items' assembly, and the list behind <c>[a, b]</c> to the student's.</summary>
    private static bool IsPlainList(Type type) =>
        type.IsSZArray || IsPlain(type) || type.Name.StartsWith("<>z__", StringComparison.Ordinal);

    private static string ItemsOf(IList items)
    {
        string shown = string.Join(", ", items.Cast<object?>().Take(ItemsShown).Select(TextOf));
        return items.Count > ItemsShown ? shown + ", …" : shown;
    }

    private static string OnOneLine(string text) =>
        text.Replace("\n", "\\n", StringComparison.Ordinal).Replace("\t", "\\t", StringComparison.Ordinal);

    private sealed record Event(int Depth, string Kind, string Place, object? Value);
}
