using Lab5.Course.Jacobi;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>Lends a primality test a right Jacobi symbol.</summary>
internal static class SymbolLending
{
    public static Lending Of(Loan symbols)
    {
        return new Lending(new JacobiTask(), Answer)
        {
            Likely = question => symbols.Carried(question).Select(pair => JacobiQuestions.Symbol(pair.A, pair.N)),
        };

        string Answer(Question call) =>
            call[1] is { Sign: > 0, IsEven: false } n ? Value.Of(symbols.Answer(call[0], n)) : Value.Refusal;
    }
}
