using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Lab5.Grading;

namespace Lab5.Course.Explaining;

/// <summary>
/// Reads a number as people type it: <c>2^61-1</c>, <c>1_000_003</c>, <c>−5</c>, <c>3*2^189+1</c>, <c>0xFF</c>.
/// </summary>
public sealed partial class TypedNumber
{
    public const int MostBits = 4096;

    private const int MostTokens = 200;
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly string typed;
    private readonly Queue<string> tokens;

    private TypedNumber(string typed)
    {
        this.typed = typed;
        string plain = Superscripts().Replace(typed, AsPower).Replace("**", "^", StringComparison.Ordinal);
        plain = plain.Replace('−', '-').Replace('–', '-').Replace('·', '*').Replace('×', '*');
        tokens = new(Token().Matches(plain).Select(token => token.Value));
    }

    /// <exception cref="InputException">The text is no whole number, or the number is too large.</exception>
    public static BigInteger Parse(string typed)
    {
        var reader = new TypedNumber(typed);
        BigInteger number = reader.tokens.Count <= MostTokens ? reader.Sum() : throw reader.TooLarge();
        return reader.tokens.Count == 0 ? reader.Bounded(number) : throw reader.Malformed();
    }

    [GeneratedRegex($"[{RaisedDigits}]+")]
    private static partial Regex Superscripts();

    /// <summary>A comma or a space only counts as a separator of thousands before exactly three digits.</summary>
    [GeneratedRegex(@"0[xX][0-9a-fA-F_]+|[0-9]{1,3}(?:[,\s][0-9]{3})+(?![0-9])|[0-9][0-9_']*|\S")]
    private static partial Regex Token();

    private static string AsPower(Match raised) =>
        "^" + string.Concat(raised.Value.Select(digit => RaisedDigits.IndexOf(digit, StringComparison.Ordinal)));

    private BigInteger Sum()
    {
        BigInteger sum = Product();
        while (tokens.TryPeek(out string? sign) && sign is "+" or "-")
        {
            // The sign is left for the term to read as its own.
            sum = Bounded(sum + Product());
        }

        return sum;
    }

    private BigInteger Product()
    {
        BigInteger product = Factor();
        while (Take("*"))
        {
            product = Bounded(product * Factor(), slack: 1);
        }

        return product;
    }

    private BigInteger Factor()
    {
        if (Take("-"))
        {
            return -Factor();
        }

        BigInteger number = Take("+") ? Factor() : Atom();
        if (!Take("^"))
        {
            return number;
        }

        BigInteger exponent = Factor();
        if (exponent.Sign < 0)
        {
            throw Malformed();
        }

        BigInteger leastBits = (BigInteger.Abs(number).GetBitLength() - 1) * exponent;
        bool tooLarge = exponent > MostBits || leastBits > MostBits;
        return tooLarge ? throw TooLarge() : Bounded(BigInteger.Pow(number, (int)exponent), slack: 1);
    }

    private BigInteger Atom()
    {
        if (Take("("))
        {
            BigInteger inner = Sum();
            return Take(")") ? inner : throw Malformed();
        }

        if (!tokens.TryDequeue(out string? token) || !char.IsAsciiDigit(token[0]))
        {
            throw Malformed();
        }

        string digits = string.Concat(token.Where(char.IsAsciiLetterOrDigit));
        return digits.Length > MostBits ? throw TooLarge() : Bounded(digits is ['0', 'x' or 'X', .. var hex]
            ? BigInteger.Parse("0" + hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
            : BigInteger.Parse(digits, CultureInfo.InvariantCulture));
    }

    private bool Take(string wanted) =>
        tokens.TryPeek(out string? next) && next == wanted && tokens.TryDequeue(out _);

    /// <param name="slack">Lets 2^4096 stand on the way to 2^4096 − 1.</param>
    private BigInteger Bounded(BigInteger number, int slack = 0) =>
        BigInteger.Abs(number).GetBitLength() <= MostBits + slack ? number : throw TooLarge();

    private InputException Malformed() =>
        new($"'{Quoted()}' is not a whole number. Write it like 221, -5, 1_000_003 or 2^61-1.");

    private InputException TooLarge() =>
        new($"'{Quoted()}' is too large: numbers are explained up to {MostBits} bits.");

    private string Quoted() => typed.Length > 40 ? typed[..40] + "…" : typed;
}
