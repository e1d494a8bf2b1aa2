namespace Lab5.Tests.Reference;

/// <summary>Answers found by trying every case, which the reference's algorithms must agree with.</summary>
internal static class Definitions
{
    public static int LegendreSymbol(int a, int p)
    {
        var isSquare = Enumerable.Range(1, p).Any(x => ((x * x) - a) % p == 0);
        return (a % p, isSquare) switch
        {
            (0, _) => 0,
            (_, true) => 1,
            _ => -1,
        };
    }
}
