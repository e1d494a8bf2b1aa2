using System.Text.RegularExpressions;
using System.Xml.Linq;

[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace Lab5.Tests.Layout;

/// <summary>Holds the shape that docs/architecture.md draws.</summary>
public class LayoutTests
{
    private static readonly Dictionary<string, string> References = new()
    {
        ["Contracts"] = "",
        ["Files"] = "",
        ["Intake"] = "Files",
        ["Tasks"] = "Files",
        ["Course"] = "Contracts Tasks",
        ["Reports"] = "Tasks",
        ["Running"] = "Tasks",
        ["Judging"] = "Reports Running",
        ["Worker"] = "Contracts",
        ["Compiler"] = "Contracts Tasks",
        ["CSharp"] = "Compiler Running Worker",
        ["Python"] = "Running",
        ["Grading"] = "CSharp Intake Judging Python",
        ["Authoring"] = "Grading",
        ["Formats"] = "Grading",
        ["Classroom"] = "Formats Grading",
        ["Kit"] = "Course Grading",
    };

    private static IEnumerable<string> Projects =>
        Directory.GetDirectories(Checkout.At("src")).Select(folder => Path.GetFileName(folder)["Lab5.".Length..]);

    private static IEnumerable<string> Engine => Projects.Except(["Contracts", "Course"]);

    [TestCaseSource(nameof(Projects))]
    public void A_project_references_only_what_lies_below_it(string project) =>
        XDocument.Load(Checkout.At($"src/Lab5.{project}/Lab5.{project}.csproj")).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include").Value))
            .ShouldBeSubsetOf(References[project].Split(' ').Select(below => $"Lab5.{below}"));

    [TestCaseSource(nameof(Projects))]
    public void The_folders_of_a_project_use_each_other_in_one_order(string project) =>
        FolderOrder.InCycles(FolderOrder.UsesIn($"src/Lab5.{project}", $"Lab5.{project}")).ShouldBeEmpty();

    [Test]
    public void The_search_for_cycles_finds_one()
    {
        var uses = FolderOrder.UsesIn("src/Lab5.Tasks", "Lab5.Tasks");
        uses.ShouldContain(("Exams", "Tasks"));
        FolderOrder.InCycles([.. uses, ("Tasks", "Exams")]).ShouldContain(("Exams", "Tasks"));
    }

    [TestCaseSource(nameof(Engine))]
    public void The_engine_knows_no_task_by_name(string project) =>
        LinesIn($"src/Lab5.{project}", line => Regex.IsMatch(line, "(?i)jacobi|solovay|miller")).ShouldBeEmpty();

    [Test]
    public void No_code_compares_a_checks_id_with_a_string() =>
        LinesIn("src", line => Regex.IsMatch(line, @"(\.Check|[cC]heck\.Id) (==|!=|is|is not) \(?""")).ShouldBeEmpty();

    /// <summary>The samples and variants under <c>reference</c> stand for students' work, in any style.</summary>
    [TestCase("src"), TestCase("grader"), TestCase("tests"), TestCase("assignments"), TestCase("examples")]
    [TestCase("reference/solution")]
    public void Lines_end_by_column_120(string folder) => LinesIn(folder, line => line.Length > 120).ShouldBeEmpty();

    private static IEnumerable<string> LinesIn(string folder, Func<string, bool> wrong) =>
        from file in Checkout.Source(Checkout.At(folder))
        from line in File.ReadLines(file).Index()
        where wrong(line.Item)
        select $"{Path.GetRelativePath(Checkout.Root, file)}:{line.Index + 1}";
}
