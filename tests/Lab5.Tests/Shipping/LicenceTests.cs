using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Lab5.Tests.Shipping;

[Category("Shipping")]
public class LicenceTests
{
    /// <summary>The last words of the MIT and the BSD licences, which a text that is cut short lacks.</summary>
    private const string LastWords = @"OTHER\s+DEALINGS\s+IN\s+THE\s+SOFTWARE|POSSIBILITY\s+OF\s+SUCH\s+DAMAGE";

    [Test]
    public void The_package_has_the_full_licence_of_each_library()
    {
        using var temp = new TempFolder();
        ZipFile.ExtractToDirectory(Installed.Package, temp.Root);
        ShouldHaveEveryLicence(temp.At("tools/net10.0/any"));
    }

    [TestCase("kit")]
    [TestCase("bundle github")]
    public void So_has_the_copy_of_the_tool_in(string command)
    {
        using var temp = new TempFolder();
        Installed.Lab5(temp.Root, [.. command.Split(' '), "--out", "."]);
        ShouldHaveEveryLicence(temp.At("tool"));
    }

    internal static void ShouldHaveEveryLicence(string tool)
    {
        var libraries = JsonNode.Parse(Read("lab5.deps.json"))["libraries"].AsObject();
        string[] packages =
        [
            "Microsoft.CodeAnalysis.Common",
            "Microsoft.CodeAnalysis.CSharp",
            .. from library in libraries
               where (string)library.Value["type"] == "package"
               select library.Key.Split('/')[0],
        ];
        var rows = Regex.Matches(Read("THIRD-PARTY.md"), @"(?m)^\| (\S+) \|.*?`(.*?)`");
        rows.Select(row => row.Groups[1].Value).ShouldBe(packages.Distinct(), ignoreOrder: true);

        var files = Regex.Matches(Read("THIRD-PARTY.md"), "`(licences/.*?)`").Select(file => file.Groups[1].Value);
        files.Append("LICENSE").Where(file => !Regex.IsMatch(Read(file), LastWords)).ShouldBeEmpty();

        string Read(string file) => File.ReadAllText(Path.Combine(tool, file));
    }
}
