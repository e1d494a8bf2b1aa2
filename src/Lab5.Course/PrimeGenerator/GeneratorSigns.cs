using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.PrimeGenerator.GeneratorRules;

namespace Lab5.Course.PrimeGenerator;

/// <summary>Any prime is right, so mistakes are told apart by the rule that they break.</summary>
internal static class GeneratorSigns
{
    public static Part Part { get; } = new("generator", attempt => !attempt.OutsideDomain)
    {
        Inherits = CommonSigns.MayCall("miller-rabin"),
        Signs =
        [
            new("ignores-the-source", IgnoresTheSource),
            new("own-candidates", part => part.Wrong.Any(attempt => attempt.Objection == OwnCandidates)),
            new("same-prime", part => BreaksOnly(part, SamePrime, FewPrimes) || LooksUpOnePrime(part)),
            new("too-short", GivesShortPrimes),
            new("too-long", part => Varies(part) && BreaksOnly(part, TooLong)),
            new("weak-test", part => BreaksOnly(part, Composite) && part.Wrong.All(GaveAPseudoprime)),
            new("range-in-machine-integers", WrapsItsRange),
            new("slow-test", DividesForEver),
        ],
    };

    private static int Bits(Attempt attempt) => (int)attempt.Question[0];

    private static bool BreaksOnly(Evidence part, params Objection[] rules) =>
        part.Wrong.All(attempt => rules.Contains(attempt.Objection));

    private static bool Varies(Evidence part) => part.Attempts
        .Where(attempt => Bits(attempt) == VariesFrom && attempt.Answer.Kind == AnswerKind.Value)
        .DistinctBy(attempt => attempt.Answer.Text)
        .Count() > 1;

    private static bool IgnoresTheSource(Evidence part) =>
        Varies(part) && part.Attempts.All(attempt => attempt.Answer.DrawCount == 0);

    private static bool LooksUpOnePrime(Evidence part) =>
        part.Complete && !Varies(part) && BreaksOnly(part, DrewNothing) && part.Wrong.All(GaveAFittingPrime);

    private static bool GivesShortPrimes(Evidence part) =>
        Varies(part) && BreaksOnly(part, TooShort) && part.Wrong.Any(attempt => Bits(attempt) <= VariesFrom);

    private static bool WrapsItsRange(Evidence part) =>
        part.Wrong.All(attempt => Bits(attempt) >= 31)
        && part.Wrong.Any(attempt => attempt.Objection == TooShort || HadNoRange(attempt));

    /// <summary>A range in a long still holds up to 63 bits, and trial division has given out by 60.</summary>
    private static bool DividesForEver(Evidence part) =>
        Varies(part) && part.Wrong is [{ Answer.Kind: AnswerKind.Timeout } only] && Bits(only) is >= 60 and <= 63;

    /// <summary>The source itself threw, because the ends that it was given had wrapped around.</summary>
    private static bool HadNoRange(Attempt attempt) =>
        attempt.Answer.Detail.Contains($"random.{nameof(IRandomSource.Between)}(", StringComparison.Ordinal);

    private static bool GaveAFittingPrime(Attempt attempt) =>
        Value.Number(attempt.Answer.Text) is { } n && n.GetBitLength() == Bits(attempt) && Arithmetic.IsPrime(n);

    private static bool GaveAPseudoprime(Attempt attempt) =>
        Value.Number(attempt.Answer.Text) is { IsEven: false } n
        && Arithmetic.Range(2, 7).Any(a => new Chain(n, a).IsFermatPass);
}
