using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;
using static Lab5.Course.Rsa.RsaQuestions;

namespace Lab5.Course.Rsa;

/// <summary>
/// Two answers of each method in every band of each argument. A long modulus comes with a short exponent, and a long
/// exponent with a short modulus, because only both together are costly.
/// </summary>
internal static class RsaBands
{
    private const int ShortExponent = 17;
    private const int LongestModulus = 2048;

    /// <summary>2^k − 1 is a prime that suits the short exponent, and spares most of the search for a key.</summary>
    private static readonly int[] MersenneExponents = [107, 127, 607, 1279];

    /// <summary>φ is a power of 2, so any odd exponent will do.</summary>
    private static readonly RsaKey AnyOddExponent = new(17, 257, 1);

    public static IEnumerable<Question> Exponents(Dice dice)
    {
        const int LongestE = 128;

        // Under all the tiny keys of the fixed questions, 7 undoes 3.
        yield return Exponent(AnyOddExponent with { E = 3 });
        foreach (int bits in dice.BitLengths(5, 512))
        {
            BigInteger p = dice.Prime(bits);
            var key = new RsaKey(p, dice.Prime(bits, q => q != p), 1);
            int length = bits <= LongestE ? bits : ShortExponent;
            BigInteger first = dice.OfBits(length, e => Coprime(e, key.Phi));
            BigInteger second = dice.OfBits(length, e => e != first && Coprime(e, key.Phi));
            yield return Exponent(key with { E = first });
            yield return Exponent(key with { E = second });
        }
    }

    public static IEnumerable<Question> Encryptions(Dice dice) =>
        Calls(Encrypt, longestExponent: 17, dice);

    public static IEnumerable<Question> Decryptions(Dice dice) => Calls(DecryptWithE, LongestModulus, dice);

    /// <summary>The two exponents of a key can change places, so the one that was chosen serves as d.</summary>
    private static Question DecryptWithE(RsaKey key, BigInteger[] message) =>
        Question.Of(nameof(IRsa.Decrypt), (key with { E = key.D }).Encrypt(message), key.N, key.E);

    private static IEnumerable<Question> Calls(
        Func<RsaKey, BigInteger[], Question> call, int longestExponent, Dice dice)
    {
        RsaKey[] keys =
        [
            .. dice.BitLengths(7, LongestModulus).Select(bits => KeyOfLength(bits, dice)),
            .. dice.BitLengths(2, longestExponent).Select(bits => AnyOddExponent with { E = dice.Odd(bits) }),
        ];
        return
        [
            .. keys.SelectMany(key => TwoMessages(length: 1, dice).Select(message => call(key, message))),
            .. from length in new[] { 16, 32, 64, 128 }
               from message in TwoMessages(length, dice)
               select call(Lecture, message),
        ];
    }

    private static BigInteger[][] TwoMessages(int length, Dice dice)
    {
        BigInteger[] message = Bytes(length, dice);
        return [message, [.. message.Select(one => 255 - one)]];
    }

    private static RsaKey KeyOfLength(int bits, Dice dice)
    {
        const int ShortestFactor = 16;
        int known = MersenneExponents.LastOrDefault(length => length + ShortestFactor <= bits);
        if (known == 0)
        {
            BigInteger[] primes = dice.TwoPrimes(bits, Fits);
            return new(primes[0], primes[1], ShortExponent);
        }

        return new(Lengths.Greatest(known), dice.Prime(bits - known, Fits), ShortExponent);

        static bool Fits(BigInteger prime) => prime % ShortExponent != 1;
    }
}
