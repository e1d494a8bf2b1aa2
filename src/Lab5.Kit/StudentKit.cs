using System.Xml.Linq;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>What students get.</summary>
public static class StudentKit
{
    /// <summary>A kit for Python if the rubric accepts that alone, and otherwise one for C#.</summary>
    public static Parcel Make(Rubric rubric, string language, Syllabus syllabus)
    {
        var kit = new Parcel();
        if (rubric.Accept == CodeLanguages.Python)
        {
            PythonKit.PutInto(kit, rubric, language, syllabus);
        }
        else
        {
            PutCSharpInto(kit, rubric with { Accept = CodeLanguages.CSharp }, language, syllabus);
        }

        kit.Put(PortableTool.Files(rubric));
        kit.Put(".gitattributes", Carried.Text("gitattributes"));
        kit.Put(".github/workflows/grade.yml", Carried.Text("ci-templates/student/grade.yml"));
        kit.Put(".gitlab-ci.yml", Carried.Text("ci-templates/student/gitlab-ci.yml"));
        return kit;
    }

    private static void PutCSharpInto(Parcel kit, Rubric rubric, string language, Syllabus syllabus)
    {
        var handout = new Handout(language);
        kit.Put(handout.Common());
        kit.Put(rubric.Tasks.Select(counted => handout.StubOf(counted.Task)));
        kit.Put(rubric.Tasks.SelectMany(handout.SheetAndSnapshotsOf));

        string written = RubricText.Write(rubric, language, syllabus);
        string? builtIn = Rubric.BuiltInNames
            .FirstOrDefault(name => RubricText.Write(Rubric.Named(name, syllabus), language, syllabus) == written);
        if (builtIn is null)
        {
            kit.Put(RubricText.FileName, written);
        }

        kit.Put(KitFolder.SettingsFile, Settings(builtIn ?? RubricText.FileName, language));
        kit.Put("Directory.Packages.props", PackageVersions());
        kit.Put("global.json", Carried.Text("global.json"));
        kit.Put(".gitignore", Carried.Text("gitignore"));
    }

    private static string Settings(string rubric, string language)
    {
        string settings = Carried.Text($"assignments/{KitFolder.SettingsFile}");
        var project = XElement.Parse(settings, LoadOptions.PreserveWhitespace);
        project.Descendants(KitFolder.RubricSetting).First().Value = rubric;
        project.Descendants(KitFolder.LanguageSetting).First().Value = language;
        return Spell(project, SaveOptions.DisableFormatting);
    }

    /// <summary>The checkout's versions of the packages that the checks use.</summary>
    private static string PackageVersions()
    {
        var checks = XElement.Parse(Carried.Text("assignments/Checks/Checks.csproj"));
        string?[] used = [.. checks.Descendants("PackageReference").Select(NameOf)];
        var project = XElement.Parse(Carried.Text("Directory.Packages.props"));
        project.Descendants("PackageVersion").Where(package => !used.Contains(NameOf(package))).Remove();
        project.Elements("ItemGroup").Where(group => !group.HasElements).Remove();
        return Spell(project, SaveOptions.None);

        static string? NameOf(XElement package) => (string?)package.Attribute("Include");
    }

    private static string Spell(XElement project, SaveOptions layout) =>
        project.ToString(layout).ReplaceLineEndings("\n") + "\n";
}
