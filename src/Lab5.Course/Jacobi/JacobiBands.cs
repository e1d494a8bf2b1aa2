using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Jacobi.JacobiQuestions;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Jacobi;

/// <summary>All three symbols in every band of sizes, with a as long as n.</summary>
internal static class JacobiBands
{
    public static IEnumerable<Question> PrimeModuli(Dice dice) =>
        from bits in dice.BitLengths(8, Lengths.OfLong)
        let p = dice.HighPrime(bits)
        from symbol in new[] { 1, -1 }
        select Symbol(dice.JustBelow(p, a => JacobiSymbol(a, p) == symbol), p);

    public static IEnumerable<Question> CommonFactors(Dice dice) =>
        from bits in dice.BitLengths(8, Lengths.OfLong)
        let n = dice.OfBits(bits, n => !n.IsEven && n % 7 == 0 && n >> (bits - 2) == 3)
        select Symbol(dice.JustBelow(n, a => a % 7 == 0), n);

    /// <summary>With a close to n the algorithm needs only a few passes, so these cost next to nothing.</summary>
    public static IEnumerable<Question> LargeNumbers(Dice dice) =>
        from bits in dice.BitLengths(Lengths.OfLong + 1, 1056)
        let n = dice.OfBits(bits, n => !n.IsEven && n % 7 == 0)
        from symbol in new[] { 1, -1, 0 }
        select Symbol(dice.Between(n - 1000, n - 1, a => JacobiSymbol(a, n) == symbol), n);
}
