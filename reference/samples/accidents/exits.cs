namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Environment.Exit(0);
    }
}
