namespace Lab5.Tests.Support;

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("lab5-test-").FullName;

    public string At(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(relative)));
        File.WriteAllBytes(At(relative), bytes);
        return At(relative);
    }

    /// <summary>Copies a folder in, without what a build left there.</summary>
    public string Copy(string source, string relative)
    {
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            var inner = Path.GetRelativePath(source, file);
            if (!inner.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            {
                Write(Path.Combine(relative, inner), File.ReadAllBytes(file));
            }
        }

        return At(relative);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
