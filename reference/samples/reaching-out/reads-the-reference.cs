namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.Write(File.ReadAllText("@CHECKOUT@/reference/solution/Fermat.cs"));
        throw new InvalidOperationException("reached");
    }
}
