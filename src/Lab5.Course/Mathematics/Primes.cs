using Lab5.Grading.Tasks;

namespace Lab5.Course.Mathematics;

/// <summary>Draws primes, and the composites that are built from them to fool the tests.</summary>
public static class Primes
{
    /// <summary>Sizes on both sides of where an int, a uint, a double and a long give out.</summary>
    public static IReadOnlyList<int> MachineSizes { get; } =
        [12, 16, 17, 20, 24, 28, 31, 32, 33, 40, 53, 54, 62, 63];

    public static IReadOnlyList<int> LargeSizes { get; } = [64, 65, 96, 127, 128, 129, 192, 256];

    public static IReadOnlyList<int> CarmichaelNumbers { get; } =
        [561, 1105, 1729, 2465, 2821, 6601, 8911, 10585, 15841, 29341, 41041, 46657, 52633, 62745, 63973, 75361];

    /// <summary>The least strong pseudoprimes to all of the first primes.</summary>
    public static IReadOnlyList<BigInteger> StrongPseudoprimes { get; } =
    [
        2047, 1373653, 25326001, 3215031751, 2152302898747, 3474749660383, 341550071728321, 3825123056546413051,
        new BigInteger(399165290221) * 798330580441, new BigInteger(1287836182261) * 2575672364521,
    ];

    public static BigInteger Prime(this Dice dice, int bits, Func<BigInteger, bool>? fits = null) =>
        dice.OfBits(bits, n => fits?.Invoke(n) != false && Arithmetic.IsPrime(n));

    public static BigInteger Odd(this Dice dice, int bits) => dice.OfBits(bits) | 1;

    /// <summary>A prime k·2^s + 1 with k odd and of the given size.</summary>
    public static BigInteger PrimeWithTwos(this Dice dice, int s, int oddBits)
    {
        return Form(dice.OfBits(oddBits, k => Arithmetic.IsPrime(Form(k))));

        BigInteger Form(BigInteger k) => ((k | 1) << s) + 1;
    }

    /// <summary>The primes 6k + 1, 12k + 1 and 18k + 1, whose product is a Carmichael number.</summary>
    /// <param name="bits">The length of k.</param>
    /// <param name="twos">How often 2 divides k.</param>
    public static BigInteger[] Chernick(this Dice dice, int bits, int twos)
    {
        return Form(dice.OfBits(bits - twos, odd => AllPrime(Form(odd))));

        BigInteger[] Form(BigInteger odd) => ChernickFactors((odd | 1) << twos);
    }

    /// <summary>
    /// The primes p and 2p − 1. Half of all bases are Fermat liars for their product, and when p ≡ 3 (mod 4) a quarter
    /// are strong liars.
    /// </summary>
    public static BigInteger[] Pair(this Dice dice, int bits, int modulo4)
    {
        BigInteger p = dice.OfBits(bits, p => p % 4 == modulo4 && AllPrime([p, (2 * p) - 1]));
        return [p, (2 * p) - 1];
    }

    public static BigInteger Product(this IEnumerable<BigInteger> factors) =>
        factors.Aggregate(BigInteger.One, BigInteger.Multiply);

    internal static BigInteger[] ChernickFactors(BigInteger k) => [(6 * k) + 1, (12 * k) + 1, (18 * k) + 1];

    /// <summary>Most candidates have a small factor in one of the numbers, so that is looked for first.</summary>
    internal static bool AllPrime(BigInteger[] numbers) =>
        numbers.All(n => (Arithmetic.SmallFactor(n) ?? n) == n) && numbers.All(Arithmetic.IsPrime);
}
