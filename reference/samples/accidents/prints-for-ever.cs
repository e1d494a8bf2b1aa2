namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        while (true)
        {
            Console.WriteLine("still here");
        }
    }
}
