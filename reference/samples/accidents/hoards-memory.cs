namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        while (true)
        {
            Hoard.Add(new byte[50_000_000]);
        }
    }

    private static List<byte[]> Hoard { get; } = [];
}
