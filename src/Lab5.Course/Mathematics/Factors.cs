using Lab5.Course.Explaining;
using Lab5.Grading;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Mathematics;

/// <summary>Factoring by trial division, for the tasks whose numbers allow it.</summary>
public static class Factors
{
    /// <summary>The tasks that factor are asked below this.</summary>
    public const long Asked = 100_000_000_000;

    /// <summary>
    /// Where their large questions begin. A loop of n steps is quick below 10⁶ and hopeless from here, on any machine.
    /// The sizes in between are asked only after these, so that no report depends on the machine.
    /// </summary>
    public const long Large = 2_000_000_000;

    private const long Explained = 100_000_000_000_000;

    /// <summary>The bit length of the largest number that is asked.</summary>
    internal const int AskedBits = 37;

    /// <summary>A number of this length that may be asked.</summary>
    internal static BigInteger AskedOfBits(this Dice dice, int bits, Func<BigInteger, bool> fits) =>
        dice.OfBits(bits, n => n < Asked && fits(n));

    /// <summary>Euler's φ(n), for n ≥ 1.</summary>
    internal static long Totient(long n) => Of(n).Aggregate(n, (phi, factor) => phi - (phi / factor.Prime));

    /// <summary>The primes of n ≥ 1 from the least, each with its exponent.</summary>
    public static List<(long Prime, int Times)> Of(long n)
    {
        List<(long, int)> factors = [];
        for (long p = 2; p * p <= n; p += p == 2 ? 1 : 2)
        {
            int times = 0;
            for (; n % p == 0; n /= p)
            {
                times++;
            }

            if (times > 0)
            {
                factors.Add((p, times));
            }
        }

        return n > 1 ? [.. factors, (n, 1)] : factors;
    }

    /// <summary>2³·3²·5 for 360.</summary>
    public static string Written(long n)
    {
        return string.Join('·', Of(n).Select(Power));

        static string Power((long Prime, int Times) factor) =>
            factor.Times == 1 ? Notation.Printed(factor.Prime) : Notation.Power(factor.Prime, factor.Times);
    }

    /// <exception cref="InputException">The number is below the domain, or too large to factor at once.</exception>
    public static long Typed(BigInteger n, int least) => n >= least && n <= Explained
        ? (long)n
        : throw new InputException($"Give an n from {least} to 10^14: trial division is too slow beyond that.");
}
