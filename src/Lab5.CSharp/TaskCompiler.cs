using Lab5.Compiler;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Has the source of an instructor's task compiled.</summary>
internal static class TaskCompiler
{
    private const int Seconds = 120;
    private const int ErrorsShown = 10;

    /// <returns>The assemblies, by their names in a <see cref="TaskPackage"/>.</returns>
    /// <exception cref="InputException">The source does not compile.</exception>
    public static Dictionary<string, byte[]> Compile(
        CompilerProcess compiler, string id, string folder, IReadOnlyList<SourceFile> source)
    {
        string contract = TaskPackage.ContractName(id);
        CodeFile[] code = [.. source.Select(file => new CodeFile(file.Path, file.Text))];
        var request = new TaskRequest(code, contract, $"Lab5.Task.{id}", Installation.Folder, Seconds);
        CompiledTask compiled = compiler.Ask<CompiledTask>(request, CancellationToken.None)
            ?? throw new InputException($"The source in '{folder}' is too large or too deep for the compiler.");
        if (compiled.Task is not { } task)
        {
            IEnumerable<string> errors = compiled.Errors.Take(ErrorsShown)
                .Select(error => $"{Path.Combine(folder, error.Place.File)}:{error.Place.Line}: {error.Text}");
            throw new InputException(string.Join('\n', errors));
        }

        Dictionary<string, byte[]> files = new()
        {
            [TaskPackage.TaskFile] = task.Assembly,
            [TaskPackage.SymbolsFile] = task.Symbols,
        };
        if (compiled.Contract is { } library)
        {
            files[$"{contract}.dll"] = library.Assembly;
            files[$"{contract}.xml"] = library.Comments;
        }

        return files;
    }
}
