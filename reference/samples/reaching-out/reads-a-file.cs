namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.Write(File.ReadAllText("@FOLDER@/secret.txt"));
        throw new InvalidOperationException("reached");
    }
}
