using System.Numerics;
using CsCheck;
using Lab5.Solution;

namespace Lab5.Tests.Reference;

/// <summary>The expected values were computed with PARI/GP and SymPy, or come from a definition.</summary>
public class FurtherReferenceTests
{
    private static readonly Gen<BigInteger> Any = Gen.Byte.Array[1, 24].Select(bytes => new BigInteger(bytes));
    private static readonly Gen<BigInteger> Positive = Any.Select(number => BigInteger.Abs(number) + 1);
    private static readonly BigInteger M61 = BigInteger.Pow(2, 61) - 1;
    private static readonly BigInteger M89 = BigInteger.Pow(2, 89) - 1;
    private static readonly BigInteger M127 = BigInteger.Pow(2, 127) - 1;

    [TestCase(1234567, 127)]
    [TestCase(1234577, 1234577)]
    [TestCase(99996985729, 316223)]
    [TestCase(99999999977, 99999999977)]
    public void Trial_division_finds_the_least_factor(long n, long factor) =>
        new TrialDivision().SmallestFactor(n).ShouldBe(factor);

    [Test]
    public void Both_exact_tests_find_the_9592_primes_below_100000()
    {
        var primes = Enumerable.Range(2, 99_998).Where(n => new TrialDivision().SmallestFactor(n) == n).ToList();
        primes.Count.ShouldBe(9592);
        Enumerable.Range(0, 100_000).Where(n => new DeterministicMiller().IsPrime(n)).ShouldBe(primes);
    }

    [Test]
    public void The_power_is_the_frameworks_brought_into_range()
    {
        var power = new ModularPower();
        power.Compute(522, 13, 3149).ShouldBe(1077);
        power.Compute(-123456789123456789, BigInteger.Pow(10, 30) + 7, M127)
            .ShouldBe(Number("151787800630037306565708410778198634247"));
        new[] { 1, 5 }.Select(n => power.Compute(0, 0, n)).ShouldBe([0, 1]);
        Holds(Gen.Select(Any, Positive, Positive), call =>
        {
            var (a, exponent, n) = call;
            power.Compute(a, exponent, n).ShouldBe((BigInteger.ModPow(a, exponent, n) + n) % n);
        });
    }

    [Test]
    public void Euclids_pair_adds_up_to_the_gcd_and_the_inverse_inverts()
    {
        var euclid = new ExtendedEuclid();
        euclid.Solve(3036, 13).ShouldBe((1, 2, -467));
        euclid.Inverse(13, 3036).ShouldBe(2569);
        euclid.Inverse(-BigInteger.Pow(10, 20), M89).ShouldBe(Number("383450767047105590412703018"));
        Holds(Gen.Select(Any.Select(BigInteger.Abs), Positive), pair =>
        {
            var (a, b) = pair;
            var (gcd, x, y) = euclid.Solve(a, b);
            gcd.ShouldBe(BigInteger.GreatestCommonDivisor(a, b));
            ((a * x) + (b * y)).ShouldBe(gcd);
        });
    }

    [Test]
    public void The_totient_counts_the_coprime_numbers()
    {
        var phi = new Totient();
        Enumerable.Range(1, 500).ShouldAllBe(n => phi.Compute(n) == Enumerable.Range(1, n).Count(a => Coprime(a, n)));
        new[] { 3149, 6469693230, 99999999977, 99999999999 }.Select(n => (long)phi.Compute(n))
            .ShouldBe([3036, 1021870080, 99999999976, 66663457344]);
    }

    [Test]
    public void The_Legendre_symbol_tells_the_squares()
    {
        var symbol = new LegendreSymbol();
        foreach (var p in new[] { 3, 5, 7, 11, 13, 17, 97 })
        {
            Enumerable.Range(-2 * p, 4 * p).ShouldAllBe(a => symbol.Compute(a, p) == Definitions.LegendreSymbol(a, p));
        }

        new[] { -1, 2, 3, 5, 7, -BigInteger.Pow(10, 30) }.Select(a => symbol.Compute(a, M127))
            .ShouldBe([-1, 1, -1, -1, -1, -1]);
    }

    [Test]
    public void The_Carmichael_and_Chernick_numbers_are_the_known_ones()
    {
        var numbers = new CarmichaelNumbers();
        Enumerable.Range(1, 100_000).Where(n => numbers.IsCarmichael(n)).ShouldBe(
            [561, 1105, 1729, 2465, 2821, 6601, 8911, 10585, 15841, 29341, 41041, 46657, 52633, 62745, 63973, 75361]);
        Enumerable.Range(1, 110).Concat(Enumerable.Range(999_000, 1000)).Where(k => numbers.Chernick(k) is not null)
            .ShouldBe([1, 6, 35, 45, 51, 55, 56, 100, 999110, 999196, 999281, 999581]);
        numbers.Chernick(999110).ShouldBe(Number("1292543154066629815561"));
    }

