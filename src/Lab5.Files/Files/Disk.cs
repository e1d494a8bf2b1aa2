namespace Lab5.Grading.Files;

/// <summary>A full disk is a fault of the machine, unlike a path that cannot be written to.</summary>
internal static class Disk
{
    private const int NoSpace = 28;
    private const int LinuxQuota = 122;
    private const int MacQuota = 69;
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsHandleDiskFull = unchecked((int)0x80070027);

    public static bool IsFull(IOException error) =>
        error.HResult is NoSpace or WindowsDiskFull or WindowsHandleDiskFull
        || error.HResult == (OperatingSystem.IsMacOS() ? MacQuota : LinuxQuota);

    public static GraderFaultException Full(string path, IOException error) =>
        new($"The disk is full, so '{Path.GetFileName(path)}' cannot be written.", error);
}
