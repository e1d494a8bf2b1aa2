namespace Lab5.Course.Mathematics;

/// <summary>
/// With n − 1 = 2^s·r, the numbers a^r, a^2r, …, a^(n−1) modulo an odd n. All three tests read their verdict from it:
/// Fermat from the last, Solovay–Strassen from the one before, Miller–Rabin from the way that it arrives.
/// </summary>
public sealed class Chain
{
    public Chain(BigInteger n, BigInteger a)
    {
        (N, A) = (n, a);
        (S, R) = Arithmetic.SplitTwos(n - 1);
        var squares = new BigInteger[S + 1];
        squares[0] = BigInteger.ModPow(a, R, n);
        for (int j = 1; j <= S; j++)
        {
            squares[j] = squares[j - 1] * squares[j - 1] % n;
        }

        Squares = squares;
    }

    public BigInteger N { get; }

    public BigInteger A { get; }

    public int S { get; }

    public BigInteger R { get; }

    /// <summary>Item j is a^(r·2^j), for j from 0 to s.</summary>
    public IReadOnlyList<BigInteger> Squares { get; }

    public int Symbol => Arithmetic.JacobiSymbol(A, N);

    public bool IsFermatPass => Squares[S].IsOne;

    public bool IsEulerPass => IsFermatPass && Squares[S - 1] == Arithmetic.Mod(Symbol, N);

    public bool IsStrongPass => Squares[0].IsOne || Squares.Take(S).Contains(N - 1);

    /// <summary>The place of the first 1 or n − 1, or s + 1 if there is none.</summary>
    public int Settles => Squares.TakeWhile(y => !y.IsOne && y != N - 1).Count();

    /// <summary>A square root of 1 other than ±1, which gives away a factor.</summary>
    public BigInteger? OddRoot => IsFermatPass && !IsStrongPass ? Squares[Settles - 1] : null;
}
