using System.Numerics;

namespace Lab5.Worker;

/// <summary>
/// Stands in for library calls in edited code. Arithmetic is charged by the length of its numbers before it is
/// done, so an edit that makes a number explode ends as soon as one that loops.
/// </summary>
public static class MeteredCalls
{
    /// <summary>About as many products of two 32-bit words as take the time of one step.</summary>
    private const double ProductsPerStep = 200;

    /// <summary>For <c>new Random()</c> and <c>Random.Shared</c>: the same numbers in every run.</summary>
    public static Random Seeded() => Generator;

    public static BigInteger Multiply(BigInteger left, BigInteger right)
    {
        Charge(Words(left) * Words(right));
        return left * right;
    }

    public static BigInteger Pow(BigInteger value, int exponent)
    {
        double words = value.GetBitLength() / 32.0 * Math.Max(0, exponent);
        Charge(BigInteger.Abs(value) <= 1 ? 0 : words * words);
        return BigInteger.Pow(value, exponent);
    }

    public static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)
    {
        double words = Words(modulus) + 2;
        Charge(exponent.GetBitLength() * words * words * 2);
        return BigInteger.ModPow(value, exponent, modulus);
    }

    public static BigInteger LeftShift(BigInteger value, int shift)
    {
        ChargeShift(value, growth: shift);
        return value << shift;
    }

    public static BigInteger RightShift(BigInteger value, int shift)
    {
        ChargeShift(value, growth: -(long)shift);
        return value >> shift;
    }

    public static BigInteger UnsignedRightShift(BigInteger value, int shift)
    {
        ChargeShift(value, growth: -(long)shift);
        return value >>> shift;
    }

    /// <summary>Starts the generator again, so that a call draws the same numbers whatever came before it.</summary>
    internal static void Reseed() => Generator.Restart();

    private static RestartableRandom Generator { get; } = new();

    private static double Words(BigInteger number) => (number.GetBitLength() / 32) + 1;

    /// <summary>A long result is charged as a product, since dividing it will cost that much.</summary>
    private static void ChargeShift(BigInteger value, long growth)
    {
        double added = Math.Max(0, growth) / 32.0;
        Charge(Words(value) + (added * added));
    }

    private static void Charge(double products) => Meter.Charge((long)(products / ProductsPerStep));

    /// <summary>A derived generator takes all its numbers from these methods. They are SplitMix64's.</summary>
    private sealed class RestartableRandom() : Random(0)
    {
        private ulong state;

        public void Restart() => state = 0;

        public override int Next() => (int)(Sample() * int.MaxValue);

        public override int Next(int minValue, int maxValue) =>
            (int)(minValue + (long)(Sample() * ((long)maxValue - minValue)));

        public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

        protected override double Sample()
        {
            ulong z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return ((z ^ (z >> 31)) >> 11) / (double)(1L << 53);
        }
    }
}
