namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = Enumerable.Range(0, 9).AsParallel().Sum();
    }
}
