using System.Collections.Frozen;

namespace Lab5.Classroom.Similarity;

/// <summary>A run of tokens in one method, hashed so that renaming and layout change nothing.</summary>
internal readonly record struct Passage(ulong Hash, int FirstLine, int LastLine)
{
    /// <summary>About two short statements.</summary>
    public const int Length = 12;

    private const ulong FnvStart = 14695981039346656037;
    private const ulong FnvPrime = 1099511628211;

    /// <summary>The words of the two languages, their libraries and the lab, which nobody can rename.</summary>
    private static readonly FrozenSet<string> FixedWords = """
        and as break case catch continue default do elif else except false False for foreach from goto if in is lambda
        new None not null or out raise ref return switch throw true True try when while yield
        Abs Add All Any ArgumentException ArgumentOutOfRangeException BigInteger Compare CompareTo Contains Count Divide
        DivRem Enumerable Equals GetBitLength GreatestCommonDivisor IsEven IsOne IsZero Length Math MinusOne ModPow
        Multiply nameof One Pow Range Remainder Select Sign Subtract ThrowIfLessThan TrailingZeroCount Where Zero
        abs all any append bit_length divmod gcd isqrt len pow randint randrange range ValueError
        Between Composite Compute ProbablyPrime Test TestWithBase Verdict
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).ToFrozenSet();

    /// <summary>Types before a variable's name, which an editor swaps for <c>var</c> in one click.</summary>
    private static readonly FrozenSet<string> Types = ["var", "int", "long", "bool", "BigInteger", "Verdict", "const"];

    public static IEnumerable<Passage> In(MethodBody body)
    {
        Token[] tokens = [.. body.Tokens.Where((_, at) => !IsStyle(body.Tokens, at))];
        ulong[] hashes = [.. tokens.Select(token => HashOf(token.Text))];
        int[] distances = DistancesBack(tokens);
        for (int start = 0; start + Length <= tokens.Length; start++)
        {
            ulong hash = FnvStart;
            for (int offset = 0; offset < Length; offset++)
            {
                // A name counts only by where it last stood in this passage: x * x differs from x * y.
                int distance = distances[start + offset];
                ulong value = distance < 0 ? hashes[start + offset] : distance <= offset ? (ulong)distance + 1 : 1;
                hash = (ulong.RotateLeft(hash, 5) ^ value) * FnvPrime;
            }

            yield return new Passage(hash, tokens[start].Line, tokens[start + Length - 1].Line);
        }
    }

    private static bool IsStyle(IReadOnlyList<Token> tokens, int at)
    {
        bool declares = at + 1 < tokens.Count && tokens[at + 1].IsWord && Types.Contains(tokens[at].Text);
        return declares || tokens[at].Text is "{" or "}";
    }

    /// <summary>For a name of the student's, how many tokens ago it last stood. For any other token, -1.</summary>
    private static int[] DistancesBack(Token[] tokens)
    {
        int[] distances = new int[tokens.Length];
        Dictionary<string, int> lastPlace = [];
        for (int at = 0; at < tokens.Length; at++)
        {
            string text = tokens[at].Text;
            bool isName = tokens[at].IsWord && !FixedWords.Contains(text);
            distances[at] = !isName ? -1 : lastPlace.TryGetValue(text, out int last) ? at - last : int.MaxValue;
            lastPlace[text] = at;
        }

        return distances;
    }

    /// <summary>FNV-1a, which unlike a string's own hash is the same in every run.</summary>
    private static ulong HashOf(string text)
    {
        ulong hash = FnvStart;
        foreach (char letter in text)
        {
            hash = (hash ^ letter) * FnvPrime;
        }

        return hash;
    }
}
