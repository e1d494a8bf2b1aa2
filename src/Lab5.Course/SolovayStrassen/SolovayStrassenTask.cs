using Lab5.Course.Explaining;
using Lab5.Course.Jacobi;
using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Course.SolovayStrassen;

public sealed class SolovayStrassenTask() : PrimalityTask(workedExamples: 2, smallNumbers: 4, primes: 2, carmichael: 3, pseudoprimes: 3, largeNumbers: 3, rounds: 5, edges: 3)
{
    public override string Id => "solovay-strassen";

    public override Type Contract => typeof(ISolovayStrassenTest);

    public override string FileName => "SolovayStrassen.cs";

    public override Loan Loan { get; } = new(SymbolsOfItsBases, Arithmetic.JacobiSymbol);

    /// <summary>Code that leaves the lent symbol unused has probably called its author's own, unless that one is right where the round first fails.</summary>
    protected override Part RoundPart => base.RoundPart with
    {
        Inherits = (round, earlier) => !round.Attempts.Any(attempt => attempt.Answer.Borrowed) && round.Attempts.Any(attempt => attempt.Right)
            && earlier.GetValueOrDefault("jacobi") is { } jacobi && jacobi.Wrong.Any(attempt => attempt.Check != "edges")
            && (round.Wrong.FirstOrDefault(attempt => attempt.Check == "small-numbers") ?? round.Wrong[0]).Question is var first
            && Value.Number(jacobi.AnswerTo(JacobiQuestions.Symbol(first[1], first[0])).Text) != Arithmetic.JacobiSymbol(first[1], first[0]),
    };

    public override bool Passes(Chain chain) => chain.IsEulerPass;

    public override BigInteger Exponent(BigInteger n) => (n - 1) / 2;

    public override IEnumerable<string> Steps(Chain chain, Words words, int most)
    {
        BigInteger r = chain.Squares[^2];
        yield return words["solovay-strassen.power", chain.A, Exponent(chain.N), chain.N, r, r == chain.N - 1 ? " ≡ −1" : ""];
        if (!r.IsOne && r != chain.N - 1)
        {
            yield return words["solovay-strassen.neither"];
            yield break;
        }

        yield return words["solovay-strassen.symbol", chain.A, chain.N, Notation.Printed(chain.Symbol)];
        yield return words[chain.IsEulerPass ? "solovay-strassen.agree" : "solovay-strassen.differ"];
    }

    private static IEnumerable<(BigInteger A, BigInteger N)> SymbolsOfItsBases(Question question) =>
        question.Is(Round) ? [(question[1], question[0])]
        : question[0] is { IsEven: false, Sign: > 0 } n ? question.List(2).Select(a => (a, n))
        : [];
}
