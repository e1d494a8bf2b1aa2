namespace Lab5.Classroom.Worksheets;

/// <summary>One student's row in a worksheet.</summary>
/// <param name="Index">Its place among the rows of the sheet.</param>
/// <param name="Name">What to call the student. Under blind marking it is "Participant 11".</param>
/// <param name="Names">All that the row says about who it is, such as the name, the login and the address.</param>
internal sealed record GradeRow(int Index, string Id, string Name, IReadOnlyList<string> Names, decimal Maximum)
{
    /// <summary>Whether the sheet shows the name, and in letters that survived the saving.</summary>
    public bool HasReadableName { get; init; } = true;

    public MoodleStatus? Status { get; init; }

    /// <summary>Moodle says that the grade cannot be changed.</summary>
    public bool IsLocked { get; init; }

    /// <summary>When the work was last changed, on the site's clock.</summary>
    public DateTime? HandedIn { get; init; }

    public override string ToString() => Name.EndsWith(Id, StringComparison.Ordinal) && !HasReadableName
        ? Name
        : $"{Name} ({Id})";
}
