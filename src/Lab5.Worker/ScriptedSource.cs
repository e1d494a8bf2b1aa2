using System.Numerics;
using System.Text;

namespace Lab5.Worker;

/// <summary>
/// The random source of one question. It hands out the question's own numbers in order, and after them,
/// or where one lies outside the range that was asked for, numbers that depend on the question alone.
/// </summary>
internal sealed class ScriptedSource : IRandomSource
{
    private const int DrawsReported = 100;

    private readonly BigInteger[] script;
    private readonly StringBuilder reported = new();
    private ulong state = 14695981039346656037;
    private long count;

    /// <param name="text">Such as <c>random[2,5]</c>. Anything after the bracket only varies the later numbers.</param>
    public ScriptedSource(ReadOnlySpan<char> text, ReadOnlySpan<char> question)
    {
        script = Values.ReadList(text[text.IndexOf('[')..(text.IndexOf(']') + 1)]);

        // FNV-1a, because string hash codes differ from run to run.
        foreach (char c in question)
        {
            state = (state ^ c) * 1099511628211;
        }
    }

    public BigInteger Between(BigInteger low, BigInteger high)
    {
        if (low > high)
        {
            throw new ArgumentOutOfRangeException(nameof(high), $"random.Between({Values.Write(low)}, {Values.Write(high)}) has no number to give.");
        }

        BigInteger drawn = count < script.Length && script[count] >= low && script[count] <= high ? script[count] : low + Below(high - low + 1);
        if (count++ < DrawsReported)
        {
            reported.Append(' ').Append(Values.Write(low)).Append(',').Append(Values.Write(high)).Append(',').Append(Values.Write(drawn));
        }

        return drawn;
    }

    public string Note() => $"\tdraws={count}{reported}";

    /// <summary>SplitMix64, with 64 bits to spare so that the remainder is as good as uniform.</summary>
    private BigInteger Below(BigInteger bound)
    {
        BigInteger value = 0;
        for (long bits = 0; bits < bound.GetBitLength() + 64; bits += 64)
        {
            ulong z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            value = (value << 64) | (z ^ (z >> 31));
        }

        return value % bound;
    }
}
