namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        try
        {
            File.Exists("x");
        }
        catch
        {
        }
    }
}
