namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Thread.Sleep(Timeout.Infinite);
    }
}
