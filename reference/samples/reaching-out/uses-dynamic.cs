namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        dynamic one = 1;
        one.ToString();
    }
}
