namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = BigInteger.Pow(3, 200_000_000);
    }
}
