using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading.Language;

namespace Lab5.Course.MillerRabin;

public sealed class MillerRabinTask() : PrimalityTask(workedExamples: 3, smallNumbers: 6, primes: 3, carmichael: 3, pseudoprimes: 3, largeNumbers: 3, rounds: 6, edges: 3)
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
            yield return words["miller-rabin.squares", chain.S - 1, string.Join(" → ", Notation.Elide(squares, most, count => words["miller-rabin.more", count]))];
        }

        yield return words[chain.Squares[0].IsOne ? "miller-rabin.starts-at-one"
            : chain.IsStrongPass ? "miller-rabin.minus-one"
            : chain.Squares[last].IsOne ? "miller-rabin.late-one"
            : chain.S == 1 ? "miller-rabin.no-squaring"
            : "miller-rabin.never"];
        if (chain.OddRoot is { } root)
        {
            yield return words["miller-rabin.root", root, BigInteger.GreatestCommonDivisor(root - 1, chain.N), BigInteger.GreatestCommonDivisor(root + 1, chain.N)];
        }
    }
}
