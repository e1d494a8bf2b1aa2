using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;
using static Lab5.Course.Primality.RoundQuestions;
using static Lab5.Course.Primality.TestQuestions;

namespace Lab5.Course.Primality;

/// <summary>Both verdicts of both methods, in every band of sizes that the fixed questions leave out.</summary>
internal static class PrimalityBands
{
    private const int LongestBits = 1056;

    /// <summary>From this length, p(2p − 1) has no factor that a right <c>Test</c> may find by division.</summary>
    private const int UndividedBits = 34;

    /// <summary>A prime, and a composite with a witness.</summary>
    public static IEnumerable<Question> PrimesAndComposites(Dice dice)
    {
        foreach (int bits in dice.BitLengths(8, Lengths.OfLong))
        {
            BigInteger prime = dice.HighPrime(bits);
            yield return Round(prime, dice.JustBelow(prime));

            BigInteger composite = Lengths.Until(() => dice.TwoPrimes(bits).Product(), n => n >> (bits - 2) == 3);
            yield return Round(composite, dice.JustBelow(composite, a => IsWitness(composite, a)));
        }
    }

    /// <summary>A composite with a liar, which a sieve or a stronger test gets wrong.</summary>
    public static IEnumerable<Question> Liars(Dice dice) =>
        from bits in dice.BitLengths(16, Lengths.OfLong)
        let n = dice.PairProduct(bits)
        select Round(n, Bases.StrongLiar(n, dice));

    /// <summary><c>Test</c> at every length that a long holds, and with every size of the number of rounds.</summary>
    public static IEnumerable<Question> Rounds(Dice dice) =>
    [
        .. dice.BitLengths(7, Lengths.OfLong).Select(bits => ThreeRoundsOnPrime(bits, dice)),
        .. dice.BitLengths(7, UndividedBits - 1).Select(bits => OnHardestComposite(bits, dice)),
        .. dice.BitLengths(UndividedBits, Lengths.OfLong).SelectMany(bits => WitnessAfterLiar(bits, dice)),
        .. new[] { 16, 64, 128 }.Select(rounds => OnPrime(dice.Prime(UndividedBits), rounds, dice)),
        .. new[] { 16, 64, 128, 256 }.Select(rounds => WitnessFirst(dice.TwoPrimes(40).Product(), rounds, dice)),
    ];

    /// <summary>Both methods on a prime and on a composite, with bases that cost next to nothing.</summary>
    public static IEnumerable<Question> LargeNumbers(Dice dice)
    {
        foreach (int bits in dice.BitLengths(Lengths.OfLong + 1, LongestBits))
        {
            (BigInteger prime, BigInteger root) = QuickPowers.Prime(bits, dice);
            yield return Round(prime, root);
            yield return Test(prime, 2, root, prime - root);

            (BigInteger composite, BigInteger witness) = QuickPowers.Composite(bits, dice);
            yield return Round(composite, witness);
            yield return Test(composite, 1, witness);
        }
    }

    private static bool IsWitness(BigInteger n, BigInteger a) => Coprime(a, n) && !new Chain(n, a).IsFermatPass;

    private static BigInteger Witness(BigInteger n, Dice dice) => dice.Between(2, n - 3, a => IsWitness(n, a));

    private static Question WitnessFirst(BigInteger n, int rounds, Dice dice) => Test(n, rounds, Witness(n, dice));

    /// <summary>Code that draws from 0 and forgets to add 2 makes 0 of the base 2, which no prime passes.</summary>
    private static Question ThreeRoundsOnPrime(int bits, Dice dice)
    {
        BigInteger n = dice.Prime(bits);
        return Test(n, 3, 2, dice.Between(3, n / 2), dice.Between((n / 2) + 1, n - 3));
    }

    /// <summary>Its factors are the two largest primes up to the root, so division that stops short fails.</summary>
    private static Question OnHardestComposite(int bits, Dice dice)
    {
        int root = (int)Math.Sqrt((double)Lengths.Greatest(bits));
        BigInteger n = Range(0, root).Select(gap => root - gap).Where(IsPrime).Take(2).Product();
        return WitnessFirst(n, 1, dice);
    }

    /// <summary>One round must be fooled, and two must not.</summary>
    private static IEnumerable<Question> WitnessAfterLiar(int bits, Dice dice)
    {
        BigInteger n = dice.PairProduct(bits);
        BigInteger[] bases = [Bases.StrongLiar(n, dice), Witness(n, dice)];
        return [Test(n, 1, bases), Test(n, 2, bases)];
    }
}
