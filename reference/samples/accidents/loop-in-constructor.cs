namespace Lab5.Solution;

public sealed partial class Fermat
{
    public Fermat()
    {
        while (true)
        {
        }
    }
}
