using System.Text.Json.Serialization;

namespace Lab5.Classroom;

/// <summary>Who sent a submission.</summary>
/// <param name="Key">Names the student's files. It is unique in the class and safe on any file system.</param>
/// <param name="Id">The course site's id. Names repeat, and this does not.</param>
internal sealed record Student(string Key, string Name, Site? Site = null, string? Id = null, bool Late = false)
{
    /// <summary>The order of a class, which is the same in every locale.</summary>
    public static IComparer<Student> Order { get; } = Comparer<Student>.Create((left, right) =>
        string.Compare(left.Name, right.Name, StringComparison.OrdinalIgnoreCase) is not 0 and int byName ? byName : string.CompareOrdinal(left.Key, right.Key));

    public override string ToString() => Id is null ? Name : $"{Name} ({Id})";
}

[JsonConverter(typeof(JsonStringEnumConverter<Site>))]
internal enum Site
{
    Moodle,
    Canvas,
}
