using System.Text.RegularExpressions;

namespace Lab5.Grading.Files;

/// <summary>What lab5 writes on one system is often opened on Windows.</summary>
internal static partial class WindowsNames
{
    /// <summary>Windows takes a file of such a name for a device, whatever its ending.</summary>
    public static bool IsDevice(string nameWithoutEnding) => Device().IsMatch(nameWithoutEnding);

    [GeneratedRegex("^(CON|PRN|AUX|NUL|(COM|LPT)[0-9])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();
}
