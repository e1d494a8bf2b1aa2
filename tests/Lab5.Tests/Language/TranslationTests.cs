using System.Text.RegularExpressions;
using Lab5.Course;
using Lab5.Grading.Language;

namespace Lab5.Tests.Language;

/// <summary>The tool falls back to English without a word, so only these tests notice a gap in a translation.</summary>
public partial class TranslationTests
{
    private static readonly Words English = Words.In(Words.English);

    private static IEnumerable<string> Languages => Words.Languages;

    private static IEnumerable<string> Files =>
        Directory.EnumerateFiles(Words.Folder, "*.toml")
            .Select(file => Path.GetFileName(file).Split('.')[0])
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static IEnumerable<string> Translations => Languages.Except([Words.English]);

    [Test]
    public void A_translated_file_has_the_keys_and_placeholders_of_the_English_one(
        [ValueSource(nameof(Translations))] string language, [ValueSource(nameof(Files))] string file)
    {
        var translated = Words.In(language).All(file);

        // The English comments of a stub come from its interface.
        bool IsOwnComment(string key) =>
            key.StartsWith("stub.", StringComparison.Ordinal) && !English.All(file).ContainsKey(key);
        translated.Keys.Where(key => !IsOwnComment(key))
            .ShouldBe(English.All(file).Keys, ignoreOrder: true);
        foreach (var (key, original) in English.All(file))
        {
            string.IsNullOrWhiteSpace(translated[key]).ShouldBe(string.IsNullOrWhiteSpace(original), key);
            Arguments(translated[key], withPlurals: false).ShouldBe(Arguments(original, withPlurals: false), key);

            // A language may need a plural where English has none, but only of a number that the text is given.
            Arguments(translated[key], withPlurals: true).ShouldBeSubsetOf(Arguments(original, withPlurals: true), key);
        }
    }

    [TestCaseSource(nameof(Languages))]
    public void Every_placeholder_is_closed_and_has_the_languages_plural_forms(string language)
    {
        var words = Words.In(language);
        var forms = words["language.plurals"].Split(' ').Length + 1;

        var faulty = from file in Files
                     from text in words.All(file)
                     where Regex.IsMatch(Placeholder().Replace(text.Value, ""), @"\{\d")
                         || Placeholder().Matches(text.Value).Any(HasOtherForms)
                     select $"{file}.{text.Key}";

        faulty.ShouldBeEmpty();

        bool HasOtherForms(Match found) => found.Groups["form"].Success && found.Groups["form"].Captures.Count != forms;
    }

    [TestCaseSource(nameof(Languages))]
    public void Every_task_and_check_has_a_title(string language)
    {
        var words = Words.In(language);
        foreach (var task in Lab.Syllabus.Tasks)
        {
            words.All(task.Id).Keys.ShouldContain("title", task.Id);
            task.Checks.Select(check => check.Id)
                .Where(id => !words.All(task.Id).ContainsKey($"checks.{id}") && !words.All("checks").ContainsKey(id))
                .ShouldBeEmpty(task.Id);
        }
    }

    [TestCaseSource(nameof(Translations))]
    public void Every_known_mistake_has_a_message_in_English_and_another_in(string language)
    {
        var mistakes = Lab.PublicExam.Tasks.SelectMany(task => task.Mistakes).ToList();

        mistakes.ShouldNotBeEmpty();
        mistakes.Where(mistake => mistake.Messages.GetValueOrDefault(Words.English) is not { Length: > 0 } original
                || mistake.Messages.GetValueOrDefault(language) is not { Length: > 0 } translated
                || translated == original)
            .Select(mistake => mistake.Id).ShouldBeEmpty();
    }

    private static string[] Arguments(string text, bool withPlurals) =>
    [
        .. Placeholder().Matches(text).Where(found => withPlurals || !found.Groups["form"].Success)
            .Select(found => found.Groups["argument"].Value).Distinct().Order(StringComparer.Ordinal),
    ];

    [GeneratedRegex(@"\{(?<argument>\d+)(\|(?<form>[^|{}]*))*\}")]
    private static partial Regex Placeholder();
}
