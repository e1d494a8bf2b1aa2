using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;

namespace Lab5.Course.Primality;

/// <summary>Shows how a verdict comes about.</summary>
internal static class PrimalityWorking
{
    public static Objection WrongRound { get; } = new((attempt, words) => words[
        Arithmetic.IsPrime(attempt.Question[0]) ? "primality.wrong.prime" : attempt.Expected == PrimalityTask.Composite ? "primality.wrong.witness" : "primality.wrong.liar",
        attempt.Question.Call,
        attempt.Answer.Text,
        attempt.Question[0],
        attempt.Question[1]]);

    public static IEnumerable<string> OfRound(PrimalityTask task, Chain chain, Words words, int most) =>
        Arithmetic.IsPrime(chain.N)
            ? [.. task.Steps(chain, words, most), words["primality.is-prime", chain.N]]
            : [.. task.Steps(chain, words, most), words[task.Passes(chain) ? "primality.is-liar" : "primality.is-witness", Factored(chain, words), chain.A]];

    public static IEnumerable<string> OfTest(PrimalityTask task, Attempt attempt, Words words)
    {
        (BigInteger n, BigInteger rounds) = (attempt.Question[0], attempt.Question[1]);
        if (attempt.OutsideDomain || n < 5 || n.IsEven)
        {
            return [words[attempt.OutsideDomain ? "primality.domain" : "primality.no-rounds"]];
        }

        // Code that drew nothing, or stopped short, is shown what was waiting for it.
        BigInteger[] handed = [.. attempt.Answer.Draws.Select(draw => LoopRun.ShiftedBack(draw, n))];
        BigInteger[] bases = [.. handed, .. attempt.Question.List(2).Take((int)rounds).Skip(handed.Length)];
        Chain[] chains = [.. bases.Select(a => new Chain(n, Arithmetic.Mod(a, n)))];
        bool prime = Arithmetic.IsPrime(n);
        string[] lines =
        [
            .. chains.Select((chain, i) => words[
                i >= rounds ? "primality.base.extra" : i < handed.Length ? "primality.base.handed" : "primality.base.waiting",
                i + 1,
                bases[i],
                words[!task.Passes(chain) ? "primality.base.witness" : prime ? "primality.base.passes" : "primality.base.liar"]]),
        ];

        // A long list is cut around its first witness.
        int witness = Array.FindIndex(chains, chain => !task.Passes(chain));
        return
        [
            .. Notation.Elide(witness < 0 ? lines : lines[..(witness + 1)], most: 4, count => words["primality.base.more", count]),
            .. witness < 0 ? [] : Notation.Elide(lines[(witness + 1)..], most: 2, count => words["primality.base.later", count]),
            prime ? words["primality.is-prime", n] : Factored(chains.ElementAtOrDefault(Math.Max(witness, 0)) ?? new Chain(n, 2), words) + ".",
        ];
    }

    /// <summary>n as a product, where trial division, the base or its chain gives a factor away.</summary>
    public static string Factored(Chain chain, Words words)
    {
        const int TrialLimit = 100_000;
        BigInteger n = chain.N, shared = BigInteger.GreatestCommonDivisor(chain.OddRoot is { } root ? root - 1 : chain.A, n);
        return (Arithmetic.LeastFactor(n, TrialLimit) ?? shared) is var factor && factor > 1 && factor < n
            ? FormattableString.Invariant($"{n} = {factor}·{n / factor}")
            : words["primality.is-composite", n];
    }
}
