using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.FftMultiplication;

internal static class FourierQuestions
{
    public const string Transform = nameof(IFastFourier.Transform);

    /// <summary>Here m² is 4·10⁹, which is 4096 times m·log₂m.</summary>
    private const int LongestLength = 1 << 16;

    private const string Convolve = nameof(IFastFourier.Convolve);
    private const int FermatPrime = LongestLength + 1;
    private const int MostBits = 128;
    private const int Period = 128;

    public static IEnumerable<Question> WorkedExamples() =>
    [
        Transforming([1, 2, 3, 4], 4, 17),
        Transforming([10, 7, 15, 6], 13, 17),
        Convolving([1, 2, 0, 0], [3, 4, 0, 0], 4, 17),
        Convolving([0, 1, 0, 0], [1, 2, 3, 4], 4, 17),
    ];

    /// <summary>A lone 1 gives the powers of the root, which are easy to check by hand.</summary>
    public static IEnumerable<Question> ShortTransforms(Dice dice) =>
    [
        .. from field in SmallFields()
           where field.Length <= 8
           from place in Enumerable.Range(0, field.Length)
           select Transforming(LoneOne(field.Length, place), field.Root, field.P),
        .. from field in SmallFields() from _ in Range(1, 3) select DrawTransform(dice, field),
    ];

    public static IEnumerable<Question> ShortConvolutions(Dice dice) =>
    [
        .. from field in SmallFields()
           where field.Length <= 4
           from i in Enumerable.Range(0, field.Length)
           from j in Enumerable.Range(0, field.Length)
           select Convolving(LoneOne(field.Length, i), LoneOne(field.Length, j), field.Root, field.P),
        .. from field in SmallFields() from _ in Range(1, 3) select DrawConvolution(dice, field),
    ];

    /// <summary>For two items the root is p − 1, so the root takes every length too.</summary>
    public static IEnumerable<Question> LargePrimes(Dice dice) =>
        from bits in dice.BitLengths(5, MostBits)
        from length in new[] { 2, 2, 4 }
        from question in DrawBoth(dice, DrawField(dice, length, bits))
        select question;

    public static IEnumerable<Question> Longest(Dice dice) => Repetitive(dice, LongestLength);

    /// <summary>Two calls of each method for each length. One pair of the longest has been asked already.</summary>
    public static IEnumerable<Question> EveryLength(Dice dice) =>
        from twos in Enumerable.Range(3, int.Log2(LongestLength) - 2)
        let length = 1 << twos
        from _ in Range(1, length == LongestLength ? 1 : 2)
        from question in length > Period ? Repetitive(dice, length) : DrawBoth(dice, DrawField(dice, length, bits: 14))
        select question;

    /// <summary>Each root has the order that its length needs, so that only the length is at fault.</summary>
    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        Transforming([1], 1, 2),
        Transforming([0], 1, 2),
        Convolving([1], [1], 1, 2),
        Convolving([1], [0], 1, 2),
        .. DrawBoth(dice, new Field(1, 1, 97)),
        Transforming([0, 0], 16, 17),
        Convolving([16, 16], [0, 0], 16, 17),
        .. DrawBoth(dice, new Field(0, 1, 13)),
        .. DrawBoth(dice, new Field(3, 3, 13)),
        .. DrawBoth(dice, new Field(6, 4, 13)),
        .. DrawBoth(dice, new Field(12, 2, 13)),
        Convolving([1, 2], [1, 2, 3, 4], 16, 17),
        Convolving([1, 2, 3, 4], [1, 2], 4, 17),
        Convolving([1], [], 1, 17),
    ];

    private static Question Transforming(BigInteger[] values, BigInteger root, BigInteger p) =>
        Question.Of(Transform, values, root, p);

    private static Question Convolving(BigInteger[] a, BigInteger[] b, BigInteger root, BigInteger p) =>
        Question.Of(Convolve, a, b, root, p);

    private static Field[] SmallFields() =>
    [
        new(2, 4, 5), new(2, 6, 7), new(4, 2, 5), new(4, 3, 5), new(4, 4, 17), new(4, 5, 13),
        new(8, 2, 17), new(8, 3, 41), new(16, 3, 17), new(16, 8, 97),
    ];

    private static BigInteger[] LoneOne(int length, int place) =>
        [.. Enumerable.Range(0, length).Select(j => j == place ? BigInteger.One : BigInteger.Zero)];

    private static BigInteger[] Items(Dice dice, int length, BigInteger low, BigInteger high) =>
        [.. Enumerable.Range(0, length).Select(_ => dice.Between(low, high))];

    private static BigInteger[] Items(Dice dice, Field field) => Items(dice, field.Length, 0, field.P - 1);

    private static Question DrawTransform(Dice dice, Field field) =>
        Transforming(Items(dice, field), field.Root, field.P);

    private static Question DrawConvolution(Dice dice, Field field) =>
        Convolving(Items(dice, field), Items(dice, field), field.Root, field.P);

    private static Question[] DrawBoth(Dice dice, Field field) =>
        [DrawTransform(dice, field), DrawConvolution(dice, field)];

    /// <summary>
    /// No item is 0, so none can be skipped. Yet the lists and the answers repeat themselves, which keeps the exam
    /// small: the transform of a list with a period is mostly 0, and two nearly constant lists convolve to a third.
    /// </summary>
    private static Question[] Repetitive(Dice dice, int length)
    {
        BigInteger root = DrawRoot(dice, length, FermatPrime);
        BigInteger[] period = Items(dice, Period, 1, 9);
        BigInteger[] values = [.. Enumerable.Range(0, length).Select(j => period[j % Period])];
        return
        [
            Transforming(values, root, FermatPrime),
            Convolving(NearlyConstant(dice, length), NearlyConstant(dice, length), root, FermatPrime),
        ];
    }

    private static BigInteger[] NearlyConstant(Dice dice, int length)
    {
        const int OtherItems = 6;
        BigInteger[] items = [.. Enumerable.Repeat(dice.Between(1, 9), length)];
        for (int i = 0; i < OtherItems; i++)
        {
            items[(int)dice.Between(0, length - 1)] = dice.Between(10, FermatPrime - 1);
        }

        return items;
    }

    private static Field DrawField(Dice dice, int length, int bits)
    {
        BigInteger multiples = Lengths.Least(bits) / length;
        BigInteger p = (length * dice.Between(multiples, (2 * multiples) - 1, k => IsPrime((k * length) + 1))) + 1;
        return new Field(length, DrawRoot(dice, length, p), p);
    }

    /// <summary>For g that is no square, g^((p−1)/m) has the order m, as its power m/2 is −1.</summary>
    private static BigInteger DrawRoot(Dice dice, int length, BigInteger p) =>
        BigInteger.ModPow(dice.Between(2, p - 1, g => JacobiSymbol(g, p) == -1), (p - 1) / length, p);

    /// <summary>A prime, and a root whose order is the length.</summary>
    private sealed record Field(int Length, BigInteger Root, BigInteger P);
}
