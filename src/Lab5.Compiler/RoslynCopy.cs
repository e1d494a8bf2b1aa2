using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Lab5.Compiler;

/// <summary>
/// Chooses the copy of Roslyn. The SDK's is precompiled, so it starts several times faster than the portable one
/// that the tool carries, and it is the very compiler behind the student's own build. A standalone build has
/// no SDK, and carries a precompiled copy.
/// </summary>
internal static class RoslynCopy
{
    public static void Choose()
    {
        string folder = OfSdk() ?? OfStandaloneBuild() ?? Path.Combine(AppContext.BaseDirectory, "roslyn");
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            IsRoslyn(name.Name) ? context.LoadFromAssemblyPath(Path.Combine(folder, name.Name + ".dll")) : null;
    }

    private static bool IsRoslyn(string? assembly) =>
        assembly is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp";

    private static string? OfStandaloneBuild()
    {
        string system = RuntimeInformation.RuntimeIdentifier;
        string folder = Path.Combine(AppContext.BaseDirectory, "runtimes", system, "roslyn");
        return Directory.Exists(folder) ? folder : null;
    }

    /// <summary>The newest released SDK of this runtime's own major version.</summary>
    private static string? OfSdk()
    {
        string sdks = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "..", "..", "..", "sdk");
        return (from sdk in Directory.Exists(sdks) ? Directory.GetDirectories(sdks) : []
                let version = Version.TryParse(Path.GetFileName(sdk), out Version? parsed) ? parsed : null
                let folder = Path.GetFullPath(Path.Combine(sdk, "Roslyn", "bincore"))
                where version?.Major == Environment.Version.Major
                where File.Exists(Path.Combine(folder, "Microsoft.CodeAnalysis.CSharp.dll"))
                orderby version
                select folder).LastOrDefault();
    }
}
