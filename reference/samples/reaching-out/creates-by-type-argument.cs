namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = Make<System.Diagnostics.Process>();
    }

    private static T Make<T>()
        where T : new() => new();
}
