using System.Reflection;
using System.Text.Json;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Naming;

namespace Lab5.Python.Finding;

/// <summary>Finds the function that a student seems to have written under another name. It changes no score.</summary>
internal static class LikelyFunction
{
    /// <summary>This much of a word tells it, in most spellings: "ferma", "totien".</summary>
    private const int TellingLetters = 5;

    public static Definition? For(
        LabTask task, MethodInfo method, IReadOnlyList<LabTask> tasks, IReadOnlyList<Definition> all)
    {
        HashSet<string> taken = [.. tasks.SelectMany(PythonNames.FunctionsOf)];
        string[] methodWords = WordsOf(method.Name);
        int wanted = method.GetParameters().Length;
        return (
            from one in all
            where one is { Kind: DefinitionKind.Function, Parameters.Count: > 0 } && !taken.Contains(one.Name)
            let byName = Likeness(task, one.Name)
            let fitsThisTask = byName > 0 && tasks.All(other => Likeness(other, one.Name) <= byName)
            let byFile = Likeness(task, PythonFiles.StemOf(one.Place.File)) > 0 && one.Parameters!.Count == wanted
            where fitsThisTask || byFile
            orderby fitsThisTask descending,
                Math.Abs(one.Parameters!.Count - wanted),
                methodWords.Count(Letters(one.Name).Contains) descending
            select one).FirstOrDefault();
    }

    public static string Letters(string name) => string.Concat(name.Where(char.IsLetter)).ToLowerInvariant();

    /// <summary>The share of the task's words that a name holds. Their initials count as all.</summary>
    private static double Likeness(LabTask task, string name)
    {
        string[] words = task.Id.Split('-');
        bool hasInitials = words.Length > 1 && WordsOf(name).Contains(string.Concat(words.Select(word => word[0])));
        int held = words.Count(word => Letters(name).Contains(Start(word), StringComparison.Ordinal));
        return hasInitials ? 1 : (double)held / words.Length;
    }

    private static string Start(string word) => word[..Math.Min(word.Length, TellingLetters)];

    private static string[] WordsOf(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name).Split('_', '.');
}
