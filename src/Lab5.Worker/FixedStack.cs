using System.Runtime.InteropServices;

namespace Lab5.Worker;

/// <summary>
/// A thread with a stack of a given size. Windows keeps room below a stack in which the runtime reports an overflow.
/// Wine keeps too little and ends the thread in silence, so there the room is made here.
/// </summary>
internal static class FixedStack
{
    private const int Room = 256 << 10;
    private const int Page = 4096;
    private const uint WritableGuardPage = 0x104;

    private static bool IsWine => OperatingSystem.IsWindows()
        && NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll"), "wine_get_version", out _);

    public static Thread ThreadFor(ThreadStart work, int bytes)
    {
        return IsWine ? new Thread(WorkWithRoom, bytes + Room) : new Thread(work, bytes);

        void WorkWithRoom()
        {
            int room = Room;
            SetThreadStackGuarantee(ref room);
            GetCurrentThreadStackLimits(out nint bottom, out _);
            VirtualProtect(bottom + Room, Page, WritableGuardPage, out _);
            work();
        }
    }

    [DllImport("kernel32")]
    private static extern bool SetThreadStackGuarantee(ref int bytes);

    [DllImport("kernel32")]
    private static extern void GetCurrentThreadStackLimits(out nint bottom, out nint top);

    [DllImport("kernel32")]
    private static extern bool VirtualProtect(nint address, nint bytes, uint protection, out uint before);
}
