using Lab5.Classroom.Students;
using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Classroom.Results;

/// <summary>The <c>--out</c> folder of a run, which is this run's alone until it is disposed.</summary>
internal sealed class ClassFolder : IDisposable
{
    public const string Index = "index.html";
    public const string Grades = "grades.csv";
    public const string Worksheet = "worksheet.csv";
    public const string Feedback = "feedback.zip";
    public const string Comments = "comments.csv";
    public const string Similar = "similar.csv";

    private const string ManifestName = "lab5-class.json";
    private const string LockName = ".lab5-lock";

    /// <summary>What a run that was killed at once, or a file manager, leaves in an empty folder.</summary>
    private static readonly string[] Leftovers =
        [LockName, ManifestName + WholeFile.Unfinished, ".DS_Store", "desktop.ini", "Thumbs.db"];

    private readonly string path;
    private readonly FileStream lockFile;
    private readonly Lock removing = new();
    private bool classFilesRemoved;

    private ClassFolder(string path, FileStream lockFile) => (this.path, this.lockFile) = (path, lockFile);

    /// <summary>The files about the whole class, which are written last.</summary>
    public static IReadOnlyList<string> ClassFiles { get; } = [Index, Grades, Worksheet, Feedback, Comments, Similar];

    public static bool IsOne(string path) => File.Exists(Path.Combine(path, ManifestName));

    /// <exception cref="InputException">The folder is not that of a class, or its record is damaged.</exception>
    public static Manifest ManifestOf(string path)
    {
        if (IsOne(path))
        {
            return Manifest.Read(Path.Combine(path, ManifestName));
        }

        throw new InputException(Directory.Exists(path)
            ? $"'{path}' was not written by lab5 class: it has no {ManifestName}."
            : $"There is no folder '{path}'.");
    }

    /// <summary>Takes the folder for these students, and changes nothing in it yet.</summary>
    /// <exception cref="InputException">The folder holds something else, is in use, or is read-only.</exception>
    public static ClassFolder Take(string path, Manifest planned)
    {
        RefuseOtherContents(path, planned);
        return new ClassFolder(path, TakeLock(path));
    }

    /// <summary>Marks the folder as unfinished, and removes the results of those who have left the class.</summary>
    public void Begin(Manifest planned)
    {
        foreach (string name in ClassFiles)
        {
            OwnFile.RefuseIfOpen(At(name));
        }

        IReadOnlyList<Entry> earlier = IsOne(path) ? ManifestOf(path).Students : [];
        foreach (Entry gone in earlier.ExceptBy(KeysOf(planned), entry => entry.Student.Key))
        {
            Forget(gone.Student);
        }

        Entry[] withoutOutcomes = [.. planned.Students.Select(entry => new Entry(entry.Student))];
        Record(planned with { Finished = false, Students = withoutOutcomes });
    }

    public string At(string name) => Path.Combine(path, name);

    public StudentFiles Of(Student student) => new(path, student.Key);

    /// <summary>The old grades go before any result changes, so a run that stops leaves none to upload.</summary>
    public StudentFiles ToChange(Student student)
    {
        RemoveClassFiles();
        return Of(student);
    }

    public void RemoveClassFiles()
    {
        lock (removing)
        {
            foreach (string name in classFilesRemoved ? [] : ClassFiles)
            {
                OwnFile.Delete(At(name));
            }

            classFilesRemoved = true;
        }
    }

    public void Forget(Student student)
    {
        if (Of(student).Exist)
        {
            ToChange(student).Delete();
        }
    }

    public void Record(Manifest manifest) => WholeFile.Write(At(ManifestName), manifest.ToJson());

    public void Dispose() => lockFile.Dispose();

    private static IEnumerable<string> KeysOf(Manifest manifest) => manifest.Students.Select(one => one.Student.Key);

    private static void RefuseOtherContents(string path, Manifest planned)
    {
        if (File.Exists(path))
        {
            throw new InputException($"--out must be a folder, and '{path}' is a file.");
        }

        if (IsOne(path))
        {
            RefuseOtherClass(path, ManifestOf(path), planned);
        }
        else if (Writing(path, () => FirstForeignItem(path)) is { } other)
        {
            throw new InputException($"'{path}' holds something else, such as '{other}', and is left as it is. "
                + "Give a new or empty --out folder.");
        }
    }

    private static string? FirstForeignItem(string path) => Directory.CreateDirectory(path).EnumerateFileSystemInfos()
        .Select(item => item.Name).Except(Leftovers).Min(StringComparer.Ordinal);

    private static void RefuseOtherClass(string path, Manifest found, Manifest planned)
    {
        bool isWhole = planned.Shard == Shard.Whole;
        if (!isWhole && found.Shard != planned.Shard)
        {
            string what = found.Shard == Shard.Whole ? "a whole class" : $"shard {found.Shard}";
            throw new InputException($"'{path}' holds {what}, which shard {planned.Shard} would overwrite. "
                + "Give each shard its own --out folder.");
        }

        // One late student can move everyone to another shard, so only whole classes are compared.
        if (isWhole && found.Students.Count > 0 && !KeysOf(found).Intersect(KeysOf(planned)).Any())
        {
            throw new InputException(
                $"'{path}' holds the results of another class: no student is in both. Give another --out folder.");
        }
    }

    /// <summary>The system lets go of the lock when the process ends, however it ends.</summary>
    private static FileStream TakeLock(string path) => Writing(path, () =>
    {
        string file = Path.Combine(path, LockName);
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error) when (File.Exists(file))
        {
            throw new InputException(
                $"Another run of lab5 is writing to '{path}'. Wait for it, or give another --out folder.", error);
        }
    });

    private static T Writing<T>(string path, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (IOException error) when (Disk.IsFull(error))
        {
            throw Disk.Full(path, error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"Cannot write to '{path}': {error.Message}", error);
        }
    }
}
