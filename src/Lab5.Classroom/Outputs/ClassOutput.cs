using System.Collections.Concurrent;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Classroom.Similarity;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Classroom.Worksheets;
using Lab5.Formats.Pages;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Outputs;

/// <summary>What the instructor gives to a run or a merge besides the work.</summary>
internal sealed record InstructorFiles(Worksheet? Worksheet, AdjustmentsFile? Adjustments)
{
    /// <summary>The files that the students started from.</summary>
    public IReadOnlyList<SourceFile> Stubs { get; init; } = [];
}

/// <summary>All that a run and a merge write. They share it, and so give the same files.</summary>
internal sealed class ClassOutput : IDisposable
{
    private readonly Manifest manifest;
    private readonly Worksheet? worksheet;
    private readonly RowMatching? matching;
    private readonly FinalScores scores;
    private readonly Words words;
    private readonly FinalsRecord? earlier;
    private readonly SourceExport export;
    private readonly ConcurrentDictionary<Student, WorkProfile> profiles = [];

    /// <param name="wholeClass">The students of every shard.</param>
    /// <exception cref="InputException">The folder or a given file does not fit. Nothing is written then.</exception>
    public ClassOutput(string path, Manifest planned, Student[] wholeClass, InstructorFiles given, int maxScore)
    {
        RefuseToReplace(given.Worksheet?.File.Path, path);
        RefuseToReplace(given.Adjustments?.File.Path, path);
        (manifest, worksheet, words) = (planned, given.Worksheet, Words.In(planned.Terms.Language));
        matching = worksheet?.Match(wholeClass);
        scores = new FinalScores(wholeClass, matching, given.Adjustments, maxScore)
        {
            Policy = planned.Late,
            Due = planned.Due is null ? null : Deadline.Parse(planned.Due),
        };

        export = new SourceExport(path);
        Folder = ClassFolder.Take(path, planned);
        try
        {
            RefuseToReplaceAdded(path);
            earlier = FinalsRecord.In(path);
            if (earlier is not null)
            {
                // It may have been worked out from results that this run is about to replace.
                WholeFile.Write(Folder.At(FinalsRecord.FileName), earlier.ToJson());
            }

            Folder.Begin(planned);
            export.Begin(planned.Students.Select(entry => entry.Student), given.Stubs);
        }
        catch
        {
            Folder.Dispose();
            throw;
        }
    }

    public ClassFolder Folder { get; }

    private bool IsWholeClass => manifest.Shard == Shard.Whole;

    /// <summary>Saves a report that was just made.</summary>
    public Outcome Add(Entry entry, Report report)
    {
        Folder.ToChange(entry.Student).Save(entry.Inputs!, report, StepsOf(entry, report));
        return Scored(entry, report, reused: false);
    }

    /// <summary>Takes results from an earlier run. New steps to the final score change the page and no more.</summary>
    /// <param name="isHere">They lie in this folder already.</param>
    public Outcome Reuse(Entry entry, SavedResult saved, bool isHere)
    {
        FinalSteps? steps = StepsOf(entry, saved.Report);
        if (!isHere || !StudentFiles.Shows(saved, steps))
        {
            Folder.ToChange(entry.Student).Save(entry.Inputs!, saved, steps);
        }

        return Scored(entry, saved.Report, reused: true);
    }

    public Outcome LeaveUnscored(Entry entry)
    {
        Folder.Forget(entry.Student);
        export.Remove(entry.Student);
        return new Outcome(entry);
    }

