using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;

namespace Lab5.Course.Primality;

/// <summary>Shows how a verdict comes about.</summary>
internal static class PrimalityWorking
{
    public static Objection WrongRound { get; } = new((attempt, words) =>
    {
        (BigInteger n, BigInteger a) = (attempt.Question[0], attempt.Question[1]);
        string kindOfBase = attempt.Expected == PrimalityTask.Composite ? "witness" : "liar";
        string why = Arithmetic.IsPrime(n) ? "prime" : kindOfBase;
        return words[$"primality.wrong.{why}", attempt.Question.Call, attempt.Answer.Text, n, a];
    });

    public static IEnumerable<string> OfRound(PrimalityTask task, Chain chain, Words words, int most)
    {
        string conclusion = Arithmetic.IsPrime(chain.N)
            ? words["primality.is-prime", chain.N]
            : words[task.Passes(chain) ? "primality.is-liar" : "primality.is-witness", Factored(chain, words), chain.A];
        return [.. task.Steps(chain, words, most), conclusion];
    }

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
        int witness = Array.FindIndex(chains, chain => !task.Passes(chain));
        Chain telling = chains.ElementAtOrDefault(Math.Max(witness, 0)) ?? new Chain(n, 2);
        return
        [
            .. CutAround(witness, [.. chains.Select(LineOf)], words),
            prime ? words["primality.is-prime", n] : Factored(telling, words) + ".",
        ];

        string LineOf(Chain chain, int round)
        {
            string handing = round < handed.Length ? "handed" : "waiting";
            string passing = prime ? "passes" : "liar";
            string outcome = words[$"primality.base.{(task.Passes(chain) ? passing : "witness")}"];
            return words[$"primality.base.{(round < rounds ? handing : "extra")}", round + 1, bases[round], outcome];
        }
    }

    /// <summary>n as a product, where trial division, the base or its chain gives a factor away.</summary>
    public static string Factored(Chain chain, Words words)
    {
        const int TrialLimit = 100_000;
        BigInteger n = chain.N;
        BigInteger shared = BigInteger.GreatestCommonDivisor((chain.OddRoot - 1) ?? chain.A, n);
        BigInteger factor = Arithmetic.LeastFactor(n, TrialLimit) ?? shared;
        return factor > 1 && factor < n
            ? FormattableString.Invariant($"{n} = {factor}·{n / factor}")
            : words["primality.is-composite", n];
    }

    /// <summary>Shortens a long list of rounds, but keeps the first witness.</summary>
    /// <param name="witness">Its place, or −1.</param>
    private static IEnumerable<string> CutAround(int witness, string[] lines, Words words)
    {
        int split = witness < 0 ? lines.Length : witness + 1;
        return
        [
            .. Notation.Elide(lines[..split], most: 4, count => words["primality.base.more", count]),
            .. Notation.Elide(lines[split..], most: 2, count => words["primality.base.later", count]),
        ];
    }
}
