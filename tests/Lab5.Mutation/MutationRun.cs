using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Mutation;

/// <param name="Mutants">How many compile.</param>
/// <param name="Survivors">Those that keep full marks in every task that uses the file.</param>
internal sealed record FileResult(string Path, int LeftOut, int Mutants, IReadOnlyList<Mutant> Survivors);

/// <summary>Grades mutants of the reference against the public exam.</summary>
internal sealed class MutationRun(Submission solution, ExamRoom room)
{
    private readonly CompiledReference reference = new(solution);

    /// <summary>A file is tried on every task that uses it, named or not, so that its survivors are the same in any run.</summary>
    public IEnumerable<FileResult> Over(IEnumerable<LabTask> tasks)
    {
        ILookup<string, LabTask> users = Lab.Syllabus.Tasks.SelectMany(task => reference.FilesOf(task).Select(path => (path, task))).ToLookup(use => use.path, use => use.task);
        return tasks.SelectMany(reference.FilesOf).Distinct().Select(path => Mutate(path, users[path]));
    }

    private FileResult Mutate(string path, IEnumerable<LabTask> users)
    {
        // The room is the caller's to dispose of.
        Grader[] graders = [.. users.Select(FirstCheckOf), .. users.Select(task => new Grader(Lab.PublicExam, Rubric.Of([task]), Words.In(Words.English), room))];
        HashSet<string> used = [.. users.SelectMany(reference.FilesOf)];
        if (!KeepsFullMarks(solution))
        {
            throw new InputException($"The reference itself loses points in a task that uses {path}, so every mutant would seem caught. Make the public exam again.");
        }

        Mutant[] all = [.. reference.MutantsOf(path)], programs = [.. all.Where(reference.Compiles)];
        bool[] survived = Crew.Map(programs, mutant => KeepsFullMarks(new Submission(mutant.Name, [.. solution.Files.Where(file => used.Contains(file.Path)).Select(file => file.Path == path ? mutant.File : file)])));
        return new FileResult(path, all.Length - programs.Length, programs.Length, [.. programs.Where((_, i) => survived[i]).OrderBy(mutant => mutant.Line)]);

        bool KeepsFullMarks(Submission submission) => graders.All(grader => grader.Grade(submission).Tasks[0].Status == Status.Passed);
    }

    /// <summary>Most mutants fall at the first check, and one that hangs would use up the time of every other.</summary>
    private Grader FirstCheckOf(LabTask task)
    {
        ExamTask whole = Lab.PublicExam.For(task);
        Rubric rubric = Rubric.Of([task]);
        return new Grader(
            ExamFile.Seal(Exam.PublicSeed, [whole with { Checks = [whole.Checks[0]], Mistakes = [] }]),
            rubric with { Tasks = [rubric.Tasks[0] with { Points = task.Checks.ToDictionary(check => check.Id, check => check.Id == whole.Checks[0].Id ? 1 : 0) }] },
            Words.In(Words.English),
            room);
    }
}
