using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Handouts;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>A student's folder, with the two settings that <c>dotnet test</c> and the launchers share.</summary>
/// <param name="Rubric"><c>core</c>, <c>full</c>, <c>all</c> or the path of a file.</param>
public sealed record KitFolder(string Root, string Rubric, string? Language)
{
    internal const string SettingsFile = "Directory.Build.props";
    internal const string RubricSetting = "Lab5Rubric";
    internal const string LanguageSetting = "Lab5Language";

    internal bool IsForPython { get; private init; }

    /// <summary>
    /// The folder whose launcher started the tool, or the kit that the tool lies in. It is never looked for
    /// in the current folder or in a submission, so a student's settings cannot reach an instructor's tool.
    /// </summary>
    /// <exception cref="InputException">The settings cannot be read.</exception>
    public static KitFolder? Own()
    {
        var tool = new DirectoryInfo(Installation.Folder);
        string? aroundTool = tool.Name == PortableTool.Folder ? tool.Parent?.FullName : null;
        string? root = Environment.GetEnvironmentVariable("LAB5_FOLDER") ?? aroundTool;
        if (root is not null && PythonKit.IsAt(root))
        {
            return new KitFolder(root, Path.Combine(root, RubricText.FileName), Language: null) { IsForPython = true };
        }

        return root is not null && File.Exists(Path.Combine(root, SettingsFile)) ? Read(root) : null;
    }

    /// <summary>
    /// Adds the files of each task that has no sheet here, and overwrites nothing. The sheet is the sign
    /// because a student may well rename a stub.
    /// </summary>
    public void AddNewTasks(Rubric rubric, string language)
    {
        var handout = new Handout(language);
        var files = new Parcel();
        foreach (RubricTask gained in rubric.Tasks.Where(counted => !HasSheet(counted.Task)))
        {
            if (IsForPython)
            {
                files.Put(PythonKit.FilesFor(gained, rubric, language, Root));
                continue;
            }

            files.Put(handout.SheetAndSnapshotsOf(gained));
            files.Put(IsBegun(gained.Task) ? [] : [handout.StubOf(gained.Task)]);
        }

        files.AddTo(Root);
    }

    internal static KitFolder Read(string root)
    {
        string file = Path.Combine(root, SettingsFile);
        try
        {
            var project = XElement.Parse(SavedText.Read(file));
            string rubric = Setting(project, RubricSetting) ?? "core";
            string rubricFile = Path.Combine(root, rubric);
            string? language = Setting(project, LanguageSetting);
            return new KitFolder(root, File.Exists(rubricFile) ? rubricFile : rubric, language);
        }
        catch (XmlException error)
        {
            throw new InputException($"'{file}' is damaged: {error.Message}", error);
        }
    }

    /// <summary>As in MSBuild, a name has no letter case and the last value wins.</summary>
    private static string? Setting(XElement project, string name)
    {
        XElement? last = project.Descendants()
            .LastOrDefault(element => element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase));
        return string.IsNullOrWhiteSpace(last?.Value) ? null : last.Value.Trim();
    }

    private bool HasSheet(LabTask task) => File.Exists(Path.Combine(Root, TaskSheet.PathOf(task)));

    /// <summary>The class may lie in a file of any name, so a task is begun once a file names its interface.</summary>
    private bool IsBegun(LabTask task)
    {
        string solution = Path.Combine(Root, "Solution");
        return Directory.Exists(solution) && Directory.EnumerateFiles(solution, "*.cs", SearchOption.AllDirectories)
            .Any(file => Regex.IsMatch(SavedText.Read(file), $@"[:,]\s*(\w+\.)*{task.Contract.Name}\s*[,{{\n]"));
    }
}
