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

    /// <summary>A shorter prime may be looked up: once the top two bits and the last are set, there is little or nothing to choose.</summary>
    private const int DrawsFrom = 8;

    /// <summary>There are 3030 primes of 16 bits, so four honest calls agree once in 10¹⁰ times.</summary>
    private const int VariesFrom = 16;

    /// <summary>From here a program's own random candidates do not repeat, so its score is steady.</summary>
    private const int OwnCandidatesFrom = 32;

    /// <summary>There are 2·10¹⁰ primes of 40 bits, so two honest calls never agree.</summary>
    private const int NeverRepeatsFrom = 40;

    private static readonly Objection DrewNothing = Source("no-draws");
    private static readonly Objection OwnCandidates = Source("own-candidates");
    private static readonly Objection SamePrime = Source("same-prime");
    private static readonly Objection FewPrimes = Source("few-primes");
    private static readonly Objection TooShort = Number("too-short");
    private static readonly Objection TooLong = Number("too-long");

    public static Objection Composite { get; } = Number("composite");

    public static Part Part { get; } = new("generator", attempt => !attempt.OutsideDomain)
    {
        Inherits = CommonSigns.MayCall("miller-rabin"),
        Signs =
        [
            new("ignores-the-source", part => part.Attempts.All(attempt => attempt.Answer.DrawCount == 0) && Varies(part)),
            new("own-candidates", part => part.Wrong.Any(attempt => attempt.Objection == OwnCandidates)),
            new("same-prime", part => part.Wrong.All(attempt => attempt.Objection == SamePrime || attempt.Objection == FewPrimes)
                || (part.Complete && !Varies(part) && part.Wrong.All(attempt => attempt.Objection == DrewNothing && IsFitting(attempt)))),
            new("too-short", part => Varies(part) && part.Wrong.All(attempt => attempt.Objection == TooShort) && part.Wrong.Any(attempt => attempt.Question[0] <= VariesFrom)),
            new("too-long", part => Varies(part) && part.Wrong.All(attempt => attempt.Objection == TooLong)),
            new("weak-test", part => part.Wrong.All(attempt => attempt.Objection == Composite && Value.Number(attempt.Answer.Text) is { IsEven: false } n && IsPseudoprime(n))),
            new("range-in-machine-integers", part => part.Wrong.All(attempt => attempt.Question[0] >= 31) && part.Wrong.Any(attempt => attempt.Objection == TooShort || HadNoRange(attempt))),

            // A range in a long still holds up to 63 bits, and trial division has given out by 60.
            new("slow-test", part => Varies(part) && part.Wrong is [{ Answer.Kind: AnswerKind.Timeout } only] && (int)only.Question[0] is >= 60 and <= 63),
        ],
    };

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

        return JudgeNumber(attempt.Answer, bits) ?? (bits >= VariesFrom ? JudgeVariety(compared, bits) : null);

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
        IEnumerable<Draw> firstBases = compared.SelectMany(attempt => attempt.Answer.Draws.Take(1)).Where(draw => draw.Low <= 2);
        return compared.Length == CallsCompared && firstBases.DistinctBy(draw => draw.High).Count() == CallsCompared;
    }

    private static bool Varies(Evidence part) =>
        part.Attempts.Where(attempt => attempt.Question[0] == VariesFrom && attempt.Answer.Kind == AnswerKind.Value).DistinctBy(attempt => attempt.Answer.Text).Skip(1).Any();

    /// <summary>The source itself threw, because the ends that it was given had wrapped around.</summary>
    private static bool HadNoRange(Attempt attempt) => attempt.Answer.Detail.Contains($"random.{nameof(IRandomSource.Between)}(", StringComparison.Ordinal);

    private static bool IsFitting(Attempt attempt) => Value.Number(attempt.Answer.Text) is { } n && n.GetBitLength() == attempt.Question[0] && Arithmetic.IsPrime(n);

    private static bool IsPseudoprime(BigInteger n) => Arithmetic.Range(2, 7).Any(a => new Chain(n, a).IsFermatPass);

    /// <summary>The number is left out: with a program's own randomness it differs from run to run.</summary>
    private static Objection Source(string key) => new((attempt, words) => words[$"prime-generator.{key}.message", attempt.Question.Call, CallsCompared])
    {
        Expected = words => words["prime-generator.chosen"],
        Actual = words => words[$"prime-generator.{key}.actual"],
        Foremost = true,
    };

    private static Objection Number(string key) => new((attempt, words) => words[$"prime-generator.wrong.{key}", attempt.Question.Call, attempt.Answer.Text, attempt.Question[0]])
    {
        Expected = words => words["prime-generator.any"],
    };
}
