namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        throw new Endless();
    }

    private sealed class Endless : ArgumentException
    {
        public override string Message
        {
            get
            {
                while (true)
                {
                }
            }
        }
    }
}
