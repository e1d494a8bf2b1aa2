using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course.PrimeGenerator;

/// <summary>Any prime of the right length is right, as long as the random source chose it.</summary>
internal static class GeneratorRules
{
    /// <summary>This many calls for one length, each with other draws, show whether the draws matter.</summary>
    public const int CallsCompared = 4;

    /// <summary>There are 3030 primes of 16 bits, so four honest calls agree once in 10¹⁰ times.</summary>
    public const int VariesFrom = 16;

    /// <summary>A shorter prime may be looked up: with the top two bits and the last set, little is left.</summary>
    public const int DrawsFrom = 8;

    /// <summary>Even among five primes, so many honest calls agree less than once in 10¹⁰ times.</summary>
    public const int CallsComparedIfShort = 16;

    /// <summary>From here a program's own random candidates do not repeat, so its score is steady.</summary>
    private const int OwnCandidatesFrom = 32;

    /// <summary>There are 2·10¹⁰ primes of 40 bits, so two honest calls never agree.</summary>
    private const int NeverRepeatsFrom = 40;

    public static Objection DrewNothing { get; } = AboutTheSource("no-draws");

    public static Objection OwnCandidates { get; } = AboutTheSource("own-candidates");

    public static Objection SamePrime { get; } = AboutTheSource("same-prime");

    public static Objection FewPrimes { get; } = AboutTheSource("few-primes");

    public static Objection TooShort { get; } = AboutTheNumber("too-short");

    public static Objection TooLong { get; } = AboutTheNumber("too-long");

    public static Objection Composite { get; } = AboutTheNumber("composite");

    /// <summary>How often honest calls for one length may give a prime again, with no real chance of more.</summary>
    public static int RepeatsAllowed(int bits) => bits >= NeverRepeatsFrom ? 0 : CallsCompared - 2;

    public static Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        int bits = (int)attempt.Question[0];
        if (bits >= DrawsFrom && attempt.Answer.DrawCount == 0)
        {
            return DrewNothing;
        }

        Attempt[] compared = IsVaried(attempt) ? [.. earlier.Where(IsVariedAtThisLength), attempt] : [];
        if (bits >= OwnCandidatesFrom && BeginWithOtherBases(compared))
        {
            return OwnCandidates;
        }

        return JudgeNumber(attempt.Answer, bits) ?? JudgeVariety(compared, bits);

        bool IsVariedAtThisLength(Attempt other) => other.Question[0] == bits && IsVaried(other);
    }

    /// <summary>The script has a variant, so that other calls for the length draw other numbers.</summary>
    private static bool IsVaried(Attempt attempt) => attempt.Question.Text.Contains('#', StringComparison.Ordinal);

    private static Objection? JudgeNumber(Answer answer, int bits) => Value.Number(answer.Text) switch
    {
        null => TooLong,
        { } n when n > Lengths.Greatest(bits) => TooLong,
        { } n when n < Lengths.Least(bits) => TooShort,
        { } n => Arithmetic.IsPrime(n) ? null : Composite,
    };

    private static Objection? JudgeVariety(Attempt[] compared, int bits)
    {
        int different = compared.DistinctBy(attempt => attempt.Answer.Text).Count();
        if (bits < VariesFrom)
        {
            return bits >= DrawsFrom && compared.Length >= CallsComparedIfShort && different == 1 ? SamePrime : null;
        }

        if (compared.Length - different <= RepeatsAllowed(bits))
        {
            return null;
        }

        return different == 1 ? SamePrime : FewPrimes;
    }

    /// <summary>
    /// Before its first draw a call knows only the length. If that draw is a base for another n each time,
    /// then n came from somewhere else, and the source only serves the primality test.
    /// </summary>
    private static bool BeginWithOtherBases(Attempt[] compared)
    {
        IEnumerable<Draw> firstDraws = compared.SelectMany(attempt => attempt.Answer.Draws.Take(1));
        int differentModuli = firstDraws.Where(draw => draw.Low <= 2).DistinctBy(draw => draw.High).Count();
        return compared.Length == CallsCompared && differentModuli == CallsCompared;
    }

    /// <summary>The number is left out: with a program's own randomness it differs from run to run.</summary>
    private static Objection AboutTheSource(string key) =>
        new((attempt, words) => words[$"prime-generator.{key}.message", attempt.Question.Call, CallsCompared])
        {
            Expected = words => words["prime-generator.chosen"],
            Actual = words => words[$"prime-generator.{key}.actual"],
            Foremost = true,
        };

    private static Objection AboutTheNumber(string key) => new((attempt, words) =>
        words[$"prime-generator.wrong.{key}", attempt.Question.Call, attempt.Answer.Text, attempt.Question[0]])
    {
        Expected = words => words["prime-generator.any"],
    };
}
