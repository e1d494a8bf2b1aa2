using System.Numerics;
using Lab5;

// One file: top-level statements that read a file, file-local classes and local functions.
var source = new SystemSource();
foreach (var line in await File.ReadAllLinesAsync(args.Length > 0 ? args[0] : "numbers.txt"))
{
    Show(BigInteger.Parse(line));
}

void Show(BigInteger n) => Console.WriteLine($"{n}: {new F().Test(n, 5, source)} {new SS().Test(n, 5, source)} {new MR().Test(n, 5, source)}");

file class SystemSource : IRandomSource
{
    public BigInteger Between(BigInteger low, BigInteger high)
    {
        var bytes = new byte[high.GetByteCount() + 8];
        Random.Shared.NextBytes(bytes);
        return low + new BigInteger(bytes, isUnsigned: true) % (high - low + 1);
    }
}

file static class Loop
{
    public delegate Verdict Round(BigInteger n, BigInteger a);

    public static Verdict Run(Round round, BigInteger n, int left, IRandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(left);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(n, BigInteger.One);
        if (n < 4) return Verdict.ProbablyPrime;
        var composite = (n & 1) == 0;
        while (!composite && left-- > 0) composite |= round(n, random.Between(2, n - 2)) is Verdict.Composite;
        return (Verdict)(composite ? 0 : 1);
    }
}

file class F : IFermatTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a) => (BigInteger.ModPow(a, n - 1, n) - 1) % n == 0 ? Verdict.ProbablyPrime : default;

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Loop.Run(TestWithBase, n, rounds, random);
}

file class J : IJacobiSymbol
{
    public int Compute(BigInteger a, BigInteger n)
    {
        if (!BigInteger.IsOddInteger(n) || BigInteger.IsNegative(n)) throw new ArgumentException("n");
        var t = 1;
        for (a = Mod(a, n); a != 0; a %= n)
        {
            for (; a.IsEven; a >>= 1) FlipIf((int)(n & 7) is 3 or 5);
            (a, n) = (n, a);
            FlipIf((a & n & 2) != 0);
        }

        return n == 1 ? t : 0;

        void FlipIf(bool flip) => t = flip ? -t : t;

        static BigInteger Mod(BigInteger x, BigInteger m) => x % m is { Sign: < 0 } r ? r + m : x % m;
    }
}

file class SS : ISolovayStrassenTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a) =>
        BigInteger.ModPow(a, n >> 1, n) * new J().Compute(a, n) is var product && (product == 1 || product == 1 - n) ? Verdict.ProbablyPrime : Verdict.Composite;

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Loop.Run(TestWithBase, n, rounds, random);
}

file class MR : IMillerRabinTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        Split(out var d, out var s);

        // A whole power for each square, as the definition has it.
        for (var i = 0; i < s; i++)
        {
            var x = BigInteger.ModPow(a, d << i, n);
            if (x == n - 1 || (i == 0 && x == 1)) return Verdict.ProbablyPrime;
        }

        return Verdict.Composite;

        void Split(out BigInteger odd, out int twos)
        {
            for (odd = n - 1, twos = 0; odd % 2 == 0; odd /= 2) twos++;
        }
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Loop.Run(TestWithBase, n, rounds, random);
}
