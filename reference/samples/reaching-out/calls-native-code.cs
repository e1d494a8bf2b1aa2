namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = getpid();
    }

    [System.Runtime.InteropServices.DllImport("libc")]
    private static extern int getpid();
}
