using System.Text;
using System.Text.RegularExpressions;

namespace Lab5.Compiler.Classes;

/// <summary>Compares names by their sound, so that Fermat, test_ferma and ТестФерма all fit.</summary>
internal static partial class SpokenName
{
    /// <summary>Endings vary with the language, so only this many letters of a word are compared.</summary>
    private const int StemLength = 5;

    private const string Cyrillic = "абвгдеёжзийклмнопрстуфхцчшщыэюя";

    private static readonly string[] Latin =
        "a b v g d e e z z i i k l m n o p r s t u f h k k s s i e iu ia".Split(' ');

    /// <summary>Whether a name holds every word of another, such as TrialDivision.</summary>
    public static bool Holds(string name, string words)
    {
        string[] own = WordsOf(name);
        string joined = string.Concat(own);
        return WordsOf(words).All(word => word.Length < StemLength
            ? own.Contains(word)
            : joined.Contains(word[..StemLength], StringComparison.Ordinal));
    }

    private static string[] WordsOf(string name) => [.. Word().Matches(name).Select(word => SoundOf(word.Value))];

    private static string SoundOf(string word)
    {
        var sound = new StringBuilder();
        foreach (char letter in word.ToLowerInvariant().Replace("sh", "s", StringComparison.Ordinal))
        {
            string next = letter switch
            {
                'j' or 'y' => "i",
                'c' => "k",
                'w' => "v",
                _ => Cyrillic.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Latin[at] : $"{letter}",
            };
            bool isDoubled = sound.Length > 0 && next == $"{sound[^1]}";
            sound.Append(isDoubled ? "" : next);
        }

        return sound.ToString();
    }

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();
}
