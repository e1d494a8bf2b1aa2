using System.Collections.Concurrent;
using System.Text;
using Lab5.Classroom.Csv;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Grading.Files;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Outputs;

/// <summary>
/// The graded source for JPlag and Dolos: a folder for each student in <c>students</c>, the stubs in <c>base</c>,
/// and for each language the list of files that Dolos reads.
/// </summary>
internal sealed class SourceExport(string classFolder)
{
    public const string Name = "graded-source";

    private const string Students = "students";
    private const string Base = "base";

    private static readonly (string Ending, string List)[] Lists = [(".cs", "info.csv"), (".py", "info-python.csv")];

    private readonly ConcurrentDictionary<Student, string[]> written = [];
    private string[] stubs = [];

    /// <summary>The stubs that a run exported, for a merge, which has no rubric to make them from.</summary>
    public static IReadOnlyList<SourceFile> StubsIn(string classFolder)
    {
        string folder = Path.Combine(classFolder, Name, Base);
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];
        IEnumerable<string> source = files.Where(file => Path.GetExtension(file) is ".cs" or ".py");
        return [.. source.Select(file => new SourceFile(Path.GetFileName(file), SavedText.Read(file)))];
    }

    /// <summary>Writes the stubs, and removes the source of those who have left the class.</summary>
    public void Begin(IEnumerable<Student> students, IEnumerable<SourceFile> stubFiles)
    {
        stubs = WriteFolder(Base, stubFiles);
        HashSet<string> keys = [.. students.Select(student => student.Key)];
        string[] folders = Directory.Exists(At(Students)) ? Directory.GetDirectories(At(Students)) : [];
        foreach (string folder in folders.Where(folder => !keys.Contains(Path.GetFileName(folder))))
        {
            OwnFile.DeleteFolder(folder);
        }
    }

    public void Add(Student student, IEnumerable<SourceFile> files) =>
        written[student] = WriteFolder($"{Students}/{student.Key}", files);

    public void Remove(Student student) => OwnFile.DeleteFolder(At($"{Students}/{student.Key}"));

    public void WriteLists()
    {
        foreach ((string ending, string list) in Lists)
        {
            OwnFile.Delete(At(list));
            OwnFile.Delete(At(Base + ending));
            List<string?[]> rows =
            [
                .. from work in written.OrderBy(work => work.Key, Student.Order)
                   from file in work.Value
                   where Path.GetExtension(file) == ending
                   select new[] { file, work.Key.ToString(), "false" },
            ];

            // Dolos takes one file of base code, where JPlag takes a folder.
            string[] own = [.. stubs.Where(file => Path.GetExtension(file) == ending).Order(StringComparer.Ordinal)];
            if (own.Length > 0)
            {
                WholeFile.Write(At(Base + ending), string.Join('\n', own.Select(file => SavedText.Read(At(file)))));
                rows.Add([Base + ending, Base, "true"]);
            }

            if (rows.Count > 0)
            {
                WholeFile.Write(At(list), CsvText.Write([["filename", "full_name", "ignored"], .. rows]));
            }
        }
    }

    /// <summary>A notebook's cells, which are named <c>lab.ipynb:cell 3</c>, become one Python file.</summary>
    private static Dictionary<string, string> Flattened(IEnumerable<SourceFile> files)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return files.GroupBy(file => PythonFiles.FileOf(file.Path)).ToDictionary(
            parts => SafeName(parts.Key[(parts.Key.LastIndexOf('/') + 1)..]),
            parts => string.Join("\n\n", parts.Select(part => part.Text)));

        string SafeName(string name)
        {
            string stem = StudentKeys.FileName(Path.GetFileNameWithoutExtension(name), taken);
            return stem + (SentFile.IsSource(name) ? ".cs" : ".py");
        }
    }

    private string At(string relative) => Path.Combine(classFolder, Name, relative);

    /// <summary>Touches only what has changed, and gives the files' paths.</summary>
    private string[] WriteFolder(string relative, IEnumerable<SourceFile> files)
    {
        Dictionary<string, string> wanted = Flattened(files);
        string[] found = Directory.Exists(At(relative)) ? Directory.GetFiles(At(relative)) : [];
        foreach (string outdated in found.Where(file => !wanted.ContainsKey(Path.GetFileName(file))))
        {
            OwnFile.Delete(outdated);
        }

        foreach ((string name, string text) in wanted)
        {
            string path = At($"{relative}/{name}");
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            if (found.Length == 0 || !File.Exists(path) || !SavedText.ReadBytes(path).AsSpan().SequenceEqual(bytes))
            {
                WholeFile.Write(path, bytes);
            }
        }

        return [.. wanted.Keys.Select(name => $"{relative}/{name}")];
    }
}
