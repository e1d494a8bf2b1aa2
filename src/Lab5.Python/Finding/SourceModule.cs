using Lab5.Grading.Submissions;

namespace Lab5.Python.Finding;

/// <summary>A file, or all the cells of a notebook.</summary>
/// <param name="Path">Without its ending.</param>
/// <param name="Parts">The places of the file, or of the cells in order, among the submission's files.</param>
internal sealed record SourceModule(string Path, IReadOnlyList<int> Parts)
{
    public static List<SourceModule> Of(IReadOnlyList<SourceFile> files) =>
    [
        .. from part in Enumerable.Range(0, files.Count)
           group part by PythonFiles.FileOf(files[part].Path) into file

           // An import takes the first module of its name, and Python would take the .py file.
           orderby PythonFiles.IsNotebook(file.Key)
           select new SourceModule(file.Key[..file.Key.LastIndexOf('.')], [.. file]),
    ];
}
