using System.Text.RegularExpressions;
using Lab5.Grading.Exams;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Handouts;

/// <summary>A task's sheet as students get it: the author's text, with its tables of examples and points.</summary>
internal static partial class TaskSheet
{
    private const string ExamplesMark = "<!-- examples -->";
    private const string ChecksMark = "<!-- checks -->";

    /// <summary>The author lays out the examples, so no table of them is made.</summary>
    private const string OwnExamplesMark = "<!-- own examples -->";

    public static string PathOf(LabTask task) => $"sheets/{task.Id}.md";

    /// <summary>A table goes where its mark is, or else at the end.</summary>
    /// <param name="exam">The task's part of the public exam.</param>
    public static string Write(RubricTask counted, ExamTask exam, Words words)
    {
        LabTask task = counted.Task;
        string text = Source(task, words.Language) ?? Source(task, Words.English) ?? $"# {task.Title(words)}";
        text = InOneLanguage(text, words.Wording?.Name ?? "csharp");
        string[] examples = [.. ExampleRows(task, exam)];
        if (examples.Length > 0 && !text.Contains(OwnExamplesMark, StringComparison.Ordinal))
        {
            text = Put(text, ExamplesMark, words["sheet.examples"], Table(words["sheet.examples-header"], examples));
        }

        string points = words["sheet.points", counted.Points.Values.Sum()];
        string checks = Table(words["sheet.checks-header"], CheckRows(counted, words));
        text = Put(text, ChecksMark, words["sheet.checks"], $"{points}\n\n{checks}");
        return text.Replace(OwnExamplesMark + "\n", "", StringComparison.Ordinal).TrimEnd() + "\n";
    }

    /// <summary>The file <c>sheet.md</c> or <c>sheet.LANGUAGE.md</c> of the task's folder.</summary>
    public static string? Source(LabTask task, string language)
    {
        string name = language == Words.English ? "sheet.md" : $"sheet.{language}.md";
        byte[]? bytes = task.Package is null ? BuiltIn(task, name) : task.Package.Files.GetValueOrDefault(name);
        return bytes is null ? null : SavedText.Decode(bytes);
    }

    /// <summary>A built-in task's sheets lie in its assembly, under the last name of its namespace.</summary>
    private static byte[]? BuiltIn(LabTask task, string name)
    {
        Type type = task.GetType();
        string folder = type.Namespace?.Split('.')[^1] ?? "";

        // A build on Windows leaves a backslash in the name.
        using Stream? stream = type.Assembly.GetManifestResourceStream($"{folder}/{name}")
            ?? type.Assembly.GetManifestResourceStream($"{folder}\\{name}");
        byte[]? bytes = stream is null ? null : new byte[stream.Length];
        stream?.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Of the passages that are marked with a programming language, keeps this language's.</summary>
    private static string InOneLanguage(string text, string language) =>
        Passage().Replace(text, found => found.Groups["language"].Value == language ? found.Groups["text"].Value : "");

    [GeneratedRegex(@"<!-- (?<language>csharp|python) -->(?<text>[\s\S]*?)(<!-- end -->|(?=<!-- (csharp|python) -->))")]
    private static partial Regex Passage();

    private static string Put(string text, string mark, string heading, string content) =>
        text.Contains(mark, StringComparison.Ordinal)
            ? text.Replace(mark, content, StringComparison.Ordinal)
            : $"{text.TrimEnd()}\n\n{heading}\n\n{content}";

    private static string Table(string header, IEnumerable<string> rows)
    {
        string rule = string.Concat(Enumerable.Repeat("|---", header.AsSpan().Count('|') - 1)) + "|";
        return string.Join('\n', [header, rule, .. rows]);
    }

    private static IEnumerable<string> ExampleRows(LabTask task, ExamTask exam) =>
        from check in task.Checks
        where check.Purpose == Purpose.WorkedExamples
        let answers = QuestionRuns.Unpack(exam.Checks.First(held => held.Id == check.Id).Questions).ToDictionary()
        from question in check.Questions(task.DiceFor(check, Exam.PublicSeed))
        where answers.ContainsKey(question)
        select $"| {Code(question.Call)} | {Code(Value.Shown(answers[question]))} |";

    private static IEnumerable<string> CheckRows(RubricTask counted, Words words) =>
        from check in counted.Task.Checks
        where counted.Points[check.Id] > 0
        let asks = words.Find($"{counted.Task.Id}.asks.{check.Id}") ?? counted.Task.Title(check, words)
        select $"| `{check.Id}` | {Value.Of(counted.Points[check.Id])} | {Cell(asks)} |";

    private static string Code(string text) => Cell(text.Contains('`') ? $"`` {text} ``" : $"`{text}`");

    private static string Cell(string text) => text.Replace("|", "\\|", StringComparison.Ordinal).Replace('\n', ' ');
}
