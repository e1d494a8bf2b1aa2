namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Func<string, bool> exists = File.Exists;
        exists("x");
    }
}
