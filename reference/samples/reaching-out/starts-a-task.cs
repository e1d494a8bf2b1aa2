namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Task.Run(() => 1).Wait();
    }
}
