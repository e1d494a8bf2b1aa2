using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;

namespace Lab5.Course.FactorFromBase;

/// <summary>Any proper divisor is right, so mistakes are told apart by rules and not by their answers.</summary>
internal static class FactorSigns
{
    public const string None = "null";

    public static IReadOnlyList<Sign> All { get; } =
    [
        new("takes-a-trivial-root", part => part.Wrong.All(TakesATrivialRoot)),
        new("divisor-is-n", GivesNForEveryDivisor),
        new("returns-the-root", part => part.Wrong.All(IsNextToTheRoot)),
        new("misses-the-last-root", part => Part.Works(part) && part.Attempts.All(IsRightButForTheLastRoot)),
        new("factors-any-composite", part => part.Attempts.Where(CommonSigns.IsSmallInput).All(SplitsUnlessPrime)),
        CommonSigns.MachineInteger,
    ];

    public static Chain ChainOf(Attempt attempt) => new(attempt.Question[0], attempt.Question[1]);

    public static bool Divides(string answer, BigInteger n) =>
        Value.Number(answer) is { } d && d > 1 && d < n && (n % d).IsZero;

    private static bool GivesN(Attempt attempt) => Value.Number(attempt.Answer.Text) == attempt.Question[0];

    private static bool HasDivisor(Attempt attempt) => attempt.Expected != None;

    private static bool TakesATrivialRoot(Attempt attempt) =>
        ChainOf(attempt).IsStrongPass && (attempt.Answer.Text == "1" || GivesN(attempt));

    private static bool GivesNForEveryDivisor(Evidence part) =>
        part.Attempts.Where(HasDivisor).All(GivesN) && part.Wrong.All(HasDivisor);

    private static bool IsNextToTheRoot(Attempt attempt)
    {
        BigInteger? gap = Value.Number(attempt.Answer.Text) - ChainOf(attempt).OddRoot;
        return gap >= -1 && gap <= 1;
    }

    private static bool IsRightButForTheLastRoot(Attempt attempt)
    {
        Chain chain = ChainOf(attempt);
        bool rootIsLast = chain.OddRoot is not null && chain.Settles == chain.S;
        return rootIsLast ? attempt.Answer.Text == None : attempt.Right;
    }

    private static bool SplitsUnlessPrime(Attempt attempt) =>
        Arithmetic.IsPrime(attempt.Question[0]) ? attempt.Right : Divides(attempt.Answer.Text, attempt.Question[0]);
}
