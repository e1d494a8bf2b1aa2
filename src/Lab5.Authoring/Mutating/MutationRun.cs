using Lab5.Compiler;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Looks for holes in the checks: it puts one slip at a time into a reference, and sees which pass.</summary>
internal sealed class MutationRun
{
    /// <summary>A worker never unloads a mutant, so it is replaced after so many.</summary>
    private const int MutantsPerWorker = 16;

    private readonly Grader grader;
    private readonly ReferenceFolder reference;
    private readonly CSharpRunner runner;
    private readonly IReadOnlyList<Mutant> mutants;
    private readonly TaskInReference[] tasks;

    /// <exception cref="InputException">The reference lacks a file, or has a stray list of survivors.</exception>
    public MutationRun(Grader grader, ReferenceFolder reference, ExamRoom room)
    {
        (this.grader, this.reference, runner) = (grader, reference, room.CSharp);
        SurvivorList.RefuseStrays(reference);
        IEnumerable<LabTask> builtIn = grader.Rubric.Tasks.Select(one => one.Task).Where(task => task.Package is null);
        Rubric rubric = RubricOf(reference.OwnTask is { } own ? [own] : builtIn);
        var request = new MutantRequest(CSharpRunner.OrderFor(reference.Solution, rubric, grader.Words));
        MutantList found = runner.Compiler.Ask<MutantList>(request, CancellationToken.None)
            ?? throw new InputException($"'{reference.Solution.Name}' is too much for the compiler.");
        mutants = found.Mutants;
        tasks = [.. rubric.Tasks.Zip(found.Tasks, InReference)];

        TaskInReference InReference(RubricTask counted, TaskFiles files) => files.Paths.Count > 0
            ? new(new CountedChecks(counted, grader.Exam, rubric.Limits), files)
            : throw new InputException($"'{reference.Solution.Name}' has no file '{counted.Task.FileName}'.");
    }

    private enum Outcome
    {
        DoesNotCompile,
        Caught,
        Survives,
    }

    /// <summary>The files that these tasks use, each as soon as it is done.</summary>
    public IEnumerable<MutatedFile> Over(IEnumerable<LabTask> chosen) => tasks
        .IntersectBy(chosen, task => task.Checks.Task)
        .SelectMany(task => task.Files.Paths)
        .Distinct()
        .Select(Mutate);

    /// <summary>A file is tried on every task that uses it, chosen or not, so its survivors stay the same.</summary>
    private MutatedFile Mutate(string path)
    {
        TaskInReference[] users = Array.FindAll(tasks, task => task.Files.Paths.Contains(path));
        SourceFile file = reference.Solution.Files.Single(one => one.Path == path);
        var list = SurvivorList.Of(reference, path);
        BandSlips[] bands = [.. users.Select(BandSlipsOf).Where((_, place) => users[place].Files.Paths[0] == path)];
        List<Survivor> survivors = [.. bands.SelectMany(slips => slips.Survivors())];

        Mutant[] all = [.. mutants.Where(mutant => mutant.Place.File == path)];
        Outcome[][] byWorker = Crew.Map([.. all.Chunk(MutantsPerWorker)], chunk => TryAll(chunk, users));
        Outcome[] outcomes = [.. byWorker.SelectMany(chunk => chunk)];
        survivors.AddRange(all.Where((_, i) => outcomes[i] == Outcome.Survives).Select(one => SurvivorOf(one, file)));
        return new MutatedFile(
            path,
            Mutants: outcomes.Count(outcome => outcome != Outcome.DoesNotCompile),
            BandSlips: bands.Sum(slips => slips.Tried),
            [.. survivors.OrderBy(survivor => survivor.Place.Line)],
            list);
    }

    private static Survivor SurvivorOf(Mutant mutant, SourceFile file)
    {
        string line = file.Text.ReplaceLineEndings("\n").Split('\n')[mutant.Place.Line - 1].Trim();
        return new Survivor(new Location(file.Path, mutant.Place.Line), mutant.Name, line, mutant.EditedLine);
    }

    /// <summary>It also proves that the reference itself keeps full marks.</summary>
    private BandSlips BandSlipsOf(TaskInReference task)
    {
        Submission source = FilesOf([task]);
        using IProgram program = runner.Open(source, RubricOf([task.Checks.Task]), grader.Words, default);
        if (program.Obstacles.FirstOrDefault(obstacle => !obstacle.Quiet) is { } error)
        {
            throw new InputException($"{source.Name}/{error.Place}: {error.Text}");
        }

        if (!program.CodeOf(task.Checks.Task).CanBeAsked)
        {
            string contract = task.Checks.Task.Contract.Name;
            throw new InputException($"'{source.Name}' needs exactly one class that implements {contract}.");
        }

        return new BandSlips(task.Checks.Task, task.Checks.AskReference(program), task.PlaceOf);
    }

    private Outcome[] TryAll(Mutant[] chunk, TaskInReference[] users)
    {
        using WorkerSession session = runner.NewSession(grader.Rubric.Limits, CancellationToken.None);
        return Array.ConvertAll(chunk, mutant => Try(mutant, users, session));
    }

    private Outcome Try(Mutant mutant, TaskInReference[] users, WorkerSession session, bool isSecondTry = false)
    {
        Submission source = FilesOf(users);
        source = source with { Files = [.. source.Files.Select(file => Edited(file, mutant))] };
        Rubric rubric = RubricOf(users.Select(task => task.Checks.Task));
        IProgram program = runner.OpenIn(session, source, rubric, grader.Words, CancellationToken.None);
        if (program.Obstacles.Any(obstacle => obstacle.Kind == ObstacleKind.CompileError))
        {
            return Outcome.DoesNotCompile;
        }

        if (!users.All(task => program.CodeOf(task.Checks.Task).CanBeAsked))
        {
            return Outcome.Caught;
        }

        return users.Select(task => task.Checks.FirstFailure(program)).FirstOrDefault(one => one is not null) switch
        {
            null => Outcome.Survives,

            // Earlier mutants may have filled the memory. This accident has ended their worker.
            Attempt { Answer.Kind: AnswerKind.OutOfMemory } when !isSecondTry => Try(mutant, users, session, true),
            _ => Outcome.Caught,
        };
    }

    private static SourceFile Edited(SourceFile file, Mutant mutant) => file.Path == mutant.Place.File
        ? file with { Text = file.Text.Remove(mutant.Start, mutant.Length).Insert(mutant.Start, mutant.Replacement) }
        : file;

    private Rubric RubricOf(IEnumerable<LabTask> some) =>
        grader.Rubric with { Tasks = [.. grader.Rubric.Tasks.IntersectBy(some, counted => counted.Task)] };

    /// <summary>Leaves out the files that these tasks do not use, which would only take time to compile.</summary>
    private Submission FilesOf(TaskInReference[] users)
    {
        IEnumerable<string> used = users.SelectMany(task => task.Files.Paths);
        return reference.Solution with { Files = [.. reference.Solution.Files.IntersectBy(used, file => file.Path)] };
    }

    private sealed record TaskInReference(CountedChecks Checks, TaskFiles Files)
    {
        public Location PlaceOf(string method) =>
            Files.Methods.TryGetValue(method, out Place? place) ? new(place.File, place.Line) : new(Files.Paths[0], 1);
    }
}
