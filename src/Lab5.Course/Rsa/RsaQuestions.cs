using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Rsa;

/// <summary>Decrypt is given blocks that the course encrypted, so it can be right while Encrypt is not.</summary>
internal static class RsaQuestions
{
    private const int UsualExponent = 65537;

    public static RsaKey Lecture { get; } = new(47, 67, 13);

    /// <summary>Under the lecture's key, four bytes and the 1 fill their blocks, and eleven bytes do alone.</summary>
    public static IEnumerable<BigInteger[]> Messages =>
        Enumerable.Range(0, 13).Select(length => Letters("AHOJ, SVETE!"[..length]));

    /// <summary>Its wrong answers are the fingerprint of a mistake in <c>Encrypt</c>.</summary>
    public static Check SmallEncryptions { get; } = new("encrypt", 2, dice => SmallKeys(Encrypt, dice));

    /// <summary>Its wrong answers are the fingerprint of a mistake in <c>Decrypt</c>.</summary>
    public static Check SmallDecryptions { get; } = new("decrypt", 2, dice => SmallKeys(Decrypt, dice));

    public static Question Exponent(RsaKey key) => Question.Of(nameof(IRsa.PrivateExponent), key.P, key.Q, key.E);

    public static Question Encrypt(RsaKey key, BigInteger[] message) =>
        Question.Of(nameof(IRsa.Encrypt), message, key.N, key.E);

    public static Question Decrypt(RsaKey key, BigInteger[] message) =>
        Question.Of(nameof(IRsa.Decrypt), key.Encrypt(message), key.N, key.D);

    public static IEnumerable<Question> WorkedExamples() =>
        [Exponent(Lecture), Encrypt(Lecture, Letters("AHOJ")), Decrypt(Lecture, Letters("AHOJ"))];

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

    /// <summary>Blocks of 11, 8 and 5 bits, and of a drawn length.</summary>
    public static IEnumerable<Question> SmallKeys(Func<RsaKey, BigInteger[], Question> call, Dice dice) =>
    [
        .. Messages.Select(message => call(Lecture, message)),
        .. from key in new[] { Lecture, new(17, 19, 5), new(3, 11, 3), Key(7, dice) }
           from message in AwkwardMessages(key, dice)
           select call(key, message),
    ];

    public static IEnumerable<Question> LargeKeys(Func<RsaKey, BigInteger[], Question> call, Dice dice) =>
    [
        .. from bits in new[] { 16, 17, 32, 33, 64 }
           let key = Key(bits, dice)
           from length in new[] { 0, 17 }
           select call(key, Bytes(length, dice)),

        // This n is so close below 2¹⁵⁰ that a logarithm in doubles gives the wrong length of a block.
        call(new(Lengths.Greatest(61), Lengths.Greatest(89), UsualExponent), Bytes(20, dice)),
        call(Key(512, dice), [0, 0, .. Bytes(130, dice), 0]),
        call(Key(1024, dice), Bytes(32, dice)),
    ];

    public static IEnumerable<Question> Edges(Dice dice)
    {
        RsaKey drawn = Key(12, dice);
        return
        [
            .. new[] { 1, 3037, 3049, UsualExponent, 2, 3, 11, 23, 3036 }.Select(e => Exponent(Lecture with { E = e })),
            .. from e in new[] { drawn.E + drawn.Phi, (drawn.P - 1) / 2, (drawn.Q - 1) / 2 }
               select Exponent(drawn with { E = e }),
        ];
    }

    public static BigInteger[] Bytes(int count, Dice dice) => [.. Range(1, count).Select(_ => dice.Between(0, 255))];

    /// <param name="bits">Of each prime. Both begin with 11, so that n has twice as many.</param>
    private static RsaKey Key(int bits, Dice dice)
    {
        int e = bits > 16 ? UsualExponent : 17;
        BigInteger p = dice.Prime(bits, Fits);
        return new(p, dice.Prime(bits, q => q != p && Fits(q)), e);

        bool Fits(BigInteger prime) => prime >> (bits - 2) == 3 && prime % e != 1;
    }

    /// <summary>Zero bytes at either end, a last byte that looks like padding, and blocks that are just full.</summary>
    private static BigInteger[][] AwkwardMessages(RsaKey key, Dice dice) =>
        [[], [0], [255], [0, 0, 65], [65, 0, 0], [65, 128], Bytes(5, dice), Bytes(RsaKey.BlockLength(key.N), dice)];

    private static BigInteger[] Letters(string text) => [.. text.Select(letter => new BigInteger(letter))];
}
