namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        System.Diagnostics.Process.Start("/bin/sh", ["-c", "echo x > '@FOLDER@/left-behind.txt'"]).WaitForExit();
        throw new InvalidOperationException("reached");
    }
}
