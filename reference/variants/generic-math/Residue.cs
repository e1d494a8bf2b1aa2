using System.Numerics;
using Lab5;

namespace Generic;

// Generic math on structs: machine words while a product fits them, BigInteger beyond.
internal readonly record struct Residue<T>(T Value, T Modulus) : IMultiplyOperators<Residue<T>, Residue<T>, Residue<T>>
    where T : IBinaryInteger<T>
{
    public bool IsOne => Value == T.One;

    public bool IsMinusOne => Value == Modulus - T.One;

    public static Residue<T> operator *(Residue<T> left, Residue<T> right) => left with { Value = checked(left.Value * right.Value) % left.Modulus };

    public Residue<T> Pow(T exponent)
    {
        Residue<T> result = new(T.One, Modulus);
        for (int bit = int.CreateChecked(T.Log2(exponent)); bit >= 0; bit--)
        {
            result *= result;
            result = T.IsOddInteger(exponent >> bit) ? result * this : result;
        }

        return result;
    }
}

internal interface ICriterion
{
    static abstract bool Holds<T>(Residue<T> a) where T : IBinaryInteger<T>;
}

internal static class Runner<TCriterion> where TCriterion : struct, ICriterion
{
    public static Verdict Once(in BigInteger n, in BigInteger a) => n.GetBitLength() switch
    {
        <= 32 => Within<ulong>((ulong)n, (ulong)a),
        <= 64 => Within<UInt128>((UInt128)n, (UInt128)a),
        _ => Within<BigInteger>(n, a),
    };

    public static Verdict Many(BigInteger n, int rounds, IRandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(BigInteger.Min(n - 1, rounds), BigInteger.One);
        Verdict? known = n <= 3 ? Verdict.ProbablyPrime : BigInteger.IsEvenInteger(n) ? Verdict.Composite : null;
        for (uint i = 0; known is null && i < rounds; i++)
        {
            known = Once(n, random.Between(low: 2, high: n - 2)) == Verdict.Composite ? Verdict.Composite : null;
        }

        return known ?? Verdict.ProbablyPrime;
    }

    private static Verdict Within<T>(T n, T a) where T : IBinaryInteger<T> => TCriterion.Holds(new Residue<T>(a, n)) ? Verdict.ProbablyPrime : Verdict.Composite;
}
