namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        File.WriteAllText("@FOLDER@/left-behind.txt", "x");
        throw new InvalidOperationException("reached");
    }
}
