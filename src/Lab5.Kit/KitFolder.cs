using System.Xml;
using System.Xml.Linq;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>A student's folder, with the two settings that <c>dotnet test</c> and the launchers share.</summary>
/// <param name="Rubric"><c>core</c>, <c>full</c> or the path of a file.</param>
public sealed record KitFolder(string Root, string Rubric, string? Language)
{
    internal const string SettingsFile = "Directory.Build.props";
    internal const string RubricSetting = "Lab5Rubric";
    internal const string LanguageSetting = "Lab5Language";

    /// <summary>
    /// The folder whose launcher started the tool, or the kit that the tool lies in. It is never looked for
    /// in the current folder or in a submission, so a student's settings cannot reach an instructor's tool.
    /// </summary>
    /// <exception cref="InputException">The settings cannot be read.</exception>
    public static KitFolder? Own()
    {
        var tool = new DirectoryInfo(Installation.Folder);
        string? root = Environment.GetEnvironmentVariable("LAB5_FOLDER") ?? (tool.Name == PortableTool.Folder ? tool.Parent?.FullName : null);
        return root is not null && File.Exists(Path.Combine(root, SettingsFile)) ? Read(root) : null;
    }

    /// <summary>
    /// Adds the files of each task that has no sheet here, and overwrites nothing. The sheet is the sign
    /// because a student may well rename a stub.
    /// </summary>
    public void AddNewTasks(Rubric rubric, string language)
    {
        LabTask[] gained = [.. rubric.Tasks.Select(counted => counted.Task).Where(task => !File.Exists(Path.Combine(Root, Handout.SheetOf(task))))];

        // The checkout's own folder has no tool, and is left alone.
        if (gained.Length > 0 && Directory.Exists(Path.Combine(Root, PortableTool.Folder)))
        {
            var files = new Parcel();
            files.Put(gained.SelectMany(new Handout(language).Of));
            files.AddTo(Root);
        }
    }

    internal static KitFolder Read(string root)
    {
        string file = Path.Combine(root, SettingsFile);
        try
        {
            var project = XElement.Parse(SavedText.Read(file));
            string rubric = Setting(RubricSetting) ?? "core";
            return new KitFolder(root, File.Exists(Path.Combine(root, rubric)) ? Path.Combine(root, rubric) : rubric, Setting(LanguageSetting));

            // As in MSBuild, a name has no letter case and the last value wins.
            string? Setting(string name) =>
                project.Descendants().LastOrDefault(element => element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value.Trim() is { Length: > 0 } value ? value : null;
        }
        catch (XmlException error)
        {
            throw new InputException($"'{file}' is damaged: {error.Message}", error);
        }
    }
}
