using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using Lab5.Mutation;
using static System.FormattableString;

Console.OutputEncoding = System.Text.Encoding.UTF8;
try
{
    IReadOnlyList<LabTask> tasks = args.Length == 0 ? Lab.Syllabus.Tasks
        : [.. args.Select(id => Lab.Syllabus.Find(id) ?? throw new InputException($"Give task ids, or nothing for all: {Lab.Syllabus.NoSuchTask(id)}"))];
    var reference = ReferenceFolder.Open(null, Lab.Syllabus);
    string lists = Path.GetFullPath(Path.Combine(reference.Root, "..", "tests", "Lab5.Mutation", "survivors"));
    using var room = new ExamRoom(notice: Console.Error.WriteLine);
    var results = new List<FileResult>();
    int faults = 0;
    foreach (FileResult result in new MutationRun(reference.Solution, room).Over(tasks))
    {
        results.Add(result);
        Console.WriteLine(Counts(result.Path, [result]));
        faults += PrintSurvivors(result, RightSurvivors.Read(Path.Combine(lists, Path.ChangeExtension(result.Path, "toml"))));
    }

    foreach (string list in Directory.GetFiles(lists, "*.toml").Where(list => !File.Exists(Path.Combine(reference.Root, "solution", Path.GetFileNameWithoutExtension(list) + ".cs"))))
    {
        faults++;
        Console.WriteLine($"STALE  {Path.GetFileName(list)} belongs to no file of the reference.");
    }

    Console.WriteLine(Counts("In all", results));
    Console.WriteLine(faults == 0 ? "Every survivor is listed as a right solution." : Invariant($"New or stale: {faults}. Strengthen the checks, or mend the lists in {lists}."));
    return faults == 0 ? 0 : 1;
}
catch (Exception error) when (error is InputException or GraderFaultException)
{
    Console.Error.WriteLine(error.Message);
    return error is InputException ? 2 : 3;
}

static string Counts(string subject, IReadOnlyList<FileResult> results)
{
    int mutants = results.Sum(result => result.Mutants), survivors = results.Sum(result => result.Survivors.Count);
    return Invariant($"{subject}: {mutants} mutants, {mutants - survivors} caught, {survivors} survive ({results.Sum(result => result.LeftOut)} more do not compile)");
}

// Returns how many survivors are not listed, and how many entries are no survivors.
static int PrintSurvivors(FileResult result, IReadOnlyDictionary<string, string> right)
{
    foreach (Mutant survivor in result.Survivors)
    {
        Console.WriteLine(Invariant($"  {(right.ContainsKey(survivor.Name) ? "right" : "NEW  ")}  line {survivor.Line,-3}  '{survivor.Name}'"));
    }

    string[] stale = [.. right.Keys.Except(result.Survivors.Select(survivor => survivor.Name))];
    Array.ForEach(stale, name => Console.WriteLine($"  STALE            '{name}'"));
    return stale.Length + result.Survivors.Count(survivor => !right.ContainsKey(survivor.Name));
}
