using Lab5.Classroom.Csv;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Classroom.Similarity;
using Lab5.Classroom.Text;
using Lab5.Formats;
using Lab5.Formats.Overview;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Outputs;

/// <summary>The groups of similar work, for the instructor alone: a table and a part of the dashboard.</summary>
internal sealed class SimilarReport
{
    /// <summary>A pair takes about 20 KB of the dashboard.</summary>
    private const int MostPairsShown = 30;

    private const int MostPairsInGroup = 3;

    private readonly Grade[] compared;
    private readonly IReadOnlyList<SimilarGroup> groups;
    private readonly Words words;

    public SimilarReport(IEnumerable<Grade> grades, Func<Grade, WorkProfile> profileOf, Words words)
    {
        this.words = words;
        compared = [.. grades.Where(grade => grade.HasOwnReport)];
        groups = SimilarWork.GroupsIn([.. compared.Select(profileOf)]);
    }

    public IEnumerable<string> Lines => Listing.NoteIf(
        groups.Count > 0, words["classroom.similar.found", groups.Count, groups.Sum(group => group.Members.Count)]);

    public string ToCsv()
    {
        IEnumerable<string?[]> rows =
            from numbered in groups.Index()
            from member in numbered.Item.Members
            let student = compared[member.Student].Student
            select new[] { $"{numbered.Index + 1}", student.Name, Why(member.Student, member.Closest), student.Id };
        return CsvText.ForSpreadsheet([["group", "student", "why", "id"], .. rows]);
    }

    public IReadOnlyList<SimilarView> ForDashboard(ClassFolder folder, Func<Grade, ClassRow> rowOf)
    {
        List<SimilarView> views = [];
        int room = MostPairsShown;
        foreach (SimilarGroup group in groups)
        {
            IEnumerable<SimilarPair> closest = group.Members.Select(member => member.Closest).Distinct();
            PairView[] pairs = [.. closest.Take(Math.Min(room, MostPairsInGroup)).Select(Shown)];
            room -= pairs.Length;
            IEnumerable<SimilarMember> members =
                from member in @group.Members
                select new SimilarMember(rowOf(compared[member.Student]), Why(member.Student, member.Closest));
            views.Add(new SimilarView(views.Count + 1, [.. members], pairs));
        }

        return views;

        PairView Shown(SimilarPair pair) => new(
            rowOf(compared[pair.First]).Student,
            rowOf(compared[pair.Second]).Student,
            SideBySide.Of(SourceOf(pair.First), SourceOf(pair.Second)));

        IReadOnlyList<SourceFile> SourceOf(int student)
        {
            Entry entry = compared[student].Work!.Entry;
            return folder.Of(entry.Student).Current(entry.Inputs!)?.Report.Files ?? [];
        }
    }

    private string Why(int student, SimilarPair pair)
    {
        string code = words["classroom.similar.code", pair.Percent, compared[pair.OtherThan(student)].Student];
        string tasks = string.Join(", ", pair.SameWrong);
        return pair.SameWrong.Count == 0 ? code : $"{code} {words["classroom.similar.wrong", tasks]}";
    }
}
