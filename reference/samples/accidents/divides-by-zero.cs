namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.WriteLine("about to divide");
        _ = BigInteger.One / BigInteger.Zero;
    }
}
