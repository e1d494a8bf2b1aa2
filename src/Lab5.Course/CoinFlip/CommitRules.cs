using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;

namespace Lab5.Course.CoinFlip;

/// <summary>Any two different primes of the right length and side are right, if the random source chose them.</summary>
internal static class CommitRules
{
    /// <summary>A side has 250000 primes of this length, so four honest calls share one once in 10¹⁵ times.</summary>
    public const int ComparedBits = 24;

    public const int CallsCompared = 4;

    public static Objection DrewNothing { get; } = AboutSource("no-draws");

    public static Objection SamePrime { get; } = AboutSource("same-prime");

    public static Objection WrongLength { get; } = AboutNumbers("length");

    public static Objection Composite { get; } = AboutNumbers("composite");

    public static Objection WrongSide { get; } = AboutNumbers("side");

    public static Objection EqualPrimes { get; } = AboutNumbers("equal");

    public static IReadOnlyList<BigInteger> PairOf(Attempt attempt) => Value.Numbers(attempt.Answer.Text) ?? [];

    public static bool IsAboutNumbers(Attempt attempt) =>
        new[] { Composite, WrongSide, EqualPrimes }.Contains(attempt.Objection);

    public static Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        int bits = (int)attempt.Question[1];
        int remainder = CoinQuestions.RemainderFor(attempt.Question.TruthAt(0));
        return PairOf(attempt) switch
        {
            _ when attempt.Answer.DrawCount == 0 => DrewNothing,
            { Count: not 2 } => WrongLength,
            var pair when pair.Any(one => one.Sign < 0 || one.GetBitLength() != bits) => WrongLength,
            var pair when !pair.All(Arithmetic.IsPrime) => Composite,
            var pair when pair.Any(one => one % 4 != remainder) => WrongSide,
            [var p, var q] when p == q => EqualPrimes,
            _ => attempt.Purpose == Purpose.Randomness && KeepsOnePrime(attempt, earlier) ? SamePrime : null,
        };
    }

    /// <summary>One prime that never changes is enough: whoever knows it can divide n by it.</summary>
    private static bool KeepsOnePrime(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        Attempt[] sameSide = [.. earlier.Where(other => other.Question.Call == attempt.Question.Call)];
        return sameSide.Length == CallsCompared - 1
            && PairOf(attempt).Any(prime => sameSide.All(other => PairOf(other).Contains(prime)));
    }

    /// <summary>The numbers are left out: with a program's own randomness they differ from run to run.</summary>
    private static Objection AboutSource(string key) =>
        new((attempt, words) => words[$"coin-flip.{key}.message", attempt.Question.Call, CallsCompared])
        {
            Expected = words => words["coin-flip.chosen"],
            Actual = words => words[$"coin-flip.{key}.actual"],
            Foremost = true,
        };

    private static string Returned(Attempt attempt) => Value.Shown(attempt.Answer.Text);

    private static Objection AboutNumbers(string key) =>
        new((attempt, words) => words[$"coin-flip.wrong.{key}", attempt.Question.Call, Returned(attempt)])
        {
            Expected = words => words["coin-flip.any"],
        };
}
