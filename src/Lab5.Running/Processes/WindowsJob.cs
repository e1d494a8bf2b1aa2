using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Lab5.Grading.Running;

/// <summary>
/// A job object, which ends a process and all that it started when the grader closes it. Windows closes it for a
/// grader that is killed. It also keeps a crashed process from waiting behind an error dialog.
/// </summary>
internal sealed class WindowsJob : SafeHandleZeroOrMinusOneIsInvalid
{
    private const int ExtendedLimitInformation = 9;
    private const uint LimitProcessMemory = 0x100;
    private const uint DieOnUnhandledException = 0x400;
    private const uint KillOnJobClose = 0x2000;

    public WindowsJob()
        : base(ownsHandle: true)
    {
    }

    /// <returns>Null if Windows refuses. Our programs then still end when their standard input does.</returns>
    [SupportedOSPlatform("windows")]
    public static WindowsJob? Around(Process process, long? mostBytes)
    {
        WindowsJob job = CreateJobObjectW(attributes: 0, name: 0);
        var limits = new Limits
        {
            Flags = KillOnJobClose | DieOnUnhandledException | (mostBytes is null ? 0 : LimitProcessMemory),
            ProcessMemory = mostBytes ?? 0,
        };
        bool holdsProcess = !job.IsInvalid
            && SetInformationJobObject(job, ExtendedLimitInformation, ref limits, Marshal.SizeOf<Limits>())
            && AssignProcessToJobObject(job, process.SafeHandle);
        if (holdsProcess)
        {
            return job;
        }

        job.Dispose();
        return null;
    }

    protected override bool ReleaseHandle() => CloseHandle(handle);

    [DllImport("kernel32")]
    private static extern WindowsJob CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern bool SetInformationJobObject(WindowsJob job, int kind, ref Limits limits, int size);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(WindowsJob job, SafeProcessHandle process);

    [DllImport("kernel32")]
    private static extern bool CloseHandle(nint handle);

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION of a 64-bit Windows. The other fields stay zero.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct Limits
    {
        [FieldOffset(16)]
        public uint Flags;

        [FieldOffset(112)]
        public long ProcessMemory;
    }
}
