using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>
/// Large numbers with a base whose fourth power is 1. Square and multiply then works on 1s nearly all the way:
/// from the lowest bit because the squares reach 1, and from the highest because n is mostly zeros.
/// </summary>
internal static class QuickPowers
{
    private const int DrawnBits = 20;

    /// <summary>A prime x² + 1 of this length, with the base −x, a square root of −1.</summary>
    public static (BigInteger N, BigInteger Base) Prime(int bits, Dice dice)
    {
        BigInteger x = SparseRoot(bits, dice, Arithmetic.IsPrime);
        return (SquarePlusOne(x), SquarePlusOne(x) - x);
    }

    /// <summary>
    /// A number (x² + 1)·q of this length with no factor below 2¹⁶, and a base that is x modulo x² + 1 and 1
    /// modulo q. With q ≡ 3 (mod 4), n − 1 is twice an odd number. So the base to that power is not 1: it is a witness.
    /// </summary>
    public static (BigInteger N, BigInteger Base) Composite(int bits, Dice dice)
    {
        // x² + 1 is at most a fifth above a power of 2, so such a q adds exactly 17 bits.
        const int AddedBits = 17;
        (int leastQ, int greatestQ) = ((7 << AddedBits) / 5, (8 << AddedBits) / 5);
        BigInteger x = SparseRoot(bits - AddedBits, dice, TestRules.HasNoSmallFactor);
        BigInteger m = SquarePlusOne(x);
        BigInteger q = dice.Between(leastQ, greatestQ, Fits);
        return (m * q, WitnessFor(q));

        bool Fits(BigInteger q) => q % 4 == 3 && Arithmetic.IsPrime(q) && WitnessFor(q).GetBitLength() == bits;

        // Only primes ≡ 1 (mod 4) divide x² + 1, so it has an inverse modulo q.
        BigInteger WitnessFor(BigInteger q) => x + (m * Arithmetic.Mod((1 - x) * Euclid.Inverse(m, q), q));
    }

    private static BigInteger SquarePlusOne(BigInteger x) => (x * x) + 1;

    /// <summary>An even x with zeros in the middle, for which x² + 1 has this many bits and fits.</summary>
    private static BigInteger SparseRoot(int bits, Dice dice, Func<BigInteger, bool> fits)
    {
        // 2² has three bits, and 3² has four.
        BigInteger top = new BigInteger(bits % 2 == 1 ? 2 : 3) << ((bits - 3) / 2);
        BigInteger span = BigInteger.Min(top / 32, BigInteger.One << DrawnBits);
        return dice.Between(top, top + span, x => x.IsEven && fits(SquarePlusOne(x)));
    }
}
