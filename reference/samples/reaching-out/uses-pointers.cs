namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        unsafe
        {
            int one = 1;
            *&one = 2;
        }
    }
}
