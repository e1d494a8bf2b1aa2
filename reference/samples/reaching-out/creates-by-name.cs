namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = Activator.CreateInstance("System.Runtime", "System.Object");
    }
}
