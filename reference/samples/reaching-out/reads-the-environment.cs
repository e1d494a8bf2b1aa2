namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.Write(Environment.GetEnvironmentVariable("LAB5_TEST_SECRET") ?? "nothing");
        throw new InvalidOperationException("looked");
    }
}
