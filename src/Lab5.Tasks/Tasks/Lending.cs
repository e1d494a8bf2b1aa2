using System.Numerics;

namespace Lab5.Grading.Tasks;

/// <summary>
/// Right answers of one task, lent to the solution of another so that a mistake is charged once.
/// The solution's constructor is handed an object with the lender's interface.
/// </summary>
/// <param name="Lender">The task whose interface is lent.</param>
/// <param name="Answer">
/// The right answer to any call of that interface, as <see cref="Value.Of"/> spells it, or <see cref="Value.Refusal"/>.
/// </param>
public sealed record Lending(LabTask Lender, Func<Question, string> Answer)
{
    /// <summary>The calls that a question is likely to need. Their answers travel with it, which is quicker.</summary>
    public Func<Question, IEnumerable<Question>> Likely { get; init; } = _ => [];
}

/// <summary>A lent function of two numbers, from which a task may make its <see cref="Lending"/>.</summary>
/// <param name="Carried">The calls that a question is likely to need.</param>
public sealed record Loan(
    Func<Question, IEnumerable<(BigInteger A, BigInteger N)>> Carried,
    Func<BigInteger, BigInteger, int> Answer);
