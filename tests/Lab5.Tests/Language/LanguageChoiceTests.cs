using System.Text.Json.Nodes;

namespace Lab5.Tests.Language;

public class LanguageChoiceTests
{
    private const string InEnglish = "Step 3: r = 1, so probably prime.";
    private const string InRussian = "Шаг 3: r = 1, значит, n вероятно простое.";

    [TestCase("en", "ru", "ru_RU", InEnglish)]
    [TestCase("RU", "en", "en_US", InRussian)]
    [TestCase(null, "en", "ru_RU", InEnglish)]
    [TestCase(null, "ru", "en_US", InRussian)]
    [TestCase(null, null, "ru_RU", InRussian)]
    [TestCase(null, null, "is_IS", InEnglish)]
    [Platform(Exclude = "Win", Reason = "On Windows no variable sets a program's language.")]
    public void The_option_comes_first_then_the_rubric_then_the_system(
        string? option, string? inRubric, string system, string expected)
    {
        using var folder = new TempFolder();
        var setting = inRubric is null ? "" : $"language = '{inRubric}'\n";
        var rubric = folder.Write("rubric.toml", "version = 1\n" + setting);
        string[] options = option is null ? ["--rubric", rubric] : ["--rubric", rubric, "--lang", option];
        var command = Shell.Command("dotnet", [Shell.Tool, "explain", "fermat", "221", "174", .. options]);
        command.Environment["LC_ALL"] = $"{system}.UTF-8";

        var ran = Shell.Run(command);

        ran.Output.ShouldContain(expected, customMessage: ran.ToString());
    }

    [Test]
    public void Only_the_prose_of_a_report_changes_with_the_language()
    {
        var (english, russian) = (Graded("en"), Graded("ru"));

        russian.Keys.ShouldBe(english.Keys);
        var changed = english.Keys.Where(path => english[path] != russian[path]);
        changed.Select(path => path.Split('.')[^1].Split('[')[0]).Distinct()
            .ShouldBe(["language", "title", "message", "working", "text", "meaning"], ignoreOrder: true);

        static Dictionary<string, string> Graded(string language)
        {
            var ran = Shell.Lab5("grade", "reference/samples/as-printed", "--format", "json", "--lang", language);
            return Leaves(JsonNode.Parse(ran.Output)).ToDictionary(leaf => leaf.GetPath(), leaf => leaf.ToJsonString());
        }

        static IEnumerable<JsonNode> Leaves(JsonNode node) => node switch
        {
            JsonObject members => members.SelectMany(member => Leaves(member.Value)),
            JsonArray items => items.SelectMany(Leaves),
            null => [],
            _ => [node],
        };
    }

    [Test]
    public void A_third_language_is_files_alone_and_falls_back_to_English()
    {
        using var folder = new TempFolder();
        var output = Path.GetRelativePath(Checkout.At("tests/Lab5.Tests"), AppContext.BaseDirectory);
        folder.Copy(Checkout.At(Path.Combine("grader", output)), "tool");
        folder.Write("tool/words/language.cs.toml", "name = 'Čeština'\nplurals = '^1$ ^[234]$'");
        folder.Write("tool/words/text.cs.toml", "score = '{2}: {0} {0|bod|body|bodů} z {1}'");
        const string Squares = "Krok 4.2: nejvýše {0} {0|čtverec|čtverce|čtverců}: {1}.";
        folder.Write("tool/words/miller-rabin.cs.toml", $"squares = '{Squares}'");
        var rubric = folder.Write("rubric.toml", "version = 1\nlanguage = 'cs'\n[tasks.miller-rabin]");

        var tool = folder.At("tool/lab5.dll");
        var ran = Shell.Run(Shell.Command("dotnet", tool, "grade", "reference/samples/as-printed", "--rubric", rubric));

        ran.Output.ShouldMatch(@"^as-printed: \d+ bodů z 30", ran.ToString());
        ran.Output.ShouldContain("Krok 4.2: nejvýše 3 čtverce: 2 → 4 → 16.");
        ran.Output.ShouldContain("17 is prime.");
        ran.Output.ShouldContain("a loop that squares only once");
    }
}
