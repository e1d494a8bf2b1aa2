namespace Lab5.Course.Mathematics;

/// <summary>The extended Euclidean algorithm as a table.</summary>
public static class Euclid
{
    /// <summary>Each row has R = a·X + b·Y. The last has R = 0, and the one before it the gcd.</summary>
    public static List<(BigInteger R, BigInteger X, BigInteger Y)> Rows(BigInteger a, BigInteger b)
    {
        List<(BigInteger R, BigInteger X, BigInteger Y)> rows = [(a, 1, 0), (b, 0, 1)];
        while (rows is [.., var upper, { R.IsZero: false } lower])
        {
            BigInteger q = upper.R / lower.R;
            rows.Add((upper.R - (q * lower.R), upper.X - (q * lower.X), upper.Y - (q * lower.Y)));
        }

        return rows;
    }

    /// <summary>For an a coprime to n.</summary>
    public static BigInteger Inverse(BigInteger a, BigInteger n) =>
        Arithmetic.Mod(Rows(Arithmetic.Mod(a, n), n)[^2].X, n);
}
