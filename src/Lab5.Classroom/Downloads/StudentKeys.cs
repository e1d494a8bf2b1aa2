using System.Text.RegularExpressions;

namespace Lab5.Classroom.Downloads;

/// <summary>Makes file names of students' names: readable, and distinct also where letter case is not.</summary>
internal static partial class StudentKeys
{
    private const int Longest = 60;

    /// <summary>The same work, with keys and in order.</summary>
    public static IReadOnlyList<SentWork> Give(IEnumerable<SentWork> sent)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. (from work in sent
                group work by Plain(work.Student).ToUpperInvariant() into namesakes
                from work in namesakes
                let plain = Plain(work.Student)
                let key = namesakes.Count() == 1 && !Reserved().IsMatch(plain) ? plain : $"{plain}-{Fingerprint.Of(work.Student.ToString())[..8]}"
                select work with { Student = work.Student with { Key = Free(key, taken) } }).OrderBy(work => work.Student, Student.Order),
        ];
    }

    public static bool IsKey(string key) => key.Length > 0 && !Unsafe().IsMatch(key);

    private static string Plain(Student student)
    {
        string name = Cut(student.Name) is { Length: > 0 } letters ? letters : "student";
        return student.Id is null || student.Id == student.Name ? name : $"{name}-{Cut(student.Id)}";
    }

    private static string Cut(string text) => Unsafe().Replace(text[..Math.Min(text.Length, Longest)], "-").Trim('-');

    private static string Free(string key, HashSet<string> taken) => taken.Add(key) ? key : Free(key + "_", taken);

    [GeneratedRegex(@"[^\p{L}\p{Nd}_-]+")]
    private static partial Regex Unsafe();

    /// <summary>Windows takes these for devices, whatever their ending.</summary>
    [GeneratedRegex("^(CON|PRN|AUX|NUL|(COM|LPT)[0-9])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reserved();
}