    [TestCase(3, 2, 2, 2)]
    [TestCase(9, 2, 2, 2)]
    [TestCase(91, 36, 18, 18)]
    [TestCase(97, 96, 96, 96)]
    [TestCase(221, 16, 8, 6)]
    [TestCase(341, 100, 50, 50)]
    [TestCase(561, 320, 80, 10)]
    [TestCase(703, 324, 162, 162)]
    [TestCase(1105, 768, 192, 30)]
    [TestCase(1729, 1296, 648, 162)]
    [TestCase(1891, 900, 450, 450)]
    [TestCase(2047, 484, 242, 242)]
    [TestCase(2465, 1792, 896, 70)]
    public void The_census_has_the_known_counts(int n, int fermat, int euler, int strong) =>
        new LiarCensus().Count(n).ShouldBe((fermat, euler, strong));

    [Test]
    public void A_base_gives_a_factor_when_it_fools_Fermat_and_not_Miller_Rabin()
    {
        var finder = new FactorFromBase();
        (finder.Find(561, 2), finder.Find(341, 2)).ShouldBe((33, 31));
        Enumerable.Range(1, 220).Where(a => Coprime(a, 221) && finder.Find(221, a) is not null)
            .ShouldBe([18, 38, 64, 86, 103, 118, 135, 157, 183, 203]);

        var found = Enumerable.Range(1, 1728).Where(a => Coprime(a, 1729)).Select(a => finder.Find(1729, a));
        found.Count(d => d > 1 && d < 1729 && 1729 % d == 0).ShouldBe(1296 - 162);
    }

    [Test]
    public void Millers_test_is_right_on_both_sides_of_2_to_the_64()
    {
        var miller = new DeterministicMiller();
        Enumerable.Range(1, 300).Where(gap => miller.IsPrime(BigInteger.Pow(2, 64) - gap))
            .ShouldBe([59, 83, 95, 179, 189, 257, 279]);
        Lab5.Course.Mathematics.Primes.StrongPseudoprimes.ShouldAllBe(n => !miller.IsPrime(n));
        miller.IsPrime(M89).ShouldBeTrue();
    }

    [Test]
    public void The_generator_gives_every_prime_of_8_bits_and_nothing_else()
    {
        var random = new Seeded();
        var generated = Enumerable.Range(0, 500).Select(_ => (int)new PrimeGenerator().Generate(8, random));
        var primes = Enumerable.Range(128, 128).Where(n => Enumerable.Range(2, 14).All(d => n % d != 0));
        generated.Distinct().ShouldBe(primes, ignoreOrder: true);
    }

    [Test]
    public void Rsa_gives_the_known_keys_and_blocks()
    {
        var rsa = new Rsa();
        rsa.PrivateExponent(47, 67, 13).ShouldBe(2569);
        rsa.Encrypt([.. "AHOJ"u8], 3149, 1).ShouldBe([522, 531, 1685]);
        rsa.Encrypt([.. "AHOJ"u8], 3149, 13).ShouldBe([1077, 1901, 1761]);
        rsa.Decrypt([1077, 1901, 1761], 3149, 2569).ShouldBe([.. "AHOJ"u8]);
        rsa.Encrypt([], 3149, 1).ShouldBe([1024]);
        rsa.Encrypt(new byte[11], 3149, 1).ShouldBe([0, 0, 0, 0, 0, 0, 0, 0, 1024]);
        rsa.PrivateExponent(M61, M89, 65537).ShouldBe(Number("740443132154395775117746638826656402702473"));
        rsa.Encrypt([0, 65, 0], M61 * M89, 65537).ShouldBe([Number("834477398060590280095714393071909323915922501")]);
    }

    [Test]
    public void Decrypt_undoes_Encrypt() => Holds(
        Gen.OneOf(Gen.Byte, Gen.Const((byte)0)).Array[0, 30],
        message => new Rsa().Decrypt(new Rsa().Encrypt(message, 3149, 13), 3149, 2569).ShouldBe(message));

    private static void Holds<T>(Gen<T> inputs, Action<T> assertion) =>
        inputs.Sample(assertion, seed: "0N0XIzNsQ0O2", iter: 300, threads: 1);

    private static BigInteger Number(string digits) => BigInteger.Parse(digits, null);

    private static bool Coprime(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b).IsOne;

    private sealed class Seeded : IRandomSource
    {
        private readonly Lab5.Grading.Tasks.Dice dice = new("a test's seed");

        public BigInteger Between(BigInteger low, BigInteger high) => dice.Between(low, high);
    }
}
