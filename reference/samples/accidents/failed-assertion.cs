namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        System.Diagnostics.Debug.Assert(false);
    }
}
