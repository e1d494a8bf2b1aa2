using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;

namespace Lab5.Classroom.Finals;

/// <summary>One row of the grades: a submission, or someone in the worksheet with a score of their own.</summary>
/// <param name="Work">The submission, which may be their team's. Null for someone who sent none.</param>
/// <param name="Rows">The worksheet's rows that get this grade.</param>
internal sealed record Grade(Student Student, Outcome? Work, FinalScore Score, IReadOnlyList<GradeRow> Rows)
{
    public bool IsSubmission => Work?.Student.Key == Student.Key;

    public bool HasOwnReport => IsSubmission && Work!.Report is not null;

    public bool HasPage => Score.Value is not null;
}

/// <summary>Knows each student's lateness and adjustment before anyone is graded, and gives the finals.</summary>
internal sealed class FinalScores
{
    private readonly RowMatching? matching;
    private readonly Roster roster;
    private readonly Dictionary<Student, Adjustment> adjustments;

    /// <param name="senders">The whole class, in any shard.</param>
    /// <exception cref="InputException">An adjustment fits no student, or sets a score above the maximum.</exception>
    public FinalScores(IReadOnlyList<Student> senders, RowMatching? matching, AdjustmentsFile? file, int maxScore)
    {
        (this.matching, MaxScore) = (matching, maxScore);
        roster = new Roster(senders, matching);
        adjustments = file is null ? [] : roster.Resolve(file);
        if (file?.Rows.FirstOrDefault(row => row.Adjustment.Set > maxScore) is { } tooHigh)
        {
            throw file.File.Error(tooHigh.Row, $"'set' cannot be above the rubric's {maxScore} points.");
        }
    }

    public int MaxScore { get; }

    public LatePolicy? Policy { get; init; }

    public Deadline? Due { get; init; }

    /// <summary>Members of a team can have extensions of their own. The team's is that of the least late.</summary>
    public FinalScore Of(Student sender, Report? report)
    {
        IEnumerable<Lateness> ofRows = matching?.RowsOf(sender).Select(row => LatenessOf(sender, row)) ?? [];
        Lateness lateness = ofRows.MinBy(own => own.Days) ?? LatenessOf(sender, null);
        return Score(report, lateness, adjustments.GetValueOrDefault(sender));
    }

    /// <param name="withAbsent">Whether to include the adjustments of those who sent nothing.</param>
    public IReadOnlyList<Grade> GradesOf(IReadOnlyList<Outcome> outcomes, bool withAbsent)
    {
        var byStudent = outcomes.ToDictionary(outcome => outcome.Student);
        List<Grade> grades = [];
        foreach ((Student person, GradeRow row) in roster.Others)
        {
            Adjustment? own = adjustments.GetValueOrDefault(person);
            if (matching!.OwnerOf(row) is not { } team)
            {
                bool isAdjusted = own is not null && withAbsent;
                grades.AddRange(isAdjusted ? [new Grade(person, null, Score(null, Lateness.OnTime, own), [row])] : []);
            }
            else if (byStudent.TryGetValue(team, out Outcome? work))
            {
                Adjustment? shared = adjustments.GetValueOrDefault(team);
                FinalScore score = Score(work.Report, LatenessOf(team, row), own?.Over(shared) ?? shared);
                grades.AddRange(score == Of(team, work.Report) ? [] : [new Grade(person, work, score, [row])]);
            }
        }

        HashSet<GradeRow> withOwnGrade = [.. grades.SelectMany(grade => grade.Rows)];
        foreach (Outcome work in outcomes)
        {
            GradeRow[] rows = [.. matching?.RowsOf(work.Student).Where(row => !withOwnGrade.Contains(row)) ?? []];
            Student student = matching?.Settled(work.Student) ?? work.Student;
            grades.Add(new Grade(student, work, Of(work.Student, work.Report), rows));
        }

        return [.. grades.OrderBy(grade => grade.Student, Student.Order)];
    }

    private FinalScore Score(Report? report, Lateness bySite, Adjustment? adjustment)
    {
        Lateness lateness = adjustment?.DaysLate is int days ? new Lateness(days) : bySite;
        decimal percent = Policy?.PercentFor(lateness.Days) ?? 0;
        return new FinalScore(report?.Score, report?.MaxScore ?? MaxScore, lateness, percent, adjustment);
    }

    /// <summary>What the site says comes before the deadline, because the site knows of extensions.</summary>
    private Lateness LatenessOf(Student sender, GradeRow? row)
    {
        if (row?.Status?.Lateness is { } stated)
        {
            return stated;
        }

        if (sender.Site == Site.Canvas)
        {
            return sender.Late ? Lateness.OfUnknownLength : Lateness.OnTime;
        }

        if (Due is null)
        {
            return Lateness.OnTime;
        }

        return (sender.HandedIn ?? row?.HandedIn) is { } time
            ? Lateness.After(time - Due.Time)
            : new Lateness(0, LatenessDoubt.UnknownTime);
    }
}
