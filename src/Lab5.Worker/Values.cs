using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lab5.Worker;

/// <summary>Values as the protocol spells them, with no spaces: <c>-12</c>, <c>true</c>, <c>null</c>, <c>Composite</c>, <c>[1,2]</c>, <c>(1,2)</c>.</summary>
public static class Values
{
    /// <summary>Stands for a value far longer than any right answer.</summary>
    public const string TooLong = "too-long";

    private const int LongestBits = 16_384;
    private const int LongestList = 200_000;

    public static string Write(BigInteger number) => number.GetBitLength() switch
    {
        < 64 => ((long)number).ToString(CultureInfo.InvariantCulture),
        <= LongestBits => number.ToString(CultureInfo.InvariantCulture),
        _ => TooLong,
    };

    public static string Write(object? value) => value switch
    {
        null => "null",
        Verdict.Composite => nameof(Verdict.Composite),
        Verdict.ProbablyPrime => nameof(Verdict.ProbablyPrime),
        bool truth => truth ? "true" : "false",
        BigInteger number => Write(number),
        IEnumerable items => WriteAll(items, '[', ']'),
        ITuple tuple => WriteAll(ItemsOf(tuple), '(', ')'),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    internal static object Read(ReadOnlySpan<char> text, Type type) =>
        type == typeof(BigInteger) ? (object)ReadNumber(text)
        : type == typeof(int) ? (int)ReadNumber(text)
        : type == typeof(byte[]) ? Array.ConvertAll(ReadList(text), item => (byte)item)
        : ReadList(text);

    internal static BigInteger[] ReadList(ReadOnlySpan<char> text) =>
        Array.ConvertAll(text[1..^1].ToString().Split(',', StringSplitOptions.RemoveEmptyEntries), item => ReadNumber(item));

    /// <summary>Free text travels as base 64, so that it cannot break a line or a field.</summary>
    internal static string Encode(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    private static BigInteger ReadNumber(ReadOnlySpan<char> text) =>
        text.Length < 19 ? long.Parse(text, CultureInfo.InvariantCulture) : BigInteger.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<object?> ItemsOf(ITuple tuple)
    {
        for (int i = 0; i < tuple.Length; i++)
        {
            yield return tuple[i];
        }
    }

    private static string WriteAll(IEnumerable items, char open, char close)
    {
        var text = new StringBuilder();
        foreach (object? item in items)
        {
            if (text.Append(text.Length == 0 ? "" : ",").Append(Write(item)).Length > LongestList)
            {
                return TooLong;
            }
        }

        return $"{open}{text}{close}";
    }
}
