using Lab5.Course.Explaining;
using Lab5.Course.Jacobi;
using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course.SolovayStrassen;

public sealed class SolovayStrassenTask() : PrimalityTask(
    workedExamples: 2, smallNumbers: 4, primes: 2, carmichael: 3, pseudoprimes: 3, largeNumbers: 3, rounds: 5, edges: 3)
{
    public override string Id => "solovay-strassen";

    public override Type Contract => typeof(ISolovayStrassenTest);

    public override string FileName => "SolovayStrassen.cs";

    public override Loan Loan { get; } = new(SymbolsOfItsBases, Arithmetic.JacobiSymbol);

    protected override Part RoundPart => base.RoundPart with
    {
        Inherits = CallsItsOwnWrongSymbol,
        Signs =
        [
            .. base.RoundPart.Signs,
            new("symbol-read-as-division", PassesOnlyZero),
            new("symbol-read-as-division", _ => true) { ProvedBy = EditKind.NotACall },
        ],
    };

    public override bool Passes(Chain chain) => chain.IsEulerPass;

    public override BigInteger Exponent(BigInteger n) => (n - 1) / 2;

    public override IEnumerable<string> Steps(Chain chain, Words words, int most)
    {
        BigInteger r = chain.Squares[^2];
        string asMinusOne = r == chain.N - 1 ? " ≡ −1" : "";
        yield return words["solovay-strassen.power", chain.A, Exponent(chain.N), chain.N, r, asMinusOne];
        if (!r.IsOne && r != chain.N - 1)
        {
            yield return words["solovay-strassen.neither"];
            yield break;
        }

        yield return words["solovay-strassen.symbol", chain.A, chain.N, Notation.Printed(chain.Symbol)];
        yield return words[chain.IsEulerPass ? "solovay-strassen.agree" : "solovay-strassen.differ"];
    }

    /// <summary>
    /// Code that leaves the lent symbol unused has probably called its author's own, unless that one is right where
    /// the round first fails.
    /// </summary>
    private static bool CallsItsOwnWrongSymbol(Evidence round, IReadOnlyDictionary<string, Evidence> earlier)
    {
        bool borrows = round.Attempts.Any(attempt => attempt.Answer.Borrowed);
        bool isWritten = round.Attempts.Any(attempt => attempt.Right);
        if (borrows || !isWritten || !earlier.TryGetValue("jacobi", out Evidence? jacobi))
        {
            return false;
        }

        Question first = (round.Wrong.FirstOrDefault(CommonSigns.IsSmallInput) ?? round.Wrong[0]).Question;
        (BigInteger n, BigInteger a) = (first[0], first[1]);
        BigInteger? ownSymbol = Value.Number(jacobi.AnswerTo(JacobiQuestions.Symbol(a, n)).Text);
        return jacobi.Wrong.Any(CommonSigns.IsOrdinary) && ownSymbol != Arithmetic.JacobiSymbol(a, n);
    }

    /// <summary>The quotient a/n is 0, so without step 3 a round passes exactly where the power is 0.</summary>
    private static bool PassesOnlyZero(Evidence round)
    {
        Evidence small = round.Where(CommonSigns.IsSmallInput);
        return small.Complete && small.Attempts.All(attempt => !attempt.Answer.Borrowed && Agrees(attempt));

        static bool Agrees(Attempt attempt) =>
            new Chain(attempt.Question[0], attempt.Question[1]).Squares[^2].IsZero
            == (attempt.Answer.Text == ProbablyPrime);
    }

    private static IEnumerable<(BigInteger A, BigInteger N)> SymbolsOfItsBases(Question question)
    {
        BigInteger n = question[0];
        IEnumerable<BigInteger> bases = question.Is(Round) ? [question[1]] : question.List(2);
        return n.Sign > 0 && !n.IsEven ? bases.Select(a => (a, n)) : [];
    }
}
