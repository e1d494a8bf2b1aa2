using System.Numerics;
using CsCheck;
using Lab5.Course.Mathematics;
using Lab5.Solution;

namespace Lab5.Tests.Reference;

/// <summary>The expected values were computed with PARI/GP and SymPy, or come from a sieve or a definition.</summary>
public class CoreReferenceTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    private static readonly Jacobi Symbol = new();
    private static readonly IPrimalityTest[] Tests = [new Fermat(), new SolovayStrassen(Symbol), new MillerRabin()];
    private static readonly bool[] IsPrime = Sieve(1_000_000);
    private static readonly Gen<BigInteger> Any = Gen.Byte.Array[1, 24].Select(bytes => new BigInteger(bytes));
    private static readonly Gen<BigInteger> Odd = Any.Select(number => BigInteger.Abs(number) | 1);

    [TestCase(9, 2, 2, 2)]
    [TestCase(91, 36, 18, 18)]
    [TestCase(221, 16, 8, 6)]
    [TestCase(341, 100, 50, 50)]
    [TestCase(561, 320, 80, 10)]
    [TestCase(703, 324, 162, 162)]
    [TestCase(1105, 768, 192, 30)]
    [TestCase(1729, 1296, 648, 162)]
    [TestCase(1891, 900, 450, 450)]
    [TestCase(2047, 484, 242, 242)]
    [TestCase(2465, 1792, 896, 70)]
    public void Each_test_has_its_number_of_liars(int n, int fermat, int euler, int strong) =>
        Tests.Select(test => Liars(test, n).Length + 2).ShouldBe([fermat, euler, strong]);

    [Test]
    public void The_liars_of_221_and_77()
    {
        Liars(Tests[2], 221).ShouldBe([21, 47, 174, 200]);
        Liars(Tests[1], 221).ShouldBe([21, 47, 103, 118, 174, 200]);
        Liars(Tests[0], 221).ShouldBe([18, 21, 38, 47, 64, 86, 103, 118, 135, 157, 174, 183, 200, 203]);
        Liars(Tests[0], 77).ShouldBe([34, 43]);
    }

    [Test]
    public void Base_2_passes_every_prime_below_a_million_and_the_known_number_of_composites()
    {
        var odd = Enumerable.Range(2, 499_998).Select(half => (2 * half) + 1).ToLookup(n => IsPrime[n]);
        Tests.Select(test => odd[true].Count(n => !Passes(test, n, 2))).ShouldBe([0, 0, 0]);
        Tests.Select(test => odd[false].Count(n => Passes(test, n, 2))).ShouldBe([245, 114, 46]);
    }

    [TestCase("2047", 3)]
    [TestCase("1373653", 5)]
    [TestCase("25326001", 7)]
    [TestCase("3215031751", 11)]
    [TestCase("2152302898747", 13)]
    [TestCase("3474749660383", 17)]
    [TestCase("341550071728321", 23)]
    [TestCase("3825123056546413051", 37)]
    [TestCase("318665857834031151167461", 41)]
    [TestCase("3317044064679887385961981", 43)]
    public void A_least_strong_pseudoprime_falls_to_its_prime(string n, int exposing) =>
        Enumerable.Range(2, 50).First(a => IsPrime[a] && !Passes(Tests[2], Number(n), a)).ShouldBe(exposing);

    [TestCase(1001, 9907, -1)]
    [TestCase(19, 45, 1)]
    [TestCase(8, 21, -1)]
    [TestCase(5, 21, 1)]
    [TestCase(2, 15, 1)]
    [TestCase(47, 221, -1)]
    [TestCase(2, 221, -1)]
    [TestCase(0, 1, 1)]
    public void Known_symbols(int a, int n, int symbol) => Symbol.Compute(a, n).ShouldBe(symbol);

    [Test]
    public void The_symbol_is_the_product_of_Legendre_symbols_found_by_squaring()
    {
        for (var n = 1; n < 150; n += 2)
        {
            for (var a = -n; a <= 2 * n; a++)
            {
                Symbol.Compute(a, n).ShouldBe(ByDefinition(a, n), $"({a}/{n})");
            }
        }

        static int ByDefinition(int a, int n)
        {
            if (n == 1)
            {
                return 1;
            }

            var p = Enumerable.Range(3, n).First(d => n % d == 0);
            return Definitions.LegendreSymbol(a, p) * ByDefinition(a, n / p);
        }
    }

    [Test]
    public void The_symbol_obeys_its_identities() => Gen.Select(Any, Any, Odd, Odd).Sample(
        (a, b, m, n) =>
        {
            Symbol.Compute(a + (b * n), n).ShouldBe(Symbol.Compute(a, n));
            Symbol.Compute(a * b, n).ShouldBe(Symbol.Compute(a, n) * Symbol.Compute(b, n));
            Symbol.Compute(a, m * n).ShouldBe(Symbol.Compute(a, m) * Symbol.Compute(a, n));
            (Symbol.Compute(a, n) == 0).ShouldBe(BigInteger.GreatestCommonDivisor(a, n) > 1);
            Symbol.Compute(-1, n).ShouldBe(Sign((n - 1) / 2));
            Symbol.Compute(2, n).ShouldBe(Sign(((n * n) - 1) / 8));
            Symbol.Compute(m, n).ShouldBe(Sign((m - 1) * (n - 1) / 4) * Symbol.Compute(n, m));

            // The exam's own arithmetic is written another way, and must agree.
            Arithmetic.JacobiSymbol(a, n).ShouldBe(Symbol.Compute(a, n));
        },
        seed: Seed,
        iter: 300,
        threads: 1);

    [Test]
    public void The_arithmetic_of_the_course_agrees_with_a_sieve_and_with_known_large_numbers()
    {
        Enumerable.Range(0, 200_000).Where(n => Arithmetic.IsPrime(n) != IsPrime[n]).ShouldBeEmpty();
        Arithmetic.IsPrime(Number("11112222333344445555666677778888999967")).ShouldBeFalse();
        Arithmetic.IsPrime(Number("11112222333344445555666677778889000027")).ShouldBeTrue();
        Primes.StrongPseudoprimes.ShouldAllBe(n => !Arithmetic.IsPrime(n) && Passes(Tests[2], n, 2));
    }

    [Test]
    public void Test_says_composite_exactly_when_one_of_its_rounds_does()
    {
        Tests[2].Test(221, 2, new Handing(174, 47, 137)).ShouldBe(Verdict.ProbablyPrime);
        Tests[2].Test(221, 3, new Handing(174, 47, 137)).ShouldBe(Verdict.Composite);
        Tests[2].Test(221, 3, new Handing(137, 174, 47)).ShouldBe(Verdict.Composite);
        new[] { 2, 3, 4, 28 }.Select(n => Tests[0].Test(n, 1, new Handing()))
            .ShouldBe([Verdict.ProbablyPrime, Verdict.ProbablyPrime, Verdict.Composite, Verdict.Composite]);
    }

    [Test]
    public void What_is_outside_the_domain_is_refused()
    {
        Should.Throw<ArgumentException>(() => Tests[0].Test(1, 1, new Handing()));
        Should.Throw<ArgumentException>(() => Tests[0].Test(2, 0, new Handing()));
        Should.Throw<ArgumentException>(() => Symbol.Compute(1, 2));
        Should.Throw<ArgumentException>(() => Symbol.Compute(1, -3));
    }

    private static BigInteger Number(string digits) => BigInteger.Parse(digits, null);

    private static int Sign(BigInteger exponent) => exponent.IsEven ? 1 : -1;

    private static bool Passes(IPrimalityTest test, BigInteger n, BigInteger a) =>
        test.TestWithBase(n, a) == Verdict.ProbablyPrime;

    private static int[] Liars(IPrimalityTest test, int n) =>
        [.. Enumerable.Range(2, n - 3).Where(a => Passes(test, n, a))];

    private static bool[] Sieve(int limit)
    {
        var prime = Enumerable.Range(0, limit).Select(n => n >= 2).ToArray();
        for (var p = 2; p * p < limit; p++)
        {
            for (var multiple = p * p; prime[p] && multiple < limit; multiple += p)
            {
                prime[multiple] = false;
            }
        }

        return prime;
    }

    private sealed class Handing(params int[] bases) : IRandomSource
    {
        private int next;

        public BigInteger Between(BigInteger low, BigInteger high) => bases[next++];
    }
}
