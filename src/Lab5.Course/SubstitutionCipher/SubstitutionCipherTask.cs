using System.Text;
using Lab5.Course.Explaining;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.SubstitutionCipher.CipherQuestions;

namespace Lab5.Course.SubstitutionCipher;

internal sealed class SubstitutionCipherTask : LabTask
{
    public override string Id => "substitution-cipher";

    public override Type Contract => typeof(ISubstitutionCipher);

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("capitals", 3, Capitals) { Purpose = Purpose.SmallInputs },
        new("small-letters", 2, SmallLetters),
        new("other-characters", 2, OtherCharacters),
        new("long-texts", 1, LongTexts) { Purpose = Purpose.LargeInputs },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Part> Parts => CipherSigns.Parts;

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain)
        {
            return [words["substitution-cipher.domain"], FaultOf(attempt.Question.TextAt(1), words)];
        }

        string fromFirstWrong = string.Concat(attempt.Question.TextAt(0).Skip(attempt.FirstDifference));
        IEnumerable<Rune> characters = fromFirstWrong.EnumerateRunes().Distinct().Take(2);
        return [.. Table(attempt.Question, words), .. characters.Select(one => Step(attempt.Question, one, words))];
    }

    protected override IEnumerable<string> WorkOut(Question question, Words words)
    {
        if (!IsKey(question.TextAt(1)))
        {
            throw new ArgumentException("The key is no permutation of the alphabet.");
        }

        string text = question.TextAt(0);
        Rune[] characters = [.. text.EnumerateRunes().Distinct()];
        string answer = string.Concat(text.EnumerateRunes().Select(one => Replaced(question, one)));
        return
        [
            .. Table(question, words),
            .. Steps.Some(characters.Length, i => Step(question, characters[i], words), Steps.InExplanation, words),
            words["substitution-cipher.answer", Quoted(answer)],
        ];
    }

    private static string Quoted(string text) => Value.Shown(Value.Of(text));

    private static string FaultOf(string key, Words words) => key.Length == Alphabet.Length
        ? words["substitution-cipher.lacks", Steps.Listed(Alphabet.Except(key), most: 3)]
        : words["substitution-cipher.length", key.Length];

    /// <summary>A character is looked up in the upper row, and replaced by the one below it.</summary>
    private static (string Upper, string Lower) RowsOf(Question question) =>
        question.Is(Encrypt) ? (Alphabet, question.TextAt(1)) : (question.TextAt(1), Alphabet);

    private static string[] Table(Question question, Words words)
    {
        string alphabet = words["substitution-cipher.alphabet", Alphabet];
        string key = words["substitution-cipher.key", question.TextAt(1)];
        return question.Is(Encrypt) ? [alphabet, key] : [key, alphabet];
    }

    private static bool IsReplaced(Rune character) => character.IsAscii && Rune.IsLetter(character);

    private static string Replaced(Question question, Rune character)
    {
        if (!IsReplaced(character))
        {
            return character.ToString();
        }

        (string upper, string lower) = RowsOf(question);
        string capital = $"{lower[upper.IndexOf((char)Rune.ToUpperInvariant(character).Value)]}";
        return Rune.IsUpper(character) ? capital : capital.ToLowerInvariant();
    }

    private static string Step(Question question, Rune character, Words words)
    {
        string kind = !IsReplaced(character) ? "kept" : Rune.IsUpper(character) ? "capital" : "small";
        return words[$"substitution-cipher.{kind}", Quoted($"{character}"), Quoted(Replaced(question, character))];
    }
}
