using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Classroom.Results;

/// <summary>The <c>--out</c> folder of a run, which is this run's alone until it is disposed.</summary>
internal sealed class ClassFolder : IDisposable
{
    public const string Grades = "grades.csv";
    public const string Index = "index.html";
    public const string FilledWorksheet = "worksheet.csv";

    private const string ManifestName = "lab5-class.json";
    private const string LockName = ".lab5-lock";

    /// <summary>What a run that was killed at once, or a file manager, leaves in an empty folder.</summary>
    private static readonly string[] Leftovers = [LockName, ManifestName + WholeFile.Unfinished, ".DS_Store", "desktop.ini", "Thumbs.db"];

    private readonly string path;
    private readonly FileStream held;
    private readonly Lazy<bool> summariesWithdrawn;

    private ClassFolder(string path, FileStream held)
    {
        (this.path, this.held) = (path, held);
        summariesWithdrawn = new(() =>
        {
            Array.ForEach([Grades, Index, FilledWorksheet], name => Delete(At(name)));
            return true;
        });
    }

    public static bool IsOne(string path) => File.Exists(Path.Combine(path, ManifestName));

    /// <exception cref="InputException">The folder is not that of a class, or its record is damaged.</exception>
    public static Manifest ManifestOf(string path) => IsOne(path)
        ? Manifest.Read(Path.Combine(path, ManifestName))
        : throw new InputException(Directory.Exists(path) ? $"'{path}' was not written by lab5 class: it has no {ManifestName}." : $"There is no folder '{path}'.");

    /// <summary>Takes the folder for these students, and removes the results of those who have left the class.</summary>
    /// <exception cref="InputException">The folder holds something else, is in use, or cannot be written to.</exception>
    public static ClassFolder Begin(string path, Manifest planned)
    {
        var folder = new ClassFolder(path, Hold(path));
        try
        {
            IEnumerable<Student> earlier = IsOne(path) ? StudentsOf(ManifestOf(path), planned, path) : [];
            foreach (Student gone in earlier.ExceptBy(planned.Students.Select(entry => entry.Student.Key), student => student.Key))
            {
                folder.Forget(gone);
            }

            folder.Record(planned with { Finished = false, Students = [.. planned.Students.Select(entry => new Entry(entry.Student))] });
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    public static void Delete(string file)
    {
        try
        {
            if (File.Exists(file))
            {
                File.Delete(file);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot remove the outdated '{file}': {error.Message}", error);
        }
    }

    public string At(string name) => Path.Combine(path, name);

    public StudentFiles Of(Student student) => new(path, student.Key);

    /// <summary>The student's files, to be changed. The old grades go first, so that a run that stops leaves none to upload by mistake.</summary>
    public StudentFiles ToChange(Student student)
    {
        _ = summariesWithdrawn.Value;
        return Of(student);
    }

    public void Forget(Student student)
    {
        if (Of(student).Exist)
        {
            ToChange(student).Delete();
        }
    }

    public void Record(Manifest manifest) => WholeFile.Write(At(ManifestName), manifest.ToJson());

    public void Dispose() => held.Dispose();

    private static Student[] StudentsOf(Manifest found, Manifest planned, string path)
    {
        if (found.Shard != planned.Shard && planned.Shard != Shard.Whole)
        {
            string what = found.Shard == Shard.Whole ? "a whole class" : $"shard {found.Shard}";
            throw new InputException($"'{path}' holds {what}, which shard {planned.Shard} would overwrite. Give each shard its own --out folder.");
        }

        // One late student can deal a shard a wholly new hand, so only whole classes are compared.
        Student[] students = [.. found.Students.Select(entry => entry.Student)];
        return planned.Shard != Shard.Whole || students.Length == 0 || students.IntersectBy(planned.Students.Select(entry => entry.Student.Key), student => student.Key).Any()
            ? students
            : throw new InputException($"'{path}' holds the results of another class: no student is in both. Give another --out folder.");
    }

    /// <summary>The system lets go of the lock when the process ends, however it ends.</summary>
    private static FileStream Hold(string path)
    {
        try
        {
            if (File.Exists(path))
            {
                throw new InputException($"--out must be a folder, and '{path}' is a file.");
            }

            if (IsOne(path))
            {
                // Not even the lock goes into a folder whose record cannot be read.
                _ = ManifestOf(path);
            }
            else if (Directory.CreateDirectory(path).EnumerateFileSystemInfos().Select(item => item.Name).Except(Leftovers).Min(StringComparer.Ordinal) is { } other)
            {
                throw new InputException($"'{path}' holds something else, such as '{other}', and is left as it is. Give a new or empty --out folder.");
            }

            return new FileStream(Path.Combine(path, LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                error is IOException && File.Exists(Path.Combine(path, LockName))
                    ? $"Another run of lab5 is writing to '{path}'. Wait for it, or give another --out folder."
                    : $"Cannot write to '{path}': {error.Message}",
                error);
        }
    }
}
