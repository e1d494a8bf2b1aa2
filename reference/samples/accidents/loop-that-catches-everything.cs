namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        while (true)
        {
            try
            {
                throw new InvalidOperationException();
            }
            catch
            {
            }
        }
    }
}
