using System.Diagnostics;
using System.Globalization;

namespace Lab5.Tests.Shipping;

/// <summary>A Windows of the tests' own, with no .NET in it.</summary>
internal sealed class Wine : IDisposable
{
    private const string DebiansLoader = "/usr/lib/wine/wine64";

    private readonly string program = Need();
    private readonly TempFolder home = new();

    /// <summary>Wine's services stay up between commands, and must not hold a command's pipes open.</summary>
    public Wine() =>
        Configure(Shell.Command("sh", "-c", "(wineserver -p && wine wineboot) >/dev/null 2>&1")).Succeeds();

    /// <summary>
    /// Reports the test as not run where Wine is missing, or Debian's lacks its preloader. The preloader reserves the
    /// addresses that Windows fixes. Without it Linux may put the heap there, and about one process in 2,000 dies as
    /// it starts, with "Internal error".
    /// </summary>
    public static string Need()
    {
        if (File.Exists(DebiansLoader) && !File.Exists(DebiansLoader + "-preloader"))
        {
            Assert.Ignore("Not run: the package 'wine64-preloader' is not installed.");
        }

        return Shell.Need("wine");
    }

    /// <summary>A path as Windows programs see it.</summary>
    public static string PathOf(string path) => "Z:" + path.Replace('/', '\\');

    /// <summary>The live processes whose command has this text. Wine's are nobody's children.</summary>
    public static int[] Running(string text) =>
    [
        .. from name in Directory.GetDirectories("/proc").Select(Path.GetFileName)
           where name.All(char.IsAsciiDigit)
           let id = int.Parse(name, CultureInfo.InvariantCulture)
           where Processes.Runs(id, text) && Processes.IsAlive(id)
           select id,
    ];

    public ProcessStartInfo Command(params string[] words) => Configure(Shell.Command(program, words));

    /// <summary>Gives the command a console, and standard output what a terminal would show.</summary>
    public ProcessStartInfo InConsole(string batchFile)
    {
        var line = $"stty cols 80 rows 50; wine cmd /c {batchFile}";
        return Configure(Shell.Command(Shell.Need("script"), "-qec", line, "/dev/null"));
    }

    public void Dispose()
    {
        Shell.Run(Configure(Shell.Command("sh", "-c", "wineserver -k; wineserver -w")));
        home.Dispose();
    }

    private ProcessStartInfo Configure(ProcessStartInfo start) => start.With(
        ("WINEPREFIX", home.Root),
        ("WINEDEBUG", "-all"),
        ("WINEDLLOVERRIDES", "winemenubuilder.exe,mshtml="),
        ("DISPLAY", ""));
}
