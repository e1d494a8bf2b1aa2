namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = typeof(Verdict).Assembly.GetTypes();
    }
}
