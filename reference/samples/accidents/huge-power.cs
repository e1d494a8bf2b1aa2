namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = BigInteger.Pow(uint.MaxValue, 3_000_000);
    }
}
