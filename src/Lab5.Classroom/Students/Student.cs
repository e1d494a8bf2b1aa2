using System.Text.Json.Serialization;

namespace Lab5.Classroom.Students;

/// <summary>Who sent a submission: one student, or a team.</summary>
/// <param name="Key">Names the student's files. It is unique in the class and safe on any file system.</param>
/// <param name="Id">The course site's id. Names repeat, and this does not. A Moodle team has its group's id.</param>
/// <param name="Late">The site says so, and not by how much.</param>
/// <param name="HandedIn">On the site's clock.</param>
/// <param name="Folder">The site's name for the student's folder, under which feedback goes back.</param>
/// <param name="OtherReading">Who else the site's file name may mean.</param>
internal sealed record Student(
    string Key,
    string Name,
    Site? Site = null,
    string? Id = null,
    bool Late = false,
    DateTime? HandedIn = null,
    string? Folder = null,
    NameAndId? OtherReading = null)
{
    /// <summary>The order of a class, which is the same in every locale.</summary>
    public static IComparer<Student> Order { get; } = Comparer<Student>.Create((left, right) =>
    {
        int byName = string.Compare(left.Name, right.Name, StringComparison.OrdinalIgnoreCase);
        return byName != 0 ? byName : string.CompareOrdinal(left.Key, right.Key);
    });

    public override string ToString() => Id is null ? Name : $"{Name} ({Id})";
}

internal sealed record NameAndId(string Name, string Id);

[JsonConverter(typeof(JsonStringEnumConverter<Site>))]
internal enum Site
{
    Moodle,
    Canvas,
    Blackboard,
    Brightspace,
}
