using Lab5.Grading.Tasks;

namespace Lab5.Course.SubstitutionCipher;

/// <summary>Each check has one kind of character beside the capitals, so that a slip with it costs one check.</summary>
internal static class CipherQuestions
{
    public const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    public const string Encrypt = nameof(ISubstitutionCipher.Encrypt);

    private const string Decrypt = nameof(ISubstitutionCipher.Decrypt);
    private const string Shifted = "BCDEFGHIJKLMNOPQRSTUVWXYZA";
    private const string Keyboard = "QWERTYUIOPASDFGHJKLZXCVBNM";
    private const int LongestTextBits = 10;

    /// <summary>The long s and the Kelvin sign turn into S and k when their case is changed.</summary>
    private static readonly string[] OtherLetters = ["É", "é", "Ж", "я", "ß", "ſ", "\u212A", "İ", "字"];

    public static bool IsKey(string key) => key.Order().SequenceEqual(Alphabet);

    public static IEnumerable<Question> WorkedExamples() =>
    [
        Question.Of(Encrypt, "AH, JAK MILUJI MATEMATIKU!", Shifted),
        Question.Of(Decrypt, "BI, KBL NJMVKJ NBUFNBUJLV!", Shifted),
        Question.Of(Encrypt, "Café 5", Keyboard),
        Question.Of(Decrypt, "Eqyé 5", Keyboard),
    ];

    public static IEnumerable<Question> Capitals(Dice dice) =>
    [
        .. Alphabet.SelectMany(letter => BothWays($"{letter}", Keyboard)),
        .. from text in new[] { "AB", "BA", "AA", "ABBA", Alphabet }
           from key in new[] { Shifted, Keyboard, Key(dice), Key(dice) }
           from question in BothWays(text, key)
           select question,
    ];

    public static IEnumerable<Question> SmallLetters(Dice dice) =>
        from text in new[] { "a", "z", "Ab", "aB", "aAzZ", Alphabet.ToLowerInvariant() }
        from key in new[] { Keyboard, Key(dice) }
        from question in BothWays(text, key)
        select question;

    /// <summary>The four marks @[`{ are the neighbours of A…Z and a…z.</summary>
    public static IEnumerable<Question> OtherCharacters(Dice dice)
    {
        string[] marks = [" ", "0", "9", "@", "[", "`", "{", "\"", "'", "\\", "%41", "\t", "\n", "\r\n", "\0", "🎲"];
        string restOfAscii = string.Concat(Enumerable.Range(0, 128).Select(code => (char)code).Where(IsNoLetter));
        string[] texts =
        [
            .. marks.Concat(OtherLetters).Select(other => $"A{other}B"),
            .. restOfAscii.Chunk(20).Select(chunk => $"Z{new string(chunk)}"),
            "  A  B  ", "A\n", "E\u0301", "\uFEFFA\u00A0B\u2028",
        ];
        string key = Key(dice);
        return texts.SelectMany(text => BothWays(text, key));

        static bool IsNoLetter(char character) => !char.IsAsciiLetter(character);
    }

    public static IEnumerable<Question> LongTexts(Dice dice) =>
        from bits in dice.BitLengths(4, LongestTextBits)
        from _ in Enumerable.Range(0, 2)
        let letters = Enumerable.Range(0, (int)dice.OfBits(bits)).Select(_ => Alphabet[(int)dice.Between(0, 25)])
        from question in BothWays(string.Concat(letters), Key(dice))
        select question;

    /// <summary>A bad key is refused even where the text does not need the place that is wrong.</summary>
    public static IEnumerable<Question> Edges(Dice dice)
    {
        string key = Key(dice);
        string[] badKeys =
        [
            "", Shifted[..^1], Shifted + "A", Shifted + " ", Shifted + "\n", Shifted.ToLowerInvariant(),
            key[..^1] + key[0], key[1] + key[1..],
            .. "@[aÉ".Select(stranger => Keyboard.Replace('A', stranger)),
            Keyboard.Replace('Z', '['),

            // Two letters come twice, and the sum of the codes is still right.
            Keyboard.Replace('B', 'A').Replace('Y', 'Z'),
        ];
        return
        [
            .. BothWays("", key),
            .. BothWays("AZ", Alphabet),
            .. BothWays("AZ", key),
            .. badKeys.SelectMany(bad => BothWays("C", bad)),
            .. BothWays("", badKeys[1]),
            .. BothWays("", badKeys[^1]),
        ];
    }

    private static Question[] BothWays(string text, string key) =>
        [Question.Of(Encrypt, text, key), Question.Of(Decrypt, text, key)];

    private static string Key(Dice dice) => string.Concat(Alphabet.OrderBy(_ => dice.OfBits(64)));
}
