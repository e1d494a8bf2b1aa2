using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.DeterministicMiller;

/// <summary>Every number is below 2⁶⁴, where a few fixed bases are known to be enough.</summary>
internal static class MillerQuestions
{
    public static readonly BigInteger Asked = BigInteger.One << 64;

    /// <summary>
    /// The least strong pseudoprimes to the first primes, and to the bases {31, 73}, {2, 7, 61} and
    /// {2, 13, 23, 1662803}.
    /// </summary>
    public static IEnumerable<BigInteger> Famous =>
        Primes.StrongPseudoprimes.Where(n => n < Asked).Concat([9080191, 4759123141, 1122004669633]);

    public static Question Call(BigInteger n) => Question.Of(nameof(IDeterministicMiller.IsPrime), n);

    public static IEnumerable<Question> WorkedExamples() => Ask(221, 2047, 1234577, 1373653);

    public static IEnumerable<Question> SmallNumbers(Dice dice) =>
        Ask([.. Range(2, 1200), .. Range(1, 5).SelectMany(_ => new[] { dice.Prime(14), dice.Odd(14) })]);

    public static IEnumerable<Question> Pseudoprimes(Dice dice) => Ask(
    [
        .. Famous, .. Primes.CarmichaelNumbers, 3277, 4033, 4681, 8321, 1093 * 1093, 3511 * 3511,

        // These primes divide a base of the well-known set of seven, which must then be passed over.
        407521, 299210837,
        .. from bits in new[] { 14, 18, 31 }
           from n in new[] { StrongToTwoAndThree(bits, dice), dice.Prime(2 * bits) }
           select n,
    ]);

    public static IEnumerable<Question> LargeNumbers(Dice dice) => Ask(
    [
        int.MaxValue, (1L << 32) + 1, (1L << 61) - 1, Asked - 59, Asked - 1, BigInteger.Pow(dice.Prime(32), 2),
        .. from bits in new[] { 32, 33, 63, 64 }
           from n in new[] { dice.Prime(bits), dice.Prime(bits / 2) * dice.Prime(bits / 2) }
           select n,
        .. new[] { 31, 32, 33, 50 }.Select(s => dice.PrimeWithTwos(s, oddBits: 64 - s)),

        // With k odd and even, Chernick numbers expose a test that is weaker than Miller–Rabin in any way.
        .. from twos in new[] { 0, 1, 2 } from bits in new[] { 16, 17 } select dice.Chernick(bits, twos).Product(),
    ]);

    public static IEnumerable<Question> PrimeAndComposite(Dice dice) =>
        dice.BitLengths(12, 64).SelectMany(bits => Ask(dice.Prime(bits), dice.TwoPrimes(bits).Product()));

    public static IEnumerable<Question> Edges(Dice dice) =>
        Ask(0, 1, 2, 3, 4, 2 * dice.Prime(62), -1, -2, -7, -dice.Prime(40));

    private static IEnumerable<Question> Ask(params BigInteger[] numbers) => numbers.Select(Call);

    private static BigInteger StrongToTwoAndThree(int bits, Dice dice)
    {
        return Product(dice.Prime(bits, p => p % 12 == 1 && IsPrime((2 * p) - 1) && PassesBoth(Product(p))));

        static BigInteger Product(BigInteger p) => p * ((2 * p) - 1);

        static bool PassesBoth(BigInteger n) => new Chain(n, 2).IsStrongPass && new Chain(n, 3).IsStrongPass;
    }
}
