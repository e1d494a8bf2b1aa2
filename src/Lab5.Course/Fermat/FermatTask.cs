using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading.Language;

namespace Lab5.Course.Fermat;

public sealed class FermatTask() : PrimalityTask(
    workedExamples: 2, smallNumbers: 3, primes: 2, carmichael: 3, pseudoprimes: 2, largeNumbers: 2, rounds: 4, edges: 2)
{
    public override string Id => "fermat";

    public override Type Contract => typeof(IFermatTest);

    public override string FileName => "Fermat.cs";

    public override bool Passes(Chain chain) => chain.IsFermatPass;

    public override BigInteger Exponent(BigInteger n) => n - 1;

    public override IEnumerable<string> Steps(Chain chain, Words words, int most) =>
    [
        words["fermat.power", chain.A, chain.N - 1, chain.N, chain.Squares[^1]],
        words[chain.IsFermatPass ? "fermat.one" : "fermat.not-one"],
    ];
}
