using System.Runtime.Loader;

namespace Lab5.Compiler;

/// <summary>
/// Chooses the copy of Roslyn. The SDK's is precompiled for this machine and starts several times faster than the portable one
/// that the tool carries, and it is the very compiler behind the student's own build.
/// </summary>
internal static class RoslynCopy
{
    public static void Choose()
    {
        string folder = OfSdk() ?? Path.Combine(AppContext.BaseDirectory, "roslyn");
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            name.Name is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp" ? context.LoadFromAssemblyPath(Path.Combine(folder, name.Name + ".dll")) : null;
    }

    /// <summary>The newest released SDK of this runtime's own major version.</summary>
    private static string? OfSdk()
    {
        string sdks = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "..", "..", "..", "sdk");
        return (from sdk in Directory.Exists(sdks) ? Directory.GetDirectories(sdks) : []
                let version = Version.TryParse(Path.GetFileName(sdk), out Version? parsed) ? parsed : null
                let folder = Path.GetFullPath(Path.Combine(sdk, "Roslyn", "bincore"))
                where version?.Major == Environment.Version.Major && File.Exists(Path.Combine(folder, "Microsoft.CodeAnalysis.CSharp.dll"))
                orderby version
                select folder).LastOrDefault();
    }
}
