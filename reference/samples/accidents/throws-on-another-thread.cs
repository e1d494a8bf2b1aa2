namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        var thread = new Thread(() => throw new InvalidOperationException());
        thread.Start();
        thread.Join();
    }
}
