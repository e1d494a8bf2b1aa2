using Lab5.Grading.Tasks;

namespace Lab5.Course.OneTimePad;

internal static class PadQuestions
{
    public const string Apply = nameof(IOneTimePad.Apply);

    private const string Recover = nameof(IOneTimePad.Recover);
    private const int LongestMessageBits = 10;

    /// <summary>The bytes that the pad is applied to.</summary>
    public static IReadOnlyList<BigInteger> InputOf(Question question) => question.List(question.Is(Apply) ? 0 : 2);

    /// <summary>The pad, as it is given or as far as the known pair shows it.</summary>
    public static IReadOnlyList<BigInteger> PadOf(Question question) =>
        question.Is(Apply) ? question.List(1) : Xor(question.List(0), question.List(1));

    public static BigInteger[] Xor(IEnumerable<BigInteger> left, IEnumerable<BigInteger> right) =>
        [.. left.Zip(right, (one, other) => one ^ other)];

    public static bool HasShortPad(Question question) => PadOf(question).Count < InputOf(question).Count;

    public static IEnumerable<Question> WorkedExamples() =>
    [
        Applying([72, 73], [15, 200]),
        Applying([71, 129], [15, 200]),
        Applying([72], [15, 200]),
        Recovering([72, 73], [71, 129], [65, 135]),
    ];

    /// <summary>The bytes have each pair of bits at the lowest and at the highest place, which is no sign.</summary>
    public static IEnumerable<Question> EqualLengths(Dice dice)
    {
        byte[] telling = [0, 1, 3, 127, 128, 255];
        return
        [
            .. from one in telling from key in telling select Applying([one], [key]),
            Applying([0, 7, 0], [0, 0, 0]),
            Applying([5, 6, 7], [5, 6, 7]),
            .. Enumerable.Range(1, 16).Select(length => Applying(Bytes(dice, length), Bytes(dice, length))),
        ];
    }

    public static IEnumerable<Question> LongerPads(Dice dice) =>
        from length in new[] { 1, 2, 3, 8 }
        from spare in new[] { 1, 2, 9 }
        select Applying(Bytes(dice, length), Bytes(dice, length + spare));

    public static IEnumerable<Question> SecondMessages(Dice dice) =>
        from known in Enumerable.Range(1, 6)
        from other in Enumerable.Range(1, known)
        from _ in Enumerable.Range(0, 2)
        select Recovering(dice, known, known, other);

    public static IEnumerable<Question> BothMethods(Dice dice) =>
    [
        .. Enumerable.Range(2, 3).Select(length => Applying(Bytes(dice, length), Bytes(dice, length))),
        .. Enumerable.Range(2, 3).Select(length => Recovering(dice, length, length, length)),
    ];

    public static IEnumerable<Question> LongMessages(Dice dice) =>
        from bits in dice.BitLengths(3, LongestMessageBits)
        from _ in Enumerable.Range(0, 2)
        let length = (int)dice.OfBits(bits)
        from question in new[]
        {
            Applying(Bytes(dice, length), Bytes(dice, length)),
            Recovering(dice, length, length, length),
        }
        select question;

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        Applying([], []),
        Applying([], Bytes(dice, 1)),
        Applying(Bytes(dice, 2), Bytes(dice, 2)),
        Recovering(dice, 0, 0, 0),
        Recovering(dice, 2, 2, 0),
        Recovering(dice, 2, 2, 2),

        // The pad is too short.
        Applying(Bytes(dice, 2), Bytes(dice, 1)),
        Applying(Bytes(dice, 4), Bytes(dice, 2)),
        Applying(Bytes(dice, 9), Bytes(dice, 8)),
        Applying(Bytes(dice, 10), []),
        Recovering(dice, 2, 2, 3),

        // The known two are no pair.
        Recovering(dice, 2, 3, 1),
        Recovering(dice, 3, 2, 1),
        Recovering(dice, 2, 3, 0),
    ];

    private static Question Applying(byte[] message, byte[] pad) => Question.Of(Apply, message, pad);

    private static Question Recovering(byte[] message, byte[] cipher, byte[] other) =>
        Question.Of(Recover, message, cipher, other);

    private static Question Recovering(Dice dice, int messageLength, int cipherLength, int otherLength) =>
        Recovering(Bytes(dice, messageLength), Bytes(dice, cipherLength), Bytes(dice, otherLength));

    private static byte[] Bytes(Dice dice, int length) =>
        [.. Enumerable.Range(0, length).Select(_ => (byte)dice.Between(1, byte.MaxValue))];
}
