using System.Text.RegularExpressions;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Classroom.Similarity;

/// <summary>
/// A made-up solution of the four core tasks that follows the handout step by step. At each <c>⟦a¦b¦c⟧</c> a student
/// chooses, the first way most often. An <c>@HABIT</c> is chosen once for all the files, and a <c>$name</c> is theirs.
/// </summary>
internal sealed partial record HandoutSolution(IReadOnlyList<string> Methods)
{
    private static readonly Dictionary<string, string> Habits = new()
    {
        ["EVEN"] = "⟦§ % 2 == 0¦§.IsEven¦(§ & 1) == 0⟧",
        ["HALVE"] = "⟦§ /= 2;¦§ >>= 1;¦§ = § / 2;⟧",
        ["STEP"] = "⟦§++;¦§ += 1;¦§ = § + 1;¦++§;⟧",
        ["THROW"] = "throw new ⟦ArgumentException(\"\")¦ArgumentException(\"\", nameof(§))¦"
            + "ArgumentOutOfRangeException(nameof(§))⟧;",
        ["TEST"] = """
            ⟦if (n < 2 || rounds < 1) @THROW(n)¦if (n < 2) @THROW(n) if (rounds < 1) @THROW(rounds)¦
            if (rounds <= 0) @THROW(rounds) if (n <= 1) @THROW(n)⟧
            if (⟦n == 2 || n == 3¦n <= 3¦n < 4⟧) return Verdict.ProbablyPrime;
            if (@EVEN(n)) return Verdict.Composite;
            for (int $i = ⟦0; $i < rounds¦1; $i <= rounds⟧; $i++) {
            ⟦BigInteger $b = random.Between(2, n - 2); if (TestWithBase(n, $b) == Verdict.Composite)¦
            if (TestWithBase(n, random.Between(2, n - 2)) == Verdict.Composite)¦
            var $b = random.Between(2, n - 2); var $v = TestWithBase(n, $b); if ($v != Verdict.ProbablyPrime)⟧
            return Verdict.Composite; }
            return Verdict.ProbablyPrime;
            """,
    };

    private static readonly string[] Templates =
    [
        """
        public Verdict TestWithBase(BigInteger n, BigInteger a) {
        ⟦BigInteger $r = BigInteger.ModPow(a, n - 1, n);
        ⟦if ($r != 1) return Verdict.Composite; return Verdict.ProbablyPrime;¦
        return $r == 1 ? Verdict.ProbablyPrime : Verdict.Composite;¦
        if ($r == 1) return Verdict.ProbablyPrime; ⟦¦else⟧ return Verdict.Composite;⟧¦
        return BigInteger.ModPow(a, n - 1, n)⟦ == 1¦.IsOne⟧ ? Verdict.ProbablyPrime : Verdict.Composite;¦
        if (BigInteger.ModPow(a, n - 1, n) != 1) return Verdict.Composite; return Verdict.ProbablyPrime;⟧ }
        """,
        """
        public int Compute(BigInteger a, BigInteger n) {
        ⟦if (n < 1 || @EVEN(n)) @THROW(n)¦if (@EVEN(n) || n < 1) @THROW(n)¦if (n <= 0 || @EVEN(n)) @THROW(n)¦
        if (n < 1) @THROW(n) if (@EVEN(n)) @THROW(n)⟧
        if (⟦n == 1¦n.IsOne⟧) return 1;
        ⟦a %= n; if (a < 0) a += n;¦a = ((a % n) + n) % n;¦a = a % n; if (a < 0) a = a + n;¦a = (a % n + n) % n;⟧
        int $g = 1;
        while (true) {
        ⟦if (a == 0) return 0; if (a == 1) return $g;¦if (a.IsZero) return 0; if (a.IsOne) return $g;¦
        if (a == 0) return 0; else if (a == 1) return $g;⟧
        ⟦int $k = 0; BigInteger $odd = a;¦BigInteger $odd = a; int $k = 0;⟧
        while (@EVEN($odd)) { ⟦@HALVE($odd) @STEP($k)¦@STEP($k) @HALVE($odd)⟧ }
        ⟦int $s = 1; if (⟦$k % 2 == 1¦$k % 2 != 0⟧ && (n % 8 == 3 || n % 8 == 5)) $s = -1;¦
        int $s; if ($k % 2 == 0) $s = 1; else if (n % 8 == 1 || n % 8 == 7) $s = 1; else $s = -1;¦
        int $s = 1; if ($k % 2 == 1) { ⟦var $m = n % 8¦int $m = (int)(n % 8)⟧; if ($m == 3 || $m == 5) $s = -1; }¦
        int $s = ($k % 2 == 1 && (n % 8 == 3 || n % 8 == 5)) ? -1 : 1;⟧
        if ($odd == 1) return ⟦$g * $s¦$s * $g⟧;
        if (⟦n % 4 == 3 && $odd % 4 == 3¦$odd % 4 == 3 && n % 4 == 3¦(n % 4 == 3) && ($odd % 4 == 3)⟧)
        ⟦$s = -$s;¦$s *= -1;⟧
        ⟦a = n % $odd; n = $odd;¦(a, n) = (n % $odd, $odd);¦BigInteger $t = n % $odd; n = $odd; a = $t;⟧
        ⟦$g *= $s;¦$g = $g * $s;⟧ } }
        """,
        """
        public Verdict TestWithBase(BigInteger n, BigInteger a) {
        ⟦¦if (BigInteger.GreatestCommonDivisor(a, n) ⟦!= 1¦> 1⟧) return Verdict.Composite;⟧
        ⟦BigInteger $r = BigInteger.ModPow(a, (n - 1) / 2, n);¦
        BigInteger $e = (n - 1) ⟦/ 2¦>> 1⟧; BigInteger $r = BigInteger.ModPow(a, $e, n);⟧
        if ($r != 1 && $r != n - 1) return Verdict.Composite;
        ⟦int $s = jacobi.Compute(a, n);¦BigInteger $s = $symbol.Compute(a, n); if ($s == 0) return Verdict.Composite;⟧
        ⟦if ($r != ($s + n) % n) return Verdict.Composite; return Verdict.ProbablyPrime;¦
        BigInteger $m = ⟦$s < 0 ? $s + n : $s¦($s % n + n) % n¦$s == -1 ? n - 1 : $s⟧;
        ⟦if ($r != $m) return Verdict.Composite; return Verdict.ProbablyPrime;¦
        return $r == $m ? Verdict.ProbablyPrime : Verdict.Composite;⟧¦
        if (($r - $s) % n == 0) return Verdict.ProbablyPrime; return Verdict.Composite;¦
        if ($s == 1 && $r == 1 || $s == -1 && $r == n - 1) return Verdict.ProbablyPrime; return Verdict.Composite;⟧ }
        """,
        """
        public Verdict TestWithBase(BigInteger n, BigInteger a) {
        ⟦int $s = 0; BigInteger $r = n - 1;¦BigInteger $r = n - 1; int $s = 0;⟧
        while (@EVEN($r)) { ⟦@HALVE($r) @STEP($s)¦@STEP($s) @HALVE($r)⟧ }
        BigInteger $y = BigInteger.ModPow(a, $r, n);
        ⟦if ($y != 1 && $y != n - 1) { int $j = 1; while (⟦$j <= $s - 1¦$j < $s⟧ && $y != n - 1) {
        $y = ⟦BigInteger.ModPow($y, 2, n)¦$y * $y % n¦($y * $y) % n⟧;
        if ($y == 1) return Verdict.Composite; @STEP($j) }
        if ($y != n - 1) return Verdict.Composite; } return Verdict.ProbablyPrime;¦
        if ($y == 1 || $y == n - 1) return Verdict.ProbablyPrime;
        for (int $j = ⟦1; $j < $s¦0; $j < $s - 1¦1; $j <= $s - 1⟧; $j++) {
        $y = ⟦BigInteger.ModPow($y, 2, n)¦$y * $y % n¦($y * $y) % n⟧;
        ⟦if ($y == n - 1) return Verdict.ProbablyPrime; if ($y == 1) return Verdict.Composite;¦
        if ($y == 1) return Verdict.Composite; if ($y == n - 1) return Verdict.ProbablyPrime;¦
        if ($y == n - 1) return Verdict.ProbablyPrime;⟧ } return Verdict.Composite;⟧ }
        """,
    ];

