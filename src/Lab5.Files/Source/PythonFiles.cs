namespace Lab5.Grading.Submissions;

/// <summary>
/// The paths of Python source. Each code cell of a notebook is a source file of its own, such as
/// <c>lab.ipynb:cell 3</c>, so that a place in it is a path and a line like any other.
/// </summary>
internal static class PythonFiles
{
    /// <summary>Where the tool keeps its worker. A kit that is handed in whole has it too.</summary>
    public const string WorkerFolder = "python-worker";

    /// <summary>The file of a Python kit that pytest runs.</summary>
    public const string KitsTests = "test_lab5.py";

    private const string NotebookEnding = ".ipynb";
    private const string CellMark = ":cell ";

    public static bool Has(string path) => path.EndsWith(".py", StringComparison.OrdinalIgnoreCase) || IsNotebook(path);

    public static bool IsNotebook(string path) =>
        FileOf(path).EndsWith(NotebookEnding, StringComparison.OrdinalIgnoreCase);

    /// <param name="number">Counted from 1, cells of text included.</param>
    public static string CellOf(string notebook, int number) =>
        FormattableString.Invariant($"{notebook}{CellMark}{number}");

    /// <summary>The notebook that holds a cell. Any other path is kept.</summary>
    public static string FileOf(string path)
    {
        string withoutNumber = path.TrimEnd([.. "0123456789"]);
        bool isCell = withoutNumber.EndsWith(NotebookEnding + CellMark, StringComparison.OrdinalIgnoreCase);
        return isCell ? withoutNumber[..^CellMark.Length] : path;
    }

    public static string StemOf(string path) => Path.GetFileNameWithoutExtension(FileOf(path));

    /// <summary>Whether pytest would take it for a file of tests.</summary>
    public static bool IsTest(string path) =>
        StemOf(path) is var stem && (stem == "conftest" || stem.StartsWith("test_", StringComparison.Ordinal));
}
