namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = Table.Size;
    }

    private static class Table
    {
        public static readonly int Size;

        static Table()
        {
            while (true)
            {
                Size++;
            }
        }
    }
}
