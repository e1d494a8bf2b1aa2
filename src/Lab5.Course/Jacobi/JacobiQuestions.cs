using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Jacobi;

/// <summary>All but the edges keep to the handout's domain, 0 ≤ a &lt; n with n ≥ 3.</summary>
internal static class JacobiQuestions
{
    public static Question Symbol(BigInteger a, BigInteger n) => Question.Of(nameof(IJacobiSymbol.Compute), a, n);

    public static IEnumerable<Question> WorkedExamples() =>
    [
        Symbol(1001, 9907), Symbol(19, 45), Symbol(8, 21), Symbol(5, 21), Symbol(2, 15),
        Symbol(47, 221), Symbol(2, 221), Symbol(174, 221), Symbol(137, 221), Symbol(2, 341), Symbol(2, 561),
    ];

    public static IEnumerable<Question> SmallNumbers() =>
        from n in Range(3, 129, step: 2).Append(221)
        from a in Range(0, (int)n - 1)
        select Symbol(a, n);

    /// <summary>Euler's criterion, for primes of every class modulo 8: a square and a non-square of each.</summary>
    public static IEnumerable<Question> PrimeModuli(Dice dice) =>
        from bits in Primes.MachineSizes
        from remainder in new[] { 1, 3, 5, 7 }
        let p = dice.Prime(bits, p => p % 8 == remainder)
        from symbol in new[] { 1, -1 }
        select Symbol(dice.Between(2, p - 1, a => JacobiSymbol(a, p) == symbol), p);

    /// <summary>The symbol is 0 exactly when gcd(a, n) > 1, however late the algorithm meets the factor.</summary>
    public static IEnumerable<Question> CommonFactors(Dice dice) =>
    [
        .. from n in Primes.CarmichaelNumbers.Concat([341, 645, 2047, 3277, 4033, 5461])
           let factor = LeastFactor(n, n)!.Value
           from a in new[] { 2, factor, n / factor, dice.Between(2, n - 1) }
           select Symbol(a, n),
        .. Primes.MachineSizes.SelectMany(bits => Sharing(bits, dice)),
    ];

    public static IEnumerable<Question> Identities(Dice dice) =>
    [
        .. Primes.MachineSizes.SelectMany(bits => Related(bits, dice)),

        // Both supplements, in every class modulo 8.
        .. from remainder in new[] { 1, 3, 5, 7 }
           let n = (dice.OfBits(40) << 3) + remainder
           from a in new[] { 1, 2, 4, 8, n - 1, n - 2 }
           select Symbol(a, n),
        .. Enumerable.Range(1, 50).Select(twos => WithTwos(twos, 62, dice)),
    ];

    public static IEnumerable<Question> LargeNumbers(Dice dice) =>
    [
        .. Primes.LargeSizes.SelectMany(bits => Related(bits, dice).Concat(Sharing(bits, dice))),
        .. from bits in Primes.LargeSizes
           from small in new[] { 2, 31, 32, 33, 63, 64 }
           let n = dice.Odd(bits)
           select Symbol(dice.OfBits(small) % n, n),
        .. from twos in new[] { 63, 64, 65, 66, 127, 128, 129, 130, 255, 256, 257 }
           select WithTwos(twos, twos + 40, dice),
        .. from bits in new[] { 512, 1056 }
           let n = dice.Odd(bits)
           from symbol in new[] { 1, -1 }
           select Symbol(dice.Between(2, n - 1, a => JacobiSymbol(a, n) == symbol), n),
    ];

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. Range(-3, 3).Append(dice.OfBits(70)).Select(a => Symbol(a, 1)),
        .. from n in Range(3, 21, step: 2)
           from a in Range(-2 * (int)n, 2 * (int)n)
           where a < 0 || a >= n
           select Symbol(a, n),
        .. from bits in new[] { 8, 31, 33, 62 }
           from far in new[] { 1, 20, 70 }
           from sign in new[] { 1, -1 }
           select Symbol(sign * dice.OfBits(bits + far), dice.Odd(bits) | 3),
        .. from n in RefusedModuli(dice) from a in Range(0, 3) select Symbol(a, n),
    ];

    private static BigInteger[] RefusedModuli(Dice dice) =>
        [0, 2, 4, 6, -1, -2, -3, -5, 2 * dice.Odd(20), BigInteger.One << 64, -dice.Odd(70)];

    /// <summary>Multiplicative in a and in n, blind to squares in either, and reciprocity in both directions.</summary>
    private static IEnumerable<Question> Related(int bits, Dice dice)
    {
        BigInteger n = dice.Odd(bits);
        (BigInteger a, BigInteger b) = (dice.Between(2, n - 1), dice.Between(2, n - 1));
        BigInteger m = dice.Between(3, n - 2) | 1;
        (BigInteger u, BigInteger v) = (dice.Odd(bits / 2), dice.Odd(bits / 2));
        BigInteger c = dice.Between(2, BigInteger.Min(u, v) - 1);
        return
        [
            Symbol(a, n), Symbol(b, n), Symbol(a * b % n, n), Symbol(a * b * b % n, n),
            Symbol(c, u), Symbol(c, v), Symbol(c, u * v), Symbol(c, u * u),
            Symbol(m, n), Symbol(n % m, m),
        ];
    }

    private static IEnumerable<Question> Sharing(int bits, Dice dice)
    {
        (BigInteger factor, BigInteger rest) = (dice.Odd(bits / 2), dice.Odd(bits / 2));
        BigInteger n = factor * rest;
        BigInteger multiple = factor * dice.Between(2, rest - 1);
        BigInteger coprime = dice.Between(2, n - 1, a => Coprime(a, n));
        return [Symbol(factor, n), Symbol(multiple, n), Symbol(coprime, n)];
    }

    /// <summary>With n ≡ ±3 (mod 8), the number of twos in a decides the sign.</summary>
    private static Question WithTwos(int twos, int bits, Dice dice)
    {
        BigInteger n = (dice.OfBits(bits - 3) << 3) + (twos % 4 < 2 ? 3 : 5);
        return Symbol((dice.Between(1, 1000, odd => Coprime(odd | 1, n)) | 1) << twos, n);
    }
}
