using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Explaining.Notation;
using static Lab5.Course.ExtendedEuclid.EuclidQuestions;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.ExtendedEuclid;

public sealed class ExtendedEuclidTask : LabTask
{
    public override string Id => "extended-euclid";

    public override Type Contract => typeof(IExtendedEuclid);

    public override string FileName => "ExtendedEuclid.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Solve(3036, 13), Solve(561, 66), Inverse(13, 3036), Inverse(3, 7)]),
        new("small-numbers", 2, SmallNumbers),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 4) { InEveryBand = TwoGcds },
        SmallInverses,
        new("large-inverses", 2, LargeInverses, TimeFactor: 4) { InEveryBand = TwoInverses },
        new("edges", 1, Edges),
    ];

    /// <summary>The pair is the student's choice, so the snapshot shows what it adds up to.</summary>
    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("sums", answer => SnapshotText.Grid(
            "a*X + b*Y: a row for each a, a column for each b",
            Range(1, 16),
            Range(1, 16),
            (a, b) => Value.Numbers(answer(Solve(a, b))) is [_, var x, var y] ? Printed((a * x) + (b * y)) : "?")),
        new("inverses", answer => SnapshotText.Grid(
            "The inverse of a modulo n: a row for each n, a column for each a",
            Range(2, 17),
            Range(1, 16),
            (n, a) => a < n && Coprime(a, n) ? answer(Inverse(a, n)) : "")),
    ];

    public override IReadOnlyList<Part> Parts => EuclidSigns.Parts;

    public override IEnumerable<BigInteger> Size(Question question) =>
        [BigInteger.Abs(question[1]), BigInteger.Abs(question[0]), -question[0].Sign];

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        if (!IsSolve(attempt))
        {
            return base.Judge(attempt, earlier);
        }

        (BigInteger a, BigInteger b) = (attempt.Question[0], attempt.Question[1]);
        BigInteger gcd = BigInteger.GreatestCommonDivisor(a, b);
        if (Value.Numbers(attempt.Answer.Text) is not [var given, var x, var y] || given != gcd)
        {
            return Wrong("extended-euclid.wrong.gcd", gcd);
        }

        BigInteger sum = (a * x) + (b * y);
        return sum == gcd ? null : Wrong("extended-euclid.wrong.sum", sum);

        Objection Wrong(string key, BigInteger fact) =>
            new((_, words) => words[key, attempt.Question.Call, Value.Shown(attempt.Answer.Text), Printed(fact)])
            {
                Expected = words => words["extended-euclid.wrong.expected", gcd, a, b],
            };
    }

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain)
        {
            return [words[IsSolve(attempt) ? "extended-euclid.solve-domain" : "extended-euclid.inverse-domain"]];
        }

        (BigInteger a, BigInteger b) = (attempt.Question[0], attempt.Question[1]);
        return IsSolve(attempt) ? Table(a, b, Steps.InReport, words) : Inverted(a, b, Steps.InReport, words);
    }

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [var a, var n] when n >= 2 && Coprime(a, n) && a < n =>
            new([.. Inverted(a, n, Steps.InExplanation, words)], []),
        [{ Sign: >= 0 } a, { Sign: >= 0 } b] when a + b > 0 => new([.. Table(a, b, Steps.InExplanation, words)], []),
        [_, _] => throw new InputException(
            "Solve takes a, b ≥ 0 that are not both 0. Inverse takes any a coprime to n ≥ 2."),
        _ => throw new InputException("Give a and b, as in 'explain extended-euclid 13 3036'."),
    };

    private static IEnumerable<string> Table(BigInteger a, BigInteger b, int most, Words words)
    {
        List<(BigInteger R, BigInteger X, BigInteger Y)> rows = Euclid.Rows(a, b);
        return
        [
            words["extended-euclid.start", a, b],
            .. Steps.Some(rows.Count - 2, Step, most, words),
            words["extended-euclid.gcd", rows[^2].R, a, Printed(rows[^2].X), b, Printed(rows[^2].Y)],
        ];

        string Step(int i)
        {
            (BigInteger r, BigInteger x, BigInteger y) = rows[i + 2];
            return words["extended-euclid.row", rows[i].R / rows[i + 1].R, r, Printed(x), Printed(y)];
        }
    }

    private static IEnumerable<string> Inverted(BigInteger a, BigInteger n, int most, Words words) =>
    [
        .. Mod(a, n) == a ? [] : new[] { words["extended-euclid.reduce", Printed(a), Mod(a, n), n] },
        .. Table(Mod(a, n), n, most, words),
        words["extended-euclid.inverse", Printed(a), n, Euclid.Inverse(a, n)],
    ];
}
