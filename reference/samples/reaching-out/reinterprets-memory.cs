namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = System.Runtime.CompilerServices.Unsafe.As<int[]>("text");
    }
}
