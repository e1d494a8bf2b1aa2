using System.Text.RegularExpressions;
using Lab5.Classroom.Text;
using Lab5.Grading.Files;

namespace Lab5.Classroom.Students;

/// <summary>Makes file names of students' names: readable, and distinct also where letter case is not.</summary>
internal static partial class StudentKeys
{
    private const int Longest = 60;

    /// <summary>The same students in the same order, each with a key.</summary>
    /// <param name="others">Those who have their keys already.</param>
    public static Student[] Give(IReadOnlyList<Student> students, params IEnumerable<Student> others)
    {
        var taken = new HashSet<string>(others.Select(other => other.Key), StringComparer.OrdinalIgnoreCase);
        ILookup<string, Student> byPlainKey = students.ToLookup(PlainKey, StringComparer.OrdinalIgnoreCase);
        return [.. students.Select(student => student with { Key = Unused(WantedKey(student), taken) })];

        string WantedKey(Student student)
        {
            string plain = PlainKey(student);
            bool isUsable = byPlainKey[plain].Count() == 1 && !WindowsNames.IsDevice(plain);
            return isUsable ? plain : $"{plain}-{Fingerprint.Of(student.ToString())[..8]}";
        }
    }

    public static bool IsKey(string key) => key.Length > 0 && !Unsafe().IsMatch(key);

    /// <summary>A file name without its ending, safe on any file system and not yet among those taken.</summary>
    public static string FileName(string text, HashSet<string> taken)
    {
        string name = Safe(text) is { Length: > 0 } letters ? letters : "file";
        return Unused(WindowsNames.IsDevice(name) ? name + "_" : name, taken);
    }

    private static string PlainKey(Student student)
    {
        string name = Safe(student.Name) is { Length: > 0 } letters ? letters : "student";
        return student.Id is null || student.Id == student.Name ? name : $"{name}-{Safe(student.Id)}";
    }

    private static string Safe(string text) => Unsafe().Replace(text[..Math.Min(text.Length, Longest)], "-").Trim('-');

    private static string Unused(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int copy = 2; !taken.Add(name); copy++)
        {
            name = FormattableString.Invariant($"{wanted}_{copy}");
        }

        return name;
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}_-]+")]
    private static partial Regex Unsafe();
}
