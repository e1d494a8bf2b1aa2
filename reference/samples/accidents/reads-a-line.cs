namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        try
        {
            Console.ReadLine();
        }
        catch
        {
        }
    }
}
