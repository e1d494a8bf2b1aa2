using Lab5.Grading;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Naming;

namespace Lab5.Authoring;

/// <summary>
/// The folder <c>python</c> of a reference: right solutions, and the twins and wordings of the mistakes.
/// No answer of an exam comes from it, so making one needs no Python.
/// </summary>
internal sealed record PythonReference(string Root, Submission Solution, IReadOnlyList<Mistake> Mistakes)
{
    public IEnumerable<Submission> Variants => Directory.Exists(Path.Combine(Root, "variants"))
        ? Directory.GetDirectories(Path.Combine(Root, "variants")).Order(StringComparer.Ordinal).Select(Read)
        : [];

    /// <param name="mistakeFiles">Gives the path and the id of each file in a folder of mistakes.</param>
    /// <returns>Null if the reference has no such folder.</returns>
    /// <exception cref="InputException">A file in it is wrong.</exception>
    public static PythonReference? In(
        string reference, Syllabus syllabus, Func<string, IEnumerable<(string Path, string Id)>> mistakeFiles)
    {
        string root = Path.Combine(reference, PythonNames.Language);
        if (!Directory.Exists(root))
        {
            return null;
        }

        Submission solution = Read(Path.Combine(root, "solution"));
        IEnumerable<Mistake> mistakes = mistakeFiles(Path.Combine(root, "mistakes"))
            .Select(file => MistakeFile.ReadPython(file.Path, file.Id, solution, syllabus));
        return new PythonReference(root, solution, [.. mistakes]);
    }

    /// <summary>The known mistakes with their wordings for Python, and the mistakes that only Python has.</summary>
    /// <exception cref="InputException">One that only Python has could never be named.</exception>
    public IEnumerable<Mistake> AddedTo(IReadOnlyList<Mistake> known) =>
        known.Select(Worded).Concat(Mistakes.ExceptBy(known.Select(one => one.Id), one => one.Id).Select(OnlyPython));

    private static Submission Read(string folder) => SubmissionReader.Read(folder, CodeLanguages.Python);

    private Mistake Worded(Mistake mistake)
    {
        if (Mistakes.FirstOrDefault(one => one.Id == mistake.Id) is not { } twin)
        {
            return mistake;
        }

        var wordings = twin.Messages.ToDictionary(text => $"{PythonNames.Language}-{text.Key}", text => text.Value);
        return mistake with
        {
            Messages = wordings.UnionBy(mistake.Messages, message => message.Key).ToDictionary(),
            Tasks = [.. mistake.Tasks.Union(twin.Tasks)],
        };
    }

    /// <summary>It has neither fingerprint nor sign. The edit that mends it names it.</summary>
    private Mistake OnlyPython(Mistake mistake) => mistake is { Messages.Count: > 0, Tasks.Count: > 0 }
        ? mistake with { Specimens = [] }
        : throw new InputException(
            $"{Root}: C# has no mistake '{mistake.Id}', so its file needs a [message] and named-by-edit = true.");
}