    /// <summary>Writes the files about the whole class, and marks the folder as finished last.</summary>
    /// <param name="opening">The first lines of the summary.</param>
    public Summary Finish(IReadOnlyList<Outcome> outcomes, IEnumerable<string> opening)
    {
        IReadOnlyList<Grade> grades = scores.GradesOf(outcomes, withAbsent: manifest.Shard.Number == 1);
        int faults = outcomes.Count(outcome => outcome.Entry.GraderFailed);
        Folder.RemoveClassFiles();
        RemoveOutdatedPages(grades);

        var files = new ClassFiles(Folder, grades, words);
        files.WritePagesAlone();
        SimilarReport? similar = IsWholeClass ? new(grades, grade => profiles[grade.Work!.Student], words) : null;
        files.WriteDashboard(similar);
        files.Write(ClassFolder.Grades, "grades", GradesCsv.Write(grades, words));
        FilledWorksheet? filled = worksheet is null ? null : files.WriteWorksheet(worksheet);
        WorksheetNotes? notes = filled is null ? null : new WorksheetNotes(filled, matching!, words);
        UploadSteps? upload = IsWholeClass ? files.WriteFeedback(filled, notes?.ImportSettings) : null;
        files.WriteSimilar(similar);
        Directory.CreateDirectory(Folder.At("reports"));
        files.Mention("reports/", "reports");
        export.WriteLists();
        files.Mention(SourceExport.Name + "/", "source");

        var record = FinalsRecord.Of(manifest, grades);
        WholeFile.Write(Folder.At(FinalsRecord.FileName), record.ToJson());
        Folder.Record(manifest with { Finished = true, Students = [.. outcomes.Select(outcome => outcome.Entry)] });
        return new Summary(
            [
                .. opening,
                .. NotesOnWork(outcomes),
                .. notes?.About(outcomes.Select(outcome => outcome.Student)) ?? [],
                .. new FinalNotes(grades, scores, words).Lines,
                .. ChangesUpTo(record),
                .. similar?.Lines ?? [],
                .. files.Lines,
                .. upload is null ? [] : (upload with { GraderFailed = faults > 0 }).Lines(words),
            ],
            faults);
    }

    public void Dispose() => Folder.Dispose();

    private static void RefuseToReplace(string? file, string output)
    {
        foreach (string name in file is null ? [] : ClassFolder.ClassFiles)
        {
            if (Path.GetRelativePath(file!, Path.Combine(output, name)) == ".")
            {
                throw new InputException($"'{file}' is where lab5 writes its own {name}. Move your file elsewhere.");
            }
        }
    }

    /// <summary>A run that wrote no record of finals wrote none of these, so they are the instructor's.</summary>
    private static void RefuseToReplaceAdded(string output)
    {
        string[] names = [ClassFolder.Feedback, ClassFolder.Comments, ClassFolder.Similar];
        string? found = names.Select(name => Path.Combine(output, name)).FirstOrDefault(File.Exists);
        bool hasRecord = File.Exists(Path.Combine(output, FinalsRecord.FileName));
        if (found is not null && !hasRecord && ClassFolder.ManifestOf(output).Finished)
        {
            throw new InputException($"'{found}' is where lab5 writes a file of its own. Move your file elsewhere.");
        }
    }

    /// <summary>Takes from a report all that needs its source, which is then let go.</summary>
    private Outcome Scored(Entry entry, Report report, bool reused)
    {
        export.Add(entry.Student, report.Files);
        if (IsWholeClass)
        {
            profiles[entry.Student] = WorkProfile.Of(report);
        }

        return Outcome.Scored(entry, report, reused);
    }

    private FinalSteps? StepsOf(Entry entry, Report report) => scores.Of(entry.Student, report).Steps(words);

    /// <summary>Those of people who had a page only through an adjustment that is now gone.</summary>
    private void RemoveOutdatedPages(IReadOnlyList<Grade> grades)
    {
        IEnumerable<string> withPage = grades.Where(grade => grade.HasPage).Select(grade => grade.Student.Key);
        IEnumerable<Student> before = earlier?.Students.Select(one => one.Student) ?? [];
        foreach (Student gone in before.ExceptBy(withPage, student => student.Key, StringComparer.OrdinalIgnoreCase))
        {
            Folder.Forget(gone);
        }
    }

    private IEnumerable<string> NotesOnWork(IReadOnlyList<Outcome> outcomes)
    {
        IEnumerable<string> unscored = outcomes.Where(outcome => outcome.Report is null)
            .Select(outcome => $"{outcome.Student}: {outcome.Entry.WhyUnscored}");
        IEnumerable<Outcome> ambiguous = outcomes.Where(outcome => outcome.IsAmbiguous);
        return
        [
            .. Listing.Of(words["classroom.unscored"], unscored),
            .. Listing.Of(words["classroom.ambiguous"], ambiguous.Select(one => one.Student)),
        ];
    }

    /// <summary>A shard's students change with the class, so only a whole class is compared.</summary>
    private IEnumerable<string> ChangesUpTo(FinalsRecord record)
    {
        if (earlier is null || !IsWholeClass)
        {
            return [];
        }

        string[] changes = [.. new FinalChanges(earlier, record, words).Lines()];
        return changes.Length == 0
            ? ["", words["classroom.changes.none"]]
            : Listing.Of(words["classroom.changes.heading"], changes);
    }
}
