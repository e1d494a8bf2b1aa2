namespace Lab5.Course.Mathematics;

/// <summary>What a task forbids when its point is to reduce a number without dividing.</summary>
public static class Division
{
    /// <summary>Generic code reaches the same operations through the three interfaces.</summary>
    public static IReadOnlyList<string> Members { get; } =
    [
        "System.Numerics.BigInteger.op_Division",
        "System.Numerics.BigInteger.op_Modulus",
        "System.Numerics.BigInteger.Divide",
        "System.Numerics.BigInteger.Remainder",
        "System.Numerics.BigInteger.DivRem",
        "System.Numerics.BigInteger.ModPow",
        "System.Numerics.IDivisionOperators",
        "System.Numerics.IModulusOperators",
        "System.Numerics.IBinaryInteger.DivRem",
    ];
}
