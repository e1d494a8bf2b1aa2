using System.Globalization;
using System.Numerics;
using Lab5.Grading.Tasks;
using Lab5.Solution;

namespace Lab5.Tests.Reference;

/// <summary>The seven tasks that the rubric "all" adds, against their definitions and values from PARI/GP.</summary>
public class ExtraReferenceTests
{
    private const string Shifted = "BCDEFGHIJKLMNOPQRSTUVWXYZA";

    private static readonly BigInteger Mersenne = BigInteger.Pow(2, 127) - 1;

    [TestCase("AH, JAK MILUJI MATEMATIKU!", "BI, KBL NJMVKJ NBUFNBUJLV!")]
    [TestCase("Zebra's é ſ Ж\r\n@[`{", "Afcsb't é ſ Ж\r\n@[`{")]
    public void The_shifted_key_moves_each_letter_on_by_one(string text, string cipher)
    {
        new SubstitutionCipher().Encrypt(text, Shifted).ShouldBe(cipher);
        new SubstitutionCipher().Decrypt(cipher, Shifted).ShouldBe(text);
    }

    [TestCase("BCDEFGHIJKLMNOPQRSTUVWXYZ")]
    [TestCase("BCDEFGHIJKLMNOPQRSTUVWXYZB")]
    [TestCase("BCDEFGHIJKLMNOPQRSTUVWXYZa")]
    [TestCase("BCDEFGHIJKLMNOPQRSTUVWXYZAA")]
    public void A_key_that_is_no_permutation_is_refused(string key)
    {
        Should.Throw<ArgumentException>(() => new SubstitutionCipher().Encrypt("", key));
        Should.Throw<ArgumentException>(() => new SubstitutionCipher().Decrypt("", key));
    }

    [Test]
    public void A_pad_flips_its_bits_and_a_second_use_gives_the_message_away()
    {
        var cipher = new OneTimePad();
        byte[] pad = [0b1010, 0xFF, 0, 0x80];
        byte[] known = [0b1100, 0x0F, 7];

        cipher.Apply(known, pad).ShouldBe([0b0110, 0xF0, 7]);
        cipher.Recover(known, cipher.Apply(known, pad), cipher.Apply("NO"u8.ToArray(), pad)).ShouldBe("NO"u8.ToArray());
        Should.Throw<ArgumentException>(() => cipher.Apply(pad, known));
    }

    [Test]
    public void A_number_opens_only_with_two_different_primes_of_one_side()
    {
        foreach ((int p, int q) in from p in From(1, 80) from q in From(1, 80) select (p, q))
        {
            bool isPair = p != q && IsPrime(p) && IsPrime(q) && p % 4 == q % 4;
            new CoinFlip().Open(p * q, p).ShouldBe(isPair ? p % 4 == 1 : null, $"{p}·{q}");
        }

        new CoinFlip().Open(225, 13).ShouldBeNull();
        new CoinFlip().Open(3 * new BigInteger(3825123056546413051), 3).ShouldBeNull();
    }

    [Test]
    public void A_commitment_is_two_different_primes_of_its_length_and_side([Values] bool heads)
    {
        var random = new SeededSource(new Dice("commitments"));
        foreach (int bits in From(8, 20).SelectMany(bits => Enumerable.Repeat(bits, 20)))
        {
            (BigInteger p, BigInteger q) = new CoinFlip().Commit(heads, bits, random);

            p.ShouldNotBe(q);
            int[] pair = [(int)p, (int)q];
            pair.ShouldAllBe(one => IsPrime(one) && one >> (bits - 1) == 1 && one % 4 == (heads ? 1 : 3));
        }
    }

    [Test]
    public void Montgomerys_answer_times_the_radix_is_t()
    {
        foreach ((int k, int n) in from k in From(2, 6) from n in From(3, (1 << k) - 1) where n % 2 == 1 select (k, n))
        {
            foreach (int u in From(0, n - 1))
            {
                IEnumerable<int> inputs = From(0, (1 << k) - 1).Select(i => ((u << k) % n) + (i * n));
                inputs.Select(t => new Montgomery().Reduce(t, n, k)).Distinct().ShouldBe([u]);
            }
        }

        new Montgomery().Reduce(1000, 221, 8).ShouldBe(218);
        new Montgomery().Reduce(BigInteger.Pow(3, 150), Mersenne, 128)
            .ShouldBe(Big("96567444545633002656923661846363753459"));
    }

