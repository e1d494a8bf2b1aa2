using Lab5.Classroom.Students;
using Lab5.Grading.Language;

namespace Lab5.Classroom.Finals;

/// <summary>Whose final score differs from the last run's, and why.</summary>
internal sealed class FinalChanges(FinalsRecord before, FinalsRecord after, Words words)
{
    public IEnumerable<string> Lines()
    {
        ILookup<string, RecordedFinal> earlier = before.Students.ToLookup(one => one.Student.Key);
        ILookup<string, RecordedFinal> later = after.Students.ToLookup(one => one.Student.Key);
        IEnumerable<RecordedFinal> everyone = after.Students.Concat(before.Students).DistinctBy(one => one.Student.Key);
        return
            from one in everyone.OrderBy(one => one.Student, Student.Order)
            let old = In(earlier, one)
            let now = In(later, one)
            where old.Final != now.Final
            let reasons = Reasons(old, now).Select(reason => words[$"classroom.changes.{reason}"])
            select $"{one.Student}: {Written(old)} → {Written(now)} ({string.Join(", ", reasons)})";
    }

    /// <summary>A member who has no score of their own in a run has their team's.</summary>
    private static RecordedFinal In(ILookup<string, RecordedFinal> run, RecordedFinal one) =>
        run[one.Student.Key].Concat(run[one.Team ?? ""]).FirstOrDefault() ?? new RecordedFinal(one.Student);

    private string Written(RecordedFinal one) => FinalScore.Written(one.Final, words);

    private IEnumerable<string> Reasons(RecordedFinal old, RecordedFinal now)
    {
        bool bothScored = old.Earned is not null && now.Earned is not null;
        bool earnedChanged = bothScored && old.Earned != now.Earned;
        bool graderFailed = old.GraderFailed || now.GraderFailed;
        bool workChanged = old.Work != now.Work && old.Earned != now.Earned && !graderFailed;
        bool daysChanged = bothScored && old.DaysLate != now.DaysLate;
        bool daysByHand = old.DaysGiven || now.DaysGiven;
        bool policyChanged = before.Late != after.Late && old.DaysLate + now.DaysLate > 0;
        GradingTerms sameTool = before.Terms with { Version = after.Terms.Version, Build = after.Terms.Build };
        GradingTerms sameFiles = sameTool with
        {
            Exam = after.Terms.Exam,
            Rubric = after.Terms.Rubric,
            Language = after.Terms.Language,
        };
        bool rubricChanged = before.Terms.Rubric != after.Terms.Rubric;
        (string Reason, bool Applies)[] reasons =
        [
            ("work", workChanged && now.Work is not null),
            ("no-work", workChanged && now.Work is null),
            ("fault", now.GraderFailed),
            ("earlier-fault", old.GraderFailed),
            ("rubric", (earnedChanged && rubricChanged) || policyChanged),
            ("exam", earnedChanged && before.Terms.Exam != after.Terms.Exam),
            ("tool", earnedChanged && before.Terms != sameTool),
            ("options", earnedChanged && sameFiles != after.Terms),
            ("lateness", daysChanged && !daysByHand),
            ("adjustment", old.Add != now.Add || old.Set != now.Set || (daysChanged && daysByHand)),
        ];
        return reasons.Where(one => one.Applies).Select(one => one.Reason).DefaultIfEmpty("graded-again");
    }
}
