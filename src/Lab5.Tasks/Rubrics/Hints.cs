namespace Lab5.Grading.Rubrics;

/// <summary>How much a report gives away. Each level includes those before it, and none changes a score.</summary>
public enum Hints
{
    /// <summary>The smallest failing call, and how its right answer comes about.</summary>
    Example,

    /// <summary>The name of a known mistake.</summary>
    Mistake,

    /// <summary>The lines at fault, and a trace of the student's variables.</summary>
    Line,
}

internal static class HintLevels
{
    /// <summary>As the rubric and the command line spell them, in the order of the levels.</summary>
    private static readonly string[] Names = ["example", "mistake", "line"];

    public static string Name(this Hints level) => Names[(int)level];

    /// <param name="error">Makes the exception for a wrong name.</param>
    public static Hints Parse(string name, Func<string, Exception> error)
    {
        int level = Array.FindIndex(Names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        return level >= 0
            ? (Hints)level
            : throw error($"there is no level of hints '{name}'. The levels are: {string.Join(", ", Names)}.");
    }
}
