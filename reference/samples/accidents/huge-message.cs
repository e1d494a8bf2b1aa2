namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        throw new InvalidOperationException(new string('x', 20_000_000));
    }
}
