using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Course.FftMultiplication;

/// <summary>Shows an item by its definition, and a short list by the sheet's steps too.</summary>
internal sealed class FourierWorking(Question question, Words words)
{
    private const int LongestInReport = 8;
    private const int LongestExplained = 256;

    private readonly bool isTransform = question.Is(FourierQuestions.Transform);
    private readonly IReadOnlyList<BigInteger> a = question.List(0);
    private readonly BigInteger root = question.Numbers.First();
    private readonly BigInteger p = question.Numbers.Last();

    private int Length => a.Count;

    private IReadOnlyList<BigInteger> B => field ??= isTransform ? a : question.List(1);

    private bool HasRightRoot => Length == 1 ? root.IsOne : root.Sign > 0 && Power(root, Length / 2) == p - 1;

    public string Cost() => words["fft-multiplication.cost", Length, (long)Length * Length, Length * int.Log2(Length)];

    /// <summary>The working under a failure at this index.</summary>
    public IEnumerable<string> For(int index)
    {
        int i = Math.Min(index, Length - 1);
        int pair = i < Length / 2 ? i : i - (Length / 2);
        return Length > LongestInReport ? [Definition(i)] : [.. SheetSteps([pair]), Definition(i)];
    }

    /// <exception cref="ArgumentException">The call is outside the domain, or is not as it is always given.</exception>
    public IEnumerable<string> Whole()
    {
        bool hasResidues = a.Concat(B).All(item => item.Sign >= 0 && item < p);
        if (!int.IsPow2(Length) || B.Count != Length || !hasResidues || !Arithmetic.IsPrime(p) || !HasRightRoot)
        {
            throw new ArgumentException("The lists, the root or p do not fit.");
        }

        if (Length > LongestExplained)
        {
            throw new InputException($"Give lists of at most {LongestExplained} items.");
        }

        IEnumerable<BigInteger> answer = Enumerable.Range(0, Length).Select(i => Sum(Terms(i)));
        return [.. SheetSteps(Enumerable.Range(0, Length / 2)), words["fft-multiplication.answer", Shown(answer)]];
    }

    private static string Shown(IEnumerable<BigInteger> items) => Value.Shown(Value.Of(items));

    private BigInteger Power(BigInteger x, BigInteger exponent) => BigInteger.ModPow(x, exponent, p);

    private BigInteger Sum(IEnumerable<(BigInteger, BigInteger)> terms) =>
        terms.Aggregate(BigInteger.Zero, (sum, term) => (sum + (term.Item1 * term.Item2)) % p);

    private BigInteger[] TransformOf(IReadOnlyList<BigInteger> values, BigInteger point) =>
        [.. values.Select((_, i) => Sum(values.Select((value, j) => (value, Power(point, i * j)))))];

    private IEnumerable<(BigInteger, BigInteger)> Terms(int i) =>
        a.Select((value, j) => (value, isTransform ? Power(root, (long)i * j) : B[(i - j + Length) % Length]));

    private string Definition(int i)
    {
        (BigInteger Left, BigInteger Right)[] terms = [.. Terms(i)];
        IEnumerable<string> products = terms.Select(term => $"{term.Left}·{term.Right}");
        return words["fft-multiplication.definition", i, Steps.Listed(products, most: 4, " + "), Sum(terms), p];
    }

    /// <param name="pairs">The values of i for which step 3 is shown.</param>
    private IEnumerable<string> SheetSteps(IEnumerable<int> pairs) =>
        !isTransform ? ConvolutionSteps() : Length == 1 ? [words["fft-multiplication.single"]] : TransformSteps(pairs);

    private IEnumerable<string> TransformSteps(IEnumerable<int> pairs)
    {
        BigInteger square = Power(root, 2);
        BigInteger[] even = TransformOf([.. a.Where((_, j) => j % 2 == 0)], square);
        BigInteger[] odd = TransformOf([.. a.Where((_, j) => j % 2 == 1)], square);
        yield return words["fft-multiplication.halves", square, Shown(even), Shown(odd)];
        foreach (int i in pairs)
        {
            BigInteger w = Power(root, i);
            BigInteger sum = (even[i] + (w * odd[i])) % p, difference = Arithmetic.Mod(even[i] - (w * odd[i]), p);
            yield return words["fft-multiplication.pair", i, i + (Length / 2), even[i], w, odd[i], sum, difference];
        }
    }

    private string[] ConvolutionSteps()
    {
        BigInteger[] left = TransformOf(a, root), right = TransformOf(B, root);
        BigInteger[] products = [.. left.Zip(right, (x, y) => x * y % p)];
        BigInteger inverse = Euclid.Inverse(root, p);
        return
        [
            words["fft-multiplication.products", Shown(left), Shown(right), Shown(products)],
            words["fft-multiplication.back", inverse, Shown(TransformOf(products, inverse))],
            words["fft-multiplication.scale", Length, Euclid.Inverse(Length, p)],
        ];
    }
}
