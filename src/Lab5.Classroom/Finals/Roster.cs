using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;

namespace Lab5.Classroom.Finals;

/// <summary>
/// Everyone whom an adjustment can name: each submission, and each worksheet row that is not just one submission's.
/// Those are the members of teams and the students who sent nothing.
/// </summary>
internal sealed class Roster
{
    private readonly ILookup<string, Student> byName;
    private readonly Dictionary<Student, string> labels = [];
    private readonly bool hasWorksheet;

    public Roster(IReadOnlyList<Student> senders, RowMatching? matching)
    {
        hasWorksheet = matching is not null;
        GradeRow[] rows = [.. matching?.Rows.Where(IsSomeoneElse) ?? []];
        Student[] people = [.. rows.Select(row => new Student("", row.Name, matching!.Site, row.Id))];
        Others = [.. StudentKeys.Give(people, senders).Zip(rows)];

        List<(Student Who, string Name)> names = [];
        foreach (Student sender in senders)
        {
            Student settled = matching?.Settled(sender) ?? sender;
            bool isOneRow = matching is not null && !matching.IsTeam(sender);
            Add(sender, settled, isOneRow ? matching!.RowsOf(sender) : []);
        }

        foreach ((Student person, GradeRow row) in Others)
        {
            Add(person, person, [row]);
        }

        byName = names.SelectMany(named => Spellings(named.Name), (named, spelling) => (named.Who, Spelling: spelling))
            .ToLookup(named => named.Spelling, named => named.Who);

        bool IsSomeoneElse(GradeRow row) => matching.OwnerOf(row) is not { } owner || matching.IsTeam(owner);

        void Add(Student who, Student shownAs, IEnumerable<GradeRow> own)
        {
            labels[who] = shownAs.ToString();
            IEnumerable<string> inSheet = own.SelectMany(row => row.Names.Append(row.Id).Append(row.ToString()));
            string[] all = [shownAs.Name, shownAs.Id ?? "", labels[who], .. inSheet];
            names.AddRange(all.Select(name => (who, name)));
        }
    }

    /// <summary>Those who are known from the worksheet alone, each with a key of their own.</summary>
    public IReadOnlyList<(Student Person, GradeRow Row)> Others { get; }

    /// <exception cref="InputException">A row names nobody, or several, or someone who has a row already.</exception>
    public Dictionary<Student, Adjustment> Resolve(AdjustmentsFile file)
    {
        Dictionary<Student, AdjustmentRow> rows = [];
        foreach (AdjustmentRow row in file.Rows)
        {
            Student student = Find(row, file);
            if (!rows.TryAdd(student, row))
            {
                int earlier = rows[student].Row.Line;
                string message = $"'{labels[student]}' is on line {earlier} too. Give each student one row.";
                throw file.File.Error(row.Row, message);
            }
        }

        return rows.ToDictionary(row => row.Key, row => row.Value.Adjustment);
    }

    private static IEnumerable<string> Spellings(string name) =>
        new[] { Names.Folded(name), Names.InAnyOrder(name) }.Distinct().Where(spelling => spelling.Length > 0);

    private Student Find(AdjustmentRow row, AdjustmentsFile file)
    {
        Student[] fitting = [.. Spellings(row.Student).SelectMany(spelling => byName[spelling]).Distinct()];
        Student[] exactly = [.. fitting.Where(student => labels[student] == row.Student)];
        if ((exactly.Length == 1 ? exactly : fitting) is [Student only])
        {
            return only;
        }

        if (fitting.Length > 1)
        {
            string choices = string.Join(", ", fitting.Take(10).Select(student => $"'{labels[student]}'"));
            throw file.File.Error(row.Row, $"'{row.Student}' fits more than one student. Write one of: {choices}.");
        }

        string advice = file.File.EncodingIsGuessed && !System.Text.Ascii.IsValid(row.Student)
            ? $" The file was read as {file.File.EncodingName}. If it is not, save it as CSV UTF-8."
            : hasWorksheet ? ""
            : " A student who sent nothing is known only from --worksheet.";
        throw file.File.Error(row.Row, $"there is no student with the id or name '{row.Student}'.{advice}");
    }
}
