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

    /// <summary>A rubric may let the student's code start threads.</summary>
    private readonly Lock drawing = new();

    private readonly BigInteger[] script;
    private readonly BigInteger[] intended;
    private readonly StringBuilder reported = new();
    private ulong state = 14695981039346656037;
    private long count;

    /// <param name="text">
    /// Such as <c>random[2,5]#77~2..219</c>. What follows # only varies the later numbers. What follows ~ is the range
    /// that the question's own numbers were chosen for. Both may be missing.
    /// </param>
    public ScriptedSource(ReadOnlySpan<char> text, ReadOnlySpan<char> question)
    {
        script = Values.ReadList(text[text.IndexOf('[')..(text.IndexOf(']') + 1)]);
        int mark = text.IndexOf('~');
        string range = mark < 0 ? "" : text[(mark + 1)..].ToString().Replace("..", ",", StringComparison.Ordinal);
        intended = mark < 0 ? [] : Values.ReadList($"[{range}]");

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
            string call = $"random.Between({Values.Write(low)}, {Values.Write(high)})";
            throw new ArgumentOutOfRangeException(nameof(high), $"{call} has no number to give.");
        }

        lock (drawing)
        {
            BigInteger drawn = Scripted(low, high) ?? (low + Below(high - low + 1));
            if (count++ < DrawsReported)
            {
                reported.Append(' ').AppendJoin(',', Values.Write(low), Values.Write(high), Values.Write(drawn));
            }

            return drawn;
        }
    }

    public string Note()
    {
        lock (drawing)
        {
            return $"\tdraws={count}{reported}";
        }
    }

    /// <summary>The next of the question's own numbers, if there is one and the range holds it.</summary>
    private BigInteger? Scripted(BigInteger low, BigInteger high)
    {
        if (count >= script.Length)
        {
            return null;
        }

        BigInteger number = script[count] + ShiftOf(low, high);
        return number >= low && number <= high ? number : null;
    }

    /// <summary>How far a range lies from the intended one, if it is as wide or lacks only its last number.</summary>
    private BigInteger ShiftOf(BigInteger low, BigInteger high)
    {
        if (intended is not [var intendedLow, var intendedHigh])
        {
            return 0;
        }

        BigInteger lacking = (intendedHigh - intendedLow) - (high - low);
        return lacking.IsZero || lacking.IsOne ? low - intendedLow : 0;
    }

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
