using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading.Language;

namespace Lab5.Course.MillerRabin;

public sealed class MillerRabinTask() : PrimalityTask(
    workedExamples: 3, smallNumbers: 6, primes: 3, carmichael: 3, pseudoprimes: 3, largeNumbers: 3, rounds: 6, edges: 3)
{
    public override string Id => "miller-rabin";

    public override Type Contract => typeof(IMillerRabinTest);

    public override string FileName => "MillerRabin.cs";

    public override bool Passes(Chain chain) => chain.IsStrongPass;

    public override BigInteger Exponent(BigInteger n) => Arithmetic.SplitTwos(n - 1).Odd;

    public override IEnumerable<string> Steps(Chain chain, Words words, int most)
    {
        yield return words["miller-rabin.split", chain.N, Notation.Power(2, chain.S), chain.R, chain.S];
        yield return words["miller-rabin.power", chain.A, chain.R, chain.N, chain.Squares[0]];
        int last = Math.Min(chain.Settles, chain.S - 1);
        if (last > 0)
        {
            string[] squares = [.. chain.Squares.Take(last + 1).Select(Notation.Printed)];
            IEnumerable<string> shown = Notation.Elide(squares, most, count => words["miller-rabin.more", count]);
            yield return words["miller-rabin.squares", chain.S - 1, string.Join(" → ", shown)];
        }

        yield return words[$"miller-rabin.{EndingOf(chain, chain.Squares[last])}"];
        if (chain.OddRoot is { } root)
        {
            BigInteger below = BigInteger.GreatestCommonDivisor(root - 1, chain.N);
            BigInteger above = BigInteger.GreatestCommonDivisor(root + 1, chain.N);
            yield return words["miller-rabin.root", root, below, above];
        }
    }

    private static string EndingOf(Chain chain, BigInteger lastSquare) => chain switch
    {
        { Squares: [{ IsOne: true }, ..] } => "starts-at-one",
        { IsStrongPass: true } => "minus-one",
        _ when lastSquare.IsOne => "late-one",
        { S: 1 } => "no-squaring",
        _ => "never",
    };
}
