using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.DeterministicMiller.MillerQuestions;

namespace Lab5.Course.DeterministicMiller;

public sealed class DeterministicMillerTask : LabTask
{
    public override string Id => "deterministic-miller";

    public override Type Contract => typeof(IDeterministicMiller);

    public override string FileName => "DeterministicMiller.cs";

    /// <summary>The time factors leave room for Miller's own bound: some 4000 bases on a prime of 64 bits.</summary>
    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("small-numbers", 2, SmallNumbers),
        new("pseudoprimes", 4, Pseudoprimes, TimeFactor: 8),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 8) { InEveryBand = PrimeAndComposite },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("primes", answer => SnapshotText.Below200(
            "The primes below 200, as row + column",
            n => answer(Call(n)) switch { "true" => "p", "false" => ".", _ => "?" })),
    ];

    public override IReadOnlyList<Part> Parts => MillerSigns.Parts;

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.OutsideDomain
        ? [words["deterministic-miller.domain"]]
        : Rounds(attempt.Question[0], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) =>
        numbers is [{ Sign: >= 0 } n] && n < Asked
            ? new([.. Rounds(n, Steps.InExplanation, words)], [])
            : throw new InputException("Give an n from 0 to 2^64 − 1, as in 'explain deterministic-miller 2047'.");

    private static IEnumerable<string> Rounds(BigInteger n, int most, Words words)
    {
        if (n < 2)
        {
            return [words["deterministic-miller.below-two", n]];
        }

        if (n.IsEven)
        {
            return [words[n == 2 ? "deterministic-miller.two" : "deterministic-miller.even", n]];
        }

        Chain[] chains = [.. MillerSigns.Bases.Where(a => a < n).Select(a => new Chain(n, a))];
        int passed = chains.TakeWhile(chain => chain.IsStrongPass).Count();
        return
        [
            words["deterministic-miller.split", n, Notation.Power(2, chains[0].S), chains[0].R],
            .. Steps.Some(Math.Min(passed + 1, chains.Length), i => Round(chains[i]), most, words),
            words[passed == chains.Length ? "deterministic-miller.prime" : "deterministic-miller.composite", n],
        ];

        string Round(Chain chain)
        {
            string key = chain.IsStrongPass ? "deterministic-miller.passes" : "deterministic-miller.witness";
            IEnumerable<BigInteger> squares = chain.Squares.Take(Math.Min(chain.Settles + 1, chain.S));
            return words[key, chain.A, Steps.Listed(squares, most / 2, " → ")];
        }
    }
}
