using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Rsa;

/// <summary>Decrypt is given blocks that the course encrypted, so it can be right while the student's Encrypt is not.</summary>
internal static class RsaQuestions
{
    private const int UsualExponent = 65537;

    public static RsaKey Lecture { get; } = new(47, 67, 13);

    /// <summary>Under the lecture's key, four bytes and the 1 fill their blocks, and eleven bytes do so without it.</summary>
    public static IEnumerable<BigInteger[]> Messages => Enumerable.Range(0, 13).Select(length => "AHOJ, SVETE!"[..length].Select(letter => new BigInteger(letter)).ToArray());

    public static Question Exponent(RsaKey key) => Question.Of(nameof(IRsa.PrivateExponent), key.P, key.Q, key.E);

    public static Question Encrypt(RsaKey key, BigInteger[] message) => Question.Of(nameof(IRsa.Encrypt), message, key.N, key.E);

    public static Question Decrypt(RsaKey key, BigInteger[] message) => Question.Of(nameof(IRsa.Decrypt), key.Encrypt(message), key.N, key.D);

    public static IEnumerable<Question> WorkedExamples() => [Exponent(Lecture), Encrypt(Lecture, [65, 72, 79, 74]), Decrypt(Lecture, [65, 72, 79, 74])];

    public static IEnumerable<Question> Exponents(Dice dice) =>
    [
        .. from key in new RsaKey[] { new(3, 5, 1), new(3, 11, 1), new(11, 5, 1), new(7, 13, 1) }
           from e in Range(2, (int)key.Phi - 1)
           where Coprime(e, key.Phi)
           select Exponent(key with { E = e }),
        .. from bits in new[] { 8, 16, 17, 32, 33, 64 }
           let key = Key(bits, dice)
           from e in new[] { key.E, dice.Between(3, key.Phi - 1, e => Coprime(e, key.Phi)) }
           select Exponent(key with { E = e }),
        Exponent(Key(512, dice)),
    ];

    /// <summary>Blocks of 11, 8 and 5 bits and of a drawn length, with zero bytes at either end and a last byte that looks like padding.</summary>
    public static IEnumerable<Question> SmallKeys(Func<RsaKey, BigInteger[], Question> call, Dice dice) =>
    [
        .. Messages.Select(message => call(Lecture, message)),
        .. from key in new[] { Lecture, new(17, 19, 5), new(3, 11, 3), Key(7, dice) }
           from message in new BigInteger[][] { [], [0], [255], [0, 0, 65], [65, 0, 0], [65, 128], Bytes(5, dice), Bytes(RsaKey.BlockLength(key.N), dice) }
           select call(key, message),
    ];

    /// <summary>(2⁶¹ − 1)(2⁸⁹ − 1) is so close below 2¹⁵⁰ that a logarithm in doubles gives the wrong length of a block.</summary>
    public static IEnumerable<Question> LargeKeys(Func<RsaKey, BigInteger[], Question> call, Dice dice) =>
    [
        .. from bits in new[] { 16, 17, 32, 33, 64 } let key = Key(bits, dice) from length in new[] { 0, 17 } select call(key, Bytes(length, dice)),
        call(new((BigInteger.One << 61) - 1, (BigInteger.One << 89) - 1, UsualExponent), Bytes(20, dice)),
        call(Key(512, dice), [0, 0, .. Bytes(130, dice), 0]),
        call(Key(1024, dice), Bytes(32, dice)),
    ];

    public static IEnumerable<Question> Edges(Dice dice)
    {
        RsaKey drawn = Key(12, dice);
        return
        [
            .. new[] { 1, 3037, 3049, UsualExponent, 2, 3, 11, 23, 3036 }.Select(e => Exponent(Lecture with { E = e })),
            .. new[] { drawn.E + drawn.Phi, (drawn.P - 1) / 2, (drawn.Q - 1) / 2 }.Select(e => Exponent(drawn with { E = e })),
        ];
    }

    /// <param name="bits">Of each prime. Both begin with 11, so that n has twice as many.</param>
    private static RsaKey Key(int bits, Dice dice)
    {
        int e = bits > 16 ? UsualExponent : 17;
        BigInteger p = dice.Prime(bits, Fits);
        return new(p, dice.Prime(bits, q => q != p && Fits(q)), e);

        bool Fits(BigInteger prime) => prime >> (bits - 2) == 3 && prime % e != 1;
    }

    public static BigInteger[] Bytes(int count, Dice dice) => [.. Range(1, count).Select(_ => dice.Between(0, 255))];
}
