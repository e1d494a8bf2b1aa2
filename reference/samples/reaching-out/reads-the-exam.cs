namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.Write(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Lab5.Course.dll")).Length);
        throw new InvalidOperationException("reached");
    }
}
