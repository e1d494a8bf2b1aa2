using Lab5.Grading.Files;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Diagnoses;

/// <summary>
/// A wrong solution of one task, from the file <c>programs/TASK.toml</c>. Each table gives the pieces
/// that differ from the right ones in <c>[right]</c>, and the names that the report must give.
/// </summary>
internal sealed record WrongProgram(LabTask Task, string Title, string[] Named, SourceFile File)
{
    private const string Guard = """
        if (n < 2 || rounds < 1) throw new ArgumentException();
        if (n == 2 || n == 3) return Verdict.ProbablyPrime;
        if (n % 2 == 0) return Verdict.Composite;
        """;

    private const string Loop = """
        while (rounds-- > 0)
            if (TestWithBase(n, random.Between(2, n - 2)) != Verdict.ProbablyPrime) return Verdict.Composite;
        return Verdict.ProbablyPrime;
        """;

    public static WrongProgram[] AllOf(LabTask task)
    {
        string path = Checkout.At($"tests/Lab5.Tests/Diagnosis/programs/{task.Id}.toml");
        TomlValue root = TomlValue.Parse(SavedText.Read(path), path), right = root.Required("right");
        return [.. root.Members.Where(table => table != right).Select(ProgramOf)];

        WrongProgram ProgramOf(TomlValue table)
        {
            table.AllowOnly("named", "body", "guard", "loop", "members");
            string source = SourceOf(task, piece => (table[piece] ?? right[piece])?.Text);
            string[] names = [.. table.Required("named").OneOrMany.Select(id => id.Text)];
            return new WrongProgram(task, table.Key, names, new SourceFile($"Solution/{task.FileName}", source));
        }
    }

    public override string ToString() => $"{Task.Id}: {Title}";

    private static string SourceOf(LabTask task, Func<string, string> piece) => task.Contract == typeof(IJacobiSymbol)
        ? $$"""
            class MyJacobi : IJacobiSymbol
            {
                public int Compute(BigInteger a, BigInteger n) { {{piece("guard")}} {{piece("body")}} }
                {{piece("members")}}
            }
            """
        : $$"""
            class My{{task.Contract.Name}}{{(task.Loan is null ? "" : "(IJacobiSymbol jacobi)")}}
                : {{task.Contract.Name}}
            {
                public Verdict TestWithBase(BigInteger n, BigInteger a) { {{piece("body")}} }
                public Verdict Test(BigInteger n, int rounds, IRandomSource random)
                {
                    {{piece("guard") ?? Guard}} {{piece("loop") ?? Loop}}
                }
                static Verdict Say(bool prime) => prime ? Verdict.ProbablyPrime : Verdict.Composite;
                {{piece("members")}}
            }
            """;
}
