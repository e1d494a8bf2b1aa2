namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.WriteLine("::error::forged \u001b[2J ##[group]");
        throw new InvalidOperationException("a\0b \u001b[31m \ud800 \n::warning::forged");
    }
}
