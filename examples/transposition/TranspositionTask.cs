using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

public sealed class TranspositionTask : LabTask
{
    public override string Id => "transposition";

    public override Type Contract => typeof(ITransposition);

    public override IReadOnlyList<Check> Checks =>
    [
        new("worked-examples", 1, _ => [Encrypt("ABCDEF", 2), Encrypt("ATTACK AT DAWN", 4)]),
        new("short-texts", 4, dice => Texts(dice, Enumerable.Range(1, 12))) { Purpose = Purpose.SmallInputs },
        new("long-texts", 4, dice => Texts(dice, [20, 50, 100, 150, 200])),
        new("edges", 1, _ => [Encrypt("", 3), Encrypt("Да, \"нет\"\n", 2), Encrypt("AB", 0), Encrypt("AB", -1)]),
    ];

    protected override IEnumerable<string> WorkOut(Question question, Words words) =>
        question.TextAt(0).Chunk((int)question[1]).Take(6).Select(row => $"Row: {new string(row)}");

    private static Question Encrypt(string text, int columns) => Question.Of("Encrypt", text, columns);

    private static IEnumerable<Question> Texts(Dice dice, IEnumerable<int> lengths) =>
        from length in lengths
        from columns in new[] { 1, 2, 3, 5, length / 2 + 1, length + 1 }
        let letters = Enumerable.Range(0, length).Select(_ => (char)dice.Between('A', 'Z'))
        select Encrypt(string.Concat(letters), columns);
}
