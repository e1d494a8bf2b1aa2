using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Packages;

/// <summary>Loads an instructor's compiled task into this process. From here on its code runs as ours does.</summary>
internal static class PackageLoader
{
    /// <summary>Opens the folder of a compiled task, as a kit or a bundle has it.</summary>
    /// <exception cref="InputException">The folder holds no such task.</exception>
    public static LabTask Open(string folder) => PackageFolder.IsAt(folder)
        ? Load(PackageFolder.Read(folder))
        : throw new InputException($"The task in '{folder}' is not compiled. Make a kit of it with 'lab5 kit'.");

    /// <exception cref="InputException">The package has no task or several, or a file of texts is wrong.</exception>
    public static LabTask Load(TaskPackage package)
    {
        // A context of its own lets two folders, or two states of one, use the same names.
        var context = new TaskContext(package);
        if (package.ContractLibrary is { } contract)
        {
            context.LoadFromStream(new MemoryStream(contract));
        }

        Assembly assembly = context.LoadFromStream(
            new MemoryStream(package.Files[TaskPackage.TaskFile]),
            new MemoryStream(package.Files[TaskPackage.SymbolsFile]));
        AddTexts(package);
        LabTask task = Construct(assembly, package);
        task.Package = package;
        return task;
    }

    /// <summary>Says where in an instructor's task an exception arose. Null if it passed through none.</summary>
    public static string? Describe(Exception error)
    {
        if (error.InnerException is { } inner && Describe(inner) is { } deeper)
        {
            return deeper;
        }

        string text = error is GraderFaultException ? error.Message : $"{error.GetType().Name}: {error.Message}";
        return (from frame in new StackTrace(error, fNeedFileInfo: true).GetFrames()
                let package = PackageOf(frame)
                where package is not null && frame.GetFileLineNumber() > 0
                let file = Path.Combine(package.Folder ?? package.Id, frame.GetFileName()!)
                select $"{file}:{frame.GetFileLineNumber()}: {text}").FirstOrDefault();
    }

    private static TaskPackage? PackageOf(StackFrame frame) =>
        frame.GetMethod()?.Module.Assembly is { } assembly
            ? (AssemblyLoadContext.GetLoadContext(assembly) as TaskContext)?.Package
            : null;

    private static LabTask Construct(Assembly assembly, TaskPackage package)
    {
        Type[] tasks = [.. assembly.GetTypes().Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(LabTask)))];
        if (tasks is not [var only] || only.GetConstructor([]) is not { } constructor)
        {
            throw new InputException(
                $"'{package.Folder}' needs exactly one class that derives from LabTask, "
                + "and that class needs a public constructor that takes nothing.");
        }

        return (LabTask)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, [], null);
    }

    private static void AddTexts(TaskPackage package)
    {
        foreach ((string name, byte[] bytes) in package.Files)
        {
            if (name.Split('.') is [var id, var language, "toml"])
            {
                string path = Path.Combine(package.Folder ?? "", name);
                Words.Add(id, language, TomlValue.Parse(SavedText.Decode(bytes), path));
            }
        }
    }

    private sealed class TaskContext(TaskPackage package) : AssemblyLoadContext(package.Id)
    {
        public TaskPackage Package => package;
    }
}
