using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Rsa.RsaQuestions;

namespace Lab5.Course.Rsa;

public sealed class RsaTask : LabTask
{
    public override string Id => "rsa";

    public override Type Contract => typeof(IRsa);

    public override string FileName => "Rsa.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("private-exponent", 2, Exponents, TimeFactor: 2) { InEveryBand = RsaBands.Exponents },
        SmallEncryptions,
        new("encrypt-large", 1, dice => LargeKeys(Encrypt, dice), TimeFactor: 4) { InEveryBand = RsaBands.Encryptions },
        SmallDecryptions,
        new("decrypt-large", 1, dice => LargeKeys(Decrypt, dice), TimeFactor: 8) { InEveryBand = RsaBands.Decryptions },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("ahoj", answer => SnapshotText.List(
            "Ever more of \"AHOJ, SVETE!\" under n = 3149, e = 13, d = 2569: "
            + "what Encrypt gives, and what Decrypt makes of the right blocks",
            from message in Messages
            select (FormattableString)$"{answer(Encrypt(Lecture, message))} {answer(Decrypt(Lecture, message))}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        new("exponent", attempt => IsExponent(attempt.Question) && !attempt.OutsideDomain)
        {
            Inherits = CommonSigns.MayCall("extended-euclid"),
            Signs =
            [
                new("negative-exponent", part => part.Wrong.All(UndoesE)),
                new("inverse-modulo-n", part => part.Attempts.All(InvertsModuloNIfItCan)),
                CommonSigns.TooSlow,
                CommonSigns.MachineInteger,
            ],
        },
        PartOf(nameof(IRsa.Encrypt), SmallEncryptions),
        PartOf(nameof(IRsa.Decrypt), SmallDecryptions),
        Part.Refusals,
    ];

    public override IEnumerable<BigInteger> Size(Question question) =>
        IsExponent(question) ? [KeyOf(question).N, 0, question[2]] : [question[1], question.List(0).Count];

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        if (!IsExponent(attempt.Question))
        {
            return base.Judge(attempt, earlier);
        }

        if (UndoesE(attempt) && Value.Number(attempt.Answer.Text) > 0)
        {
            return null;
        }

        string key = UndoesE(attempt) ? "rsa.wrong.negative" : "rsa.wrong.no-inverse";
        return new((_, words) => words[key, attempt.Question.Call, attempt.Answer.Text])
        {
            Expected = words => words["rsa.wrong.expected", attempt.Expected],
        };
    }

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        Question call = attempt.Question;
        return call.Method switch
        {
            nameof(IRsa.PrivateExponent) => RsaWorking.OfKey(KeyOf(call), words),
            nameof(IRsa.Encrypt) => RsaWorking.OfEncrypt(call.List(0), call[1], call[2], Steps.InReport, words),
            _ => RsaWorking.OfDecrypt(call.List(0), call[1], call[2], Steps.InReport, words),
        };
    }

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words)
    {
        BigInteger[] message = [.. numbers.Skip(3)];
        if (numbers is not [var p, var q, var e, ..] || message.Any(one => one < 0 || one > byte.MaxValue))
        {
            throw new InputException(
                "Give p, q, e and the bytes of a message, each from 0 to 255, "
                + "as in 'explain rsa 47 67 13 65 72 79 74'.");
        }

        if (p == q || !Arithmetic.IsPrime(p) || !Arithmetic.IsPrime(q) || e < 1)
        {
            throw new InputException("p and q must be two different primes, and e must be positive.");
        }

        var key = new RsaKey(p, q, e);
        List<string> lines = [.. RsaWorking.OfKey(key, words)];
        if (Arithmetic.Coprime(e, key.Phi))
        {
            lines.AddRange(["", .. RsaWorking.OfEncrypt(message, key.N, e, Steps.InExplanation, words), ""]);
            lines.AddRange(RsaWorking.OfDecrypt(key.Encrypt(message), key.N, key.D, Steps.InExplanation, words));
        }

        return new(lines, []);
    }

    private static Part PartOf(string method, Check smallKeys) =>
        new(smallKeys.Id, attempt => attempt.Question.Is(method))
        {
            Lenses = [attempt => attempt.Check == smallKeys.Id],
            Signs = [CommonSigns.MachineInteger],
        };

    private static bool IsExponent(Question question) => question.Is(nameof(IRsa.PrivateExponent));

    private static RsaKey KeyOf(Question question) => new(question[0], question[1], question[2]);

    private static bool UndoesE(Attempt attempt) => Inverts(attempt, KeyOf(attempt.Question).Lambda);

    private static bool InvertsModuloNIfItCan(Attempt attempt)
    {
        RsaKey key = KeyOf(attempt.Question);
        return !Arithmetic.Coprime(key.E, key.N) || Inverts(attempt, key.N);
    }

    private static bool Inverts(Attempt attempt, BigInteger modulus) =>
        ((Value.Number(attempt.Answer.Text) * attempt.Question[2]) - 1) % modulus == 0;
}
