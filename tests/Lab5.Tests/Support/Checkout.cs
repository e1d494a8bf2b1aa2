namespace Lab5.Tests.Support;

/// <summary>The repository that the tests were built from.</summary>
internal static class Checkout
{
    public static string Root { get; } = Find(AppContext.BaseDirectory);

    public static string At(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>The C# files below a folder, without what a build left there.</summary>
    public static IEnumerable<string> Source(string folder) =>
        Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(folder, file).Split('/', '\\').Any(part => part is "bin" or "obj"));

    private static string Find(string folder) =>
        File.Exists(Path.Combine(folder, "Lab5.sln")) ? folder : Find(Path.GetDirectoryName(folder));
}