    public static HandoutSolution Write(Random student)
    {
        var habits = Habits.ToDictionary(habit => habit.Key, habit => Chosen(habit.Value, student));
        string test = "public Verdict Test(BigInteger n, int rounds, IRandomSource random) { @TEST() }";
        string[] methods = [.. Templates.Select(template => Chosen(template, student)), test, test, test];
        return new HandoutSolution([.. methods.Select(method => WithHabits(WithHabits(method)))]);

        string WithHabits(string text) =>
            Habit().Replace(text, use => habits[use.Groups["habit"].Value].Replace("§", use.Groups["name"].Value));
    }

    /// <summary>A copy in which one of the four algorithms is the copier's own work.</summary>
    public HandoutSolution WithOneRewritten(Random student)
    {
        int own = student.Next(Templates.Length);
        string rewritten = Write(student).Methods[own];
        return new HandoutSolution([.. Methods.Select((method, place) => place == own ? rewritten : method)]);
    }

    /// <summary>The work of a student who stopped after Fermat's test, or after the Jacobi symbol too.</summary>
    public HandoutSolution Unfinished(Random student) => new([.. Methods.Take(student.Next(1, 3)), Methods[^1]]);

    /// <summary>Each saving has its own names, comments, layout, order of methods and files.</summary>
    public SourceFile[] Save(Random student)
    {
        string suffix = $"{student.Next(1000)}";
        string[] methods = [.. Methods.Select(method => Name().Replace(method, name => name.Value[1..] + suffix))];
        student.Shuffle(methods);
        return [.. methods.Chunk(student.Next(1, 8)).Select(FileOf)];

        SourceFile FileOf(string[] members, int number)
        {
            string text = $"using System.Numerics;\nclass C{suffix}x{number} {{ {string.Join('\n', members)} }}";
            text = student.Next(2) == 0 ? text : text.Replace("BigInteger r", "var r").Replace("int s", "var s");
            return new SourceFile($"C{number}.cs", Regex.Replace(text, "[;{}] ", end => end.Value + Between()));
        }

        string Between() => student.Next(5) switch { 0 => $"// it's {student.Next()}\n", 1 => "/* { */", _ => "\n" };
    }

    /// <summary>Each way is taken half as often as the one before it.</summary>
    private static string Chosen(string template, Random student)
    {
        string text = template;
        while (InnermostChoice().IsMatch(text))
        {
            text = InnermostChoice().Replace(text, choice =>
            {
                string[] ways = choice.Value[1..^1].Split('¦');
                int drawn = student.Next(1, 1 << ways.Length);
                return ways[ways.Length - 1 - int.Log2(drawn)];
            });
        }

        return text;
    }

    [GeneratedRegex("⟦[^⟦⟧]*⟧")]
    private static partial Regex InnermostChoice();

    [GeneratedRegex(@"@(?<habit>[A-Z]+)\((?<name>[$a-z]*)\)")]
    private static partial Regex Habit();

    [GeneratedRegex(@"\$[a-z]+")]
    private static partial Regex Name();
}