    [Test]
    public void Barretts_answer_is_the_remainder()
    {
        foreach (int n in From(2, 70))
        {
            int mu = (1 << (2 * (int.Log2(n) + 1))) / n;
            From(0, (n * n) - 1).Where(x => new Barrett().Reduce(x, n, mu) != x % n).ShouldBeEmpty($"n = {n}");
        }

        new Barrett().Reduce(30276, 221, 296).ShouldBe(220);
        new Barrett().Reduce(BigInteger.Pow(3, 150), Mersenne, Mersenne + 2)
            .ShouldBe(Big("22993705630796773582160019976843401191"));
    }

    /// <summary>3 has the order 256 modulo 257.</summary>
    [Test]
    public void The_transform_and_the_convolution_are_their_sums([Values(1, 2, 4, 8, 64)] int m)
    {
        var dice = new Dice("lists");
        BigInteger root = BigInteger.ModPow(3, 256 / m, 257);
        BigInteger[] a = [.. From(1, m).Select(_ => dice.Between(0, 256))];
        BigInteger[] b = [.. From(1, m).Select(_ => dice.Between(0, 256))];

        new FastFourier().Transform(a, root, 257).ShouldBe(Sums((i, j) => BigInteger.Pow(root, i * j % m)));
        new FastFourier().Convolve(a, b, root, 257).ShouldBe(Sums((i, j) => b[(i - j + m) % m]));

        IEnumerable<BigInteger> Sums(Func<int, int, BigInteger> factor) =>
            From(0, m - 1).Select(i => a.Select((item, j) => item * factor(i, j)).Aggregate(BigInteger.Add) % 257);
    }

    [Test]
    public void The_transform_and_the_convolution_agree_with_PARI()
    {
        BigInteger p = 0xFFFF_FFFF_0000_0001;
        BigInteger root = 1L << 48;
        BigInteger[] a = [p - 1, 1L << 40, 3, 10_000_000_000_000_000_000];

        new FastFourier().Transform([1, 2, 3, 4], 4, 17).ShouldBe([10, 7, 15, 6]);
        new FastFourier().Convolve([1, 2, 0, 0], [3, 4, 0, 0], 4, 17).ShouldBe([3, 10, 8, 0]);
        new FastFourier().Transform(a, root, p)
            .ShouldBe([10000001099511627778, 15995508343263532204, 8446742969902956547, 2451235726151052109]);
        new FastFourier().Convolve(a, [5, p - 2, 1UL << 63, 7], root, p)
            .ShouldBe([7670123807145721851, 4968601784133643925, 5436393555878215692, 13106511861170831217]);
    }

    [Test]
    public void The_perfect_powers_are_those_that_multiplying_reaches()
    {
        IEnumerable<double> powers = from a in From(2, 54) from b in From(2, 11) select Math.Pow(a, b);

        From(2, 3000).Where(n => new Aks().IsPerfectPower(n))
            .ShouldBe(powers.Where(n => n <= 3000).Select(n => (int)n).Distinct().Order());
        new Aks().IsPerfectPower(Mersenne + 1).ShouldBeTrue();
        new Aks().IsPerfectPower(Mersenne * Mersenne).ShouldBeTrue();
        new Aks().IsPerfectPower((Mersenne * Mersenne) + 1).ShouldBeFalse();
    }

    [TestCase(2, 9), TestCase(3, 7), TestCase(4, 23), TestCase(31, 29), TestCase(221, 67), TestCase(561, 107)]
    [TestCase(1024, 263), TestCase(104653, 293), TestCase(1L << 32, 2207), TestCase((1L << 61) - 1, 3733)]
    public void R_is_the_least_with_an_order_above_the_bound(long n, int r) => new Aks().FindR(n).ShouldBe(r);

    [TestCase(1, "7", 3, "[1,1,0]")]
    [TestCase(1, "9", 4, "[1,1,3,3]")]
    [TestCase(2, "561", 5, "[530,430,330,66,330]")]
    [TestCase(5, "147573952589676412927", 3, "[107244260649990356541,95906167645095186656,75250703740209258635]")]
    public void The_power_of_a_binomial_agrees_with_PARI(int a, string n, int r, string coefficients) =>
        Value.Of(new Aks().Power(a, Big(n), r)).ShouldBe(coefficients);

    [Test]
    public void AKS_agrees_with_trial_division()
    {
        int[] numbers = [.. From(2, 70), 561, 1729, 2047, 337 * 673];

        numbers.Where(n => new Aks().IsPrime(n)).ShouldBe(numbers.Where(IsPrime));
    }

    private static IEnumerable<int> From(int first, int last) => Enumerable.Range(first, last - first + 1);

    private static bool IsPrime(int n) => n > 1 && From(2, (int)Math.Sqrt(n)).All(d => n % d != 0);

    private static BigInteger Big(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    private sealed class SeededSource(Dice dice) : IRandomSource
    {
        public BigInteger Between(BigInteger low, BigInteger high) => dice.Between(low, high);
    }
}
