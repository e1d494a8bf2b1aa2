using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;

namespace Lab5.Course.SubstitutionCipher;

/// <summary>The parts of a solution, told apart by the characters of the text and the length of the key.</summary>
internal static class CipherSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        Part.Domain with { Holds = attempt => !attempt.OutsideDomain && TextOf(attempt).All(char.IsAsciiLetterUpper) },
        new("small-letters", HasSmallLetters)
        {
            Needs = Part.Domain.Id,
            Lenses = [_ => true],
            Signs = [new("answers-in-capitals", part => part.Wrong.All(IsInCapitals))],
        },
        new("other-characters", HasOtherCharacters)
        {
            Needs = Part.Domain.Id,
            Signs =
            [
                new("only-other-alphabets", OnlyOtherAlphabets),
                new("drops-characters", part => part.Wrong.All(IsShorter)),
            ],
        },
        Part.Refusals with { Holds = attempt => attempt.OutsideDomain && !HasWholeLength(attempt) },
        new("permutation", attempt => attempt.OutsideDomain && HasWholeLength(attempt))
        {
            Needs = Part.Refusals.Id,
            Signs = [new("checks-only-the-length", part => Part.Works(part.Whole) && part.Wrong.Any(IsAnswered))],
        },
    ];

    private static string TextOf(Attempt attempt) => attempt.Question.TextAt(0);

    private static string? AnswerOf(Attempt attempt) => Value.Text(attempt.Answer.Text);

    private static bool IsAnswered(Attempt attempt) => AnswerOf(attempt) is not null;

    private static bool HasWholeLength(Attempt attempt) =>
        attempt.Question.TextAt(1).Length == CipherQuestions.Alphabet.Length;

    private static bool HasSmallLetters(Attempt attempt) =>
        TextOf(attempt).All(char.IsAsciiLetter) && TextOf(attempt).Any(char.IsAsciiLetterLower);

    private static bool HasOtherCharacters(Attempt attempt) =>
        !TextOf(attempt).All(char.IsAsciiLetter) && !TextOf(attempt).Any(char.IsAsciiLetterLower);

    private static bool IsInCapitals(Attempt attempt) =>
        AnswerOf(attempt) is { } answer
        && !answer.Any(char.IsAsciiLetterLower)
        && answer.Equals(Value.Text(attempt.Expected), StringComparison.OrdinalIgnoreCase);

    private static bool IsShorter(Attempt attempt) => AnswerOf(attempt)?.Length < TextOf(attempt).Length;

    /// <summary>A text that is put in capitals as a whole has its é changed too, which is no second mistake.</summary>
    private static bool OnlyOtherAlphabets(Evidence part) =>
        part.Wrong.All(attempt => TextOf(attempt).Any(IsOtherLetter))
        && !part.Whole.Wrong.Where(HasSmallLetters).Any(IsInCapitals);

    private static bool IsOtherLetter(char character) => char.IsLetter(character) && !char.IsAscii(character);
}
