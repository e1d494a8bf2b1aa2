using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;

namespace Lab5.Classroom.Worksheets;

/// <summary>Whose row is whose. Where it is not sure it finds none: a grade in the wrong row is worse.</summary>
internal sealed class RowMatching
{
    private readonly Layout layout;
    private readonly ILookup<string, GradeRow> byId;
    private readonly ILookup<string, GradeRow> byName;
    private readonly ILookup<string, (string Team, GradeRow Row)> byTeam;
    private readonly ILookup<GradeRow, Student> claims;
    private readonly Dictionary<Student, GradeRow[]> found;

    /// <param name="students">The whole class, so that two claims to one row are seen in any shard.</param>
    public RowMatching(Sheet sheet, Layout layout, IReadOnlyList<Student> students)
    {
        this.layout = layout;
        byId = layout.Rows.ToLookup(row => row.Id);
        byName = layout.Rows
            .SelectMany(row => row.Names.Select(Names.Folded).Distinct(), (row, name) => (Row: row, Name: name))
            .Where(named => named.Name.Length > 0)
            .ToLookup(named => named.Name, named => named.Row);

        int? teamColumn = TeamColumn(sheet, students);
        byTeam = layout.Rows.Select(row => (Team: sheet.Rows[row.Index][teamColumn], Row: row))
            .Where(member => member.Team.Length > 0)
            .ToLookup(member => Names.Folded(member.Team));

        found = students.ToDictionary(student => student, Find);
        claims = found.SelectMany(one => one.Value, (one, row) => (Student: one.Key, Row: row))
            .ToLookup(claim => claim.Row, claim => claim.Student);
    }

    public IReadOnlyList<GradeRow> Rows => layout.Rows;

    public Site Site => layout.Site;

    /// <summary>One row, or one for each member of a team, or none.</summary>
    public IReadOnlyList<GradeRow> RowsOf(Student student) => [.. found[student].Where(row => OwnerOf(row) == student)];

    public Student? OwnerOf(GradeRow row) => claims[row].ToArray() is [Student only] ? only : null;

    /// <summary>Whether any submission may be this row's, though several may.</summary>
    public bool IsClaimed(GradeRow row) => claims.Contains(row);

    public bool IsTeam(Student student) => MembersOf(student).Length > 0;

    /// <summary>The row that has this student's id, whatever its name.</summary>
    public GradeRow? RowWithIdOf(Student student) => student.Site == layout.Site ? Only(byId[student.Id ?? ""]) : null;

    /// <summary>The student under the one of two readings that the gradebook bears out.</summary>
    public Student Settled(Student student)
    {
        if (student.OtherReading is not { } other || student.Site != layout.Site || RowsOf(student) is not [var row])
        {
            return student;
        }

        return student with { Name = row.Id == other.Id ? other.Name : student.Name, Id = row.Id, OtherReading = null };
    }

    private static GradeRow? Only(IEnumerable<GradeRow> rows) => rows.ToArray() is [GradeRow only] ? only : null;

    /// <summary>Under blind marking the folder is called "Participant", which the identifier starts with.</summary>
    private static bool BearsName(GradeRow row, string name)
    {
        string folded = Names.Folded(name), identifier = Names.Folded(row.Names[0]);
        if (identifier == folded || identifier == folded + row.Id || name == row.Id)
        {
            return true;
        }

        // Where no column is known to hold the name, any cell may.
        return row.HasReadableName ? Names.Agree(row.Name, name) : row.Names.Skip(1).Take(3).Any(IsName);

        bool IsName(string cell) => Names.Agree(cell, name);
    }

    /// <summary>In a language that is not known, the column after name and status that holds a folder's name.</summary>
    private int? TeamColumn(Sheet sheet, IReadOnlyList<Student> students)
    {
        if (layout.Moodle is not { Language: null } columns)
        {
            return layout.Moodle?.Team;
        }

        IEnumerable<Student> fromMoodle = students.Where(student => student.Site == Site.Moodle);
        HashSet<string> folders = [.. fromMoodle.Select(student => Names.Folded(student.Name))];
        IEnumerable<int?> holdingFolders =
            from column in Enumerable.Range(0, columns.Grade).Skip(2)
            where layout.Rows.Any(row => folders.Contains(Names.Folded(sheet.Rows[row.Index][column])))
            select (int?)column;
        return holdingFolders.FirstOrDefault();
    }

    private GradeRow[] Find(Student student)
    {
        if (MembersOf(student) is { Length: > 0 } members)
        {
            return members;
        }

        GradeRow? row = student.Site != layout.Site ? Only(byName[Names.Folded(student.Name)])
            : layout.Site == Site.Canvas ? InGradebook(student)
            : InMoodle(student);
        return row is null ? [] : [row];
    }

    /// <summary>Two groups whose names differ only in signs, such as "C+" and "C#", need the exact name.</summary>
    private GradeRow[] MembersOf(Student team)
    {
        (string Team, GradeRow Row)[] alike = [.. byTeam[Names.Folded(team.Name)]];
        bool isOneGroup = alike.DistinctBy(member => member.Team).Count() == 1;
        return [.. alike.Where(member => isOneGroup || member.Team == team.Name).Select(member => member.Row)];
    }

    /// <summary>A team's folder has its group's id, which may be a participant's too. So the name must fit.</summary>
    private GradeRow? InMoodle(Student student)
    {
        if (RowWithIdOf(student) is not { } row)
        {
            return null;
        }

        bool mayBeTeamWork = byTeam.Count > 0 || layout.Moodle!.Language is null;
        bool nothingSpeaksAgainst = !row.HasReadableName && !mayBeTeamWork;
        return BearsName(row, student.Name) || nothingSpeaksAgainst ? row : null;
    }

    /// <summary>A group's file has the group's name and the id of one member, so the name need not fit.</summary>
    private GradeRow? InGradebook(Student student)
    {
        GradeRow? row = RowWithIdOf(student);
        if (student.OtherReading is not { } other || Only(byId[other.Id]) is not { } otherRow)
        {
            return row;
        }

        if (row is not null && Names.Folded(row.Name) == Names.Folded(student.Name))
        {
            return row;
        }

        if (Names.Folded(otherRow.Name) == Names.Folded(other.Name))
        {
            return otherRow;
        }

        // The 1 of team_1 is easily some user's id, so the group's own reading stands. That a file's id is a user's
        // is unlikely: it decides if the first reading has no row, and leaves a doubt if it has.
        bool isReadAsGroup = student.Name.Length > other.Name.Length;
        return isReadAsGroup ? row : row is null ? otherRow : null;
    }
}
