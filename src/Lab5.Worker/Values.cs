using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lab5.Worker;

/// <summary>
/// Values as the protocol spells them, with no spaces: <c>-12</c>, <c>true</c>, <c>null</c>, <c>Composite</c>,
/// <c>[1,2]</c>, <c>(1,2)</c>, <c>'a%20text'</c>.
/// </summary>
public static class Values
{
    /// <summary>Stands for a value far longer than any right answer.</summary>
    public const string TooLong = "too-long";

    private const int LongestBits = 16_384;
    private const int LongestList = 1_000_000;
    private const int LongestText = 100_000;

    public static string Write(BigInteger number) => number.GetBitLength() switch
    {
        < 64 => ((long)number).ToString(CultureInfo.InvariantCulture),
        <= LongestBits => number.ToString(CultureInfo.InvariantCulture),
        _ => TooLong,
    };

    public static string Write(object? value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        BigInteger number => Write(number),
        Enum member => member.ToString().Replace(" ", "", StringComparison.Ordinal),
        string text => WriteText(text),
        IEnumerable items => WriteAll(items, '[', ']'),
        ITuple tuple => WriteAll(ItemsOf(tuple), '(', ')'),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    internal static object? Read(ReadOnlySpan<char> text, Type type) => type switch
    {
        _ when type == typeof(BigInteger) => ReadNumber(text),
        _ when type == typeof(int) => (object)(int)ReadNumber(text),
        _ when text is "null" => null,
        _ when type == typeof(long) => (long)ReadNumber(text),
        _ when type == typeof(bool) => text is "true",
        _ when type == typeof(string) => Uri.UnescapeDataString(text[1..^1]),
        _ when type == typeof(byte[]) => Array.ConvertAll(ReadList(text), item => (byte)item),
        _ when Nullable.GetUnderlyingType(type) is { } inner => Read(text, inner),
        { IsEnum: true } => Enum.Parse(type, text),
        { IsValueType: true } => ReadTuple(text, type),
        _ => ReadList(text),
    };

    internal static BigInteger[] ReadList(ReadOnlySpan<char> text) =>
        Array.ConvertAll(SplitItems(text), item => ReadNumber(item));

    /// <summary>Free text travels as base 64, so that it cannot break a line or a field.</summary>
    internal static string Encode(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    private static string[] SplitItems(ReadOnlySpan<char> text) =>
        text[1..^1].ToString().Split(',', StringSplitOptions.RemoveEmptyEntries);

    private static BigInteger ReadNumber(ReadOnlySpan<char> text) => text.Length < 19
        ? long.Parse(text, CultureInfo.InvariantCulture)
        : BigInteger.Parse(text, CultureInfo.InvariantCulture);

    private static object? ReadTuple(ReadOnlySpan<char> text, Type type)
    {
        object?[] items = [.. SplitItems(text).Zip(type.GenericTypeArguments, (item, kind) => Read(item, kind))];
        return Activator.CreateInstance(type, items);
    }

    private static IEnumerable<object?> ItemsOf(ITuple tuple)
    {
        for (int i = 0; i < tuple.Length; i++)
        {
            yield return tuple[i];
        }
    }

    private static string WriteText(string text)
    {
        if (text.Length > LongestText)
        {
            return TooLong;
        }

        var written = new StringBuilder("'");
        foreach (byte one in Encoding.UTF8.GetBytes(text))
        {
            written.Append(char.IsAsciiLetterOrDigit((char)one) ? $"{(char)one}" : $"%{one:X2}");
        }

        return written.Append('\'').ToString();
    }

    private static string WriteAll(IEnumerable items, char open, char close)
    {
        var text = new StringBuilder();
        foreach (object? item in items)
        {
            text.Append(text.Length == 0 ? "" : ",").Append(Write(item));
            if (text.Length > LongestList)
            {
                return TooLong;
            }
        }

        return $"{open}{text}{close}";
    }
}
