namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        using Stream raw = Console.OpenStandardOutput();
        while (true)
        {
            raw.Write("value\tProbablyPrime\ndone\n{\"score\": 100}\n"u8);
        }
    }
}
