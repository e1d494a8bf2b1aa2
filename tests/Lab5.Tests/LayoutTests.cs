using System.Xml.Linq;

[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace Lab5.Tests;

public class LayoutTests
{
    [TestCase("Contracts", "")]
    [TestCase("Worker", "Contracts")]
    [TestCase("Compiler", "Contracts Tasks")]
    [TestCase("Grading", "CSharp Intake Judging")]
    [TestCase("Course", "Contracts Tasks")]
    [TestCase("Authoring", "Grading")]
    [TestCase("Formats", "Grading")]
    public void A_project_references_only_what_lies_below_it(string project, string below) =>
        XDocument.Load(Checkout.At($"src/Lab5.{project}/Lab5.{project}.csproj")).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include").Value)["Lab5.".Length..])
            .ShouldBe(below.Split(' ', StringSplitOptions.RemoveEmptyEntries), ignoreOrder: true);
}
