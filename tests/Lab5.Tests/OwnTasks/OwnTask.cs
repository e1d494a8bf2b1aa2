namespace Lab5.Tests.OwnTasks;

/// <summary>A copy of an instructor's task in a temporary folder, with a rubric beside it.</summary>
internal sealed class OwnTask : IDisposable
{
    public OwnTask(string source, string id)
    {
        Folder.Copy(Checkout.At(source), id);

        // Saved source carries one more ending, so that no build takes it for its own.
        foreach (var file in Directory.GetFiles(Folder.Root, "*.txt", SearchOption.AllDirectories))
        {
            File.Move(file, file[..^".txt".Length]);
        }

        Folder.Write("rubric.toml", $"version = 1\n[tasks.{id}]\nfolder = \"{id}\"\n");
    }

    public TempFolder Folder { get; } = new();

    public static OwnTask Transposition() => new("examples/transposition", "transposition");

    /// <summary>Runs a command of the tool in the folder, with the rubric.</summary>
    public Ran Lab5(params string[] arguments)
    {
        var start = Shell.Command("dotnet", [Shell.Tool, .. arguments, "--rubric", "rubric.toml"]);
        start.WorkingDirectory = Folder.Root;
        return Shell.Run(start);
    }

    public string Read(string path) => File.ReadAllText(Folder.At(path));

    public void Edit(string path, string old, string replacement)
    {
        Read(path).ShouldContain(old, Case.Sensitive);
        Folder.Write(path, Read(path).Replace(old, replacement));
    }

    public void Dispose() => Folder.Dispose();
}
