using System.Xml.Linq;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>What students get.</summary>
public static class StudentKit
{
    public static Parcel Make(Rubric rubric, string language, Syllabus syllabus)
    {
        var handout = new Handout(language);
        var kit = new Parcel();
        kit.Put(handout.Common(syllabus));
        kit.Put(rubric.Tasks.SelectMany(counted => handout.Of(counted.Task)));
        kit.Put(PortableTool.Files());

        string rubricName = rubric.Hash == Rubric.Of(syllabus.Core).Hash ? "core" : rubric.Hash == Rubric.Of(syllabus.Tasks).Hash ? "full" : RubricText.FileName;
        if (rubricName == RubricText.FileName)
        {
            kit.Put(rubricName, RubricText.Write(rubric, language, syllabus));
        }

        kit.Put(KitFolder.SettingsFile, Settings(rubricName, language));
        kit.Put("Directory.Packages.props", PackageVersions());

        // A built-in rubric never gains a task, so while it stays the setting, a build need not ask the tool.
        kit.Put("Directory.Build.targets", Carried.Text("kit.targets").Replace("@SETTLED@", rubricName == RubricText.FileName ? "" : rubricName, StringComparison.Ordinal));
        kit.Put("global.json", Carried.Text("global.json"));
        kit.Put(".gitignore", Carried.Text("gitignore"));
        kit.Put(".gitattributes", Carried.Text("gitattributes"));
        kit.Put(".github/workflows/grade.yml", Carried.Text("ci-templates/student/grade.yml"));
        kit.Put(".gitlab-ci.yml", Carried.Text("ci-templates/student/gitlab-ci.yml"));
        return kit;
    }

    private static string Settings(string rubric, string language)
    {
        var project = XElement.Parse(Carried.Text($"assignments/{KitFolder.SettingsFile}"), LoadOptions.PreserveWhitespace);
        project.Descendants(KitFolder.RubricSetting).First().Value = rubric;
        project.Descendants(KitFolder.LanguageSetting).First().Value = language;
        return Spell(project, SaveOptions.DisableFormatting);
    }

    /// <summary>The checkout's versions of the packages that the checks use.</summary>
    private static string PackageVersions()
    {
        string?[] used = [.. XElement.Parse(Carried.Text("assignments/Checks/Checks.csproj")).Descendants("PackageReference").Select(NameOf)];
        var project = XElement.Parse(Carried.Text("Directory.Packages.props"));
        project.Descendants("PackageVersion").Where(package => !used.Contains(NameOf(package))).Remove();
        project.Elements("ItemGroup").Where(group => !group.HasElements).Remove();
        return Spell(project, SaveOptions.None);

        static string? NameOf(XElement package) => (string?)package.Attribute("Include");
    }

    private static string Spell(XElement project, SaveOptions layout) => project.ToString(layout).ReplaceLineEndings("\n") + "\n";
}
