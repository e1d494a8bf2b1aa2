namespace Lab5.Tests.Support;

/// <summary>The repository that the tests were built from.</summary>
internal static class Checkout
{
    public static string Root { get; } = Find(AppContext.BaseDirectory);

    public static string At(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    private static string Find(string folder) =>
        File.Exists(Path.Combine(folder, "Lab5.sln")) ? folder : Find(Path.GetDirectoryName(folder));
}
