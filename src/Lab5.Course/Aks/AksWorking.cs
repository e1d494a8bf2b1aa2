using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Aks.AksMathematics;

namespace Lab5.Course.Aks;

/// <param name="most">How many steps of a long computation are shown.</param>
internal sealed class AksWorking(Question question, int most, Words words)
{
    private const int LongestExplained = 256;

    /// <summary>Products of coefficients in one power of a polynomial: a few seconds' work.</summary>
    private const long MostProducts = 20_000_000;

    private readonly BigInteger n = AksQuestions.NOf(question);

    /// <exception cref="ArgumentException">The call is outside the domain.</exception>
    /// <exception cref="InputException">It would take too long.</exception>
    public IEnumerable<string> Lines()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 2);
        if (n.GetBitLength() > LongestExplained)
        {
            throw new InputException($"Give an n of at most {LongestExplained} bits.");
        }

        return question.Method switch
        {
            nameof(IAks.IsPerfectPower) => Roots(),
            nameof(IAks.FindR) => Orders(),
            nameof(IAks.Power) => Squarings(question[0], (int)question[2]),
            _ => SixSteps(),
        };
    }

    private static string Shown(BigInteger[] coefficients) => Value.Shown(Value.Of(coefficients));

    private string AsPower(int b) => Notation.Power(Root(n, b), b);

    private IEnumerable<string> Roots()
    {
        int? exponent = LeastExponent(n);
        int missed = Math.Max((exponent ?? LengthOf(n)) - 2, 0);
        string last = exponent is { } b ? words["aks.power", n, AsPower(b)] : words["aks.no-power", n, LengthOf(n)];
        return [.. Steps.Some(missed, i => Between(i + 2), most, words), last];

        string Between(int b) => words["aks.between", b, AsPower(b), Notation.Power(Root(n, b) + 1, b)];
    }

    private IEnumerable<string> Orders()
    {
        int first = FirstCandidate(n), found = ROf(n);
        return
        [
            words["aks.bound", LengthOf(n), BoundOf(n), first],
            .. Steps.Some(found - first, i => Rejected(first + i), most, words),
            words["aks.found", found, Order(n, found)!],
        ];

        string Rejected(int r) => Order(n, r) is { } order ? words["aks.low-order", r, order] : words["aks.shared", r];
    }

    private List<BigInteger[]> PowersWithinLimit(BigInteger a, int r) => (BigInteger)r * r * LengthOf(n) <= MostProducts
        ? Powers(a, n, r)
        : throw new InputException($"With r = {r} the polynomials take too long. Give smaller numbers.");

    private IEnumerable<string> Squarings(BigInteger a, int r)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(a);
        ArgumentOutOfRangeException.ThrowIfLessThan(r, 2);
        List<BigInteger[]> powers = PowersWithinLimit(a, r);
        return [words["aks.wrap", r, n], .. Steps.Some(powers.Count, Step, most, words)];

        string Step(int i) => words["aks.exponent", n >> (powers.Count - 1 - i), Shown(powers[i])];
    }

    private IEnumerable<string> SixSteps()
    {
        if (LeastExponent(n) is { } b)
        {
            return [words["aks.step.power", n, AsPower(b)]];
        }

        int r = ROf(n);
        string[] firstTwo = [words["aks.step.no-power", n], words["aks.step.r", r]];
        if (Arithmetic.LeastFactor(n, r) is { } factor && factor < n)
        {
            return [.. firstTwo, words["aks.step.factor", factor, n]];
        }

        return [.. firstTwo, words["aks.step.no-factor", r], n <= r ? words["aks.step.small", n, r] : StepFive(r)];
    }

    /// <summary>A prime passes for every a, so only a composite needs the polynomials worked out.</summary>
    private string StepFive(int r)
    {
        int degree = (int)(n % r);
        if (Arithmetic.IsPrime(n))
        {
            return words["aks.step.holds", Root(r * (BigInteger)BoundOf(n), 2), degree, n];
        }

        for (int a = 1; ; a++)
        {
            BigInteger[] power = PowersWithinLimit(a, r)[^1];
            for (int i = 0; i < r; i++)
            {
                int wanted = i == 0 ? a : i == degree ? 1 : 0;
                if (power[i] != wanted)
                {
                    return words["aks.step.fails", a, i, power[i], wanted, n];
                }
            }
        }
    }
}
