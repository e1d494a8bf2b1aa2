using Lab5.Compiler;
using Lab5.Grading.Rubrics;

namespace Lab5.Python.Launching;

/// <summary>What does in Python what a member of .NET does, so that forbidding the one forbids the other.</summary>
internal static class ForbiddenKin
{
    private const string Big = "System.Numerics.BigInteger.";

    private static readonly Dictionary<string, string[]> Kin = new()
    {
        [Big + "ModPow"] = ["pow(a, b, n)", .. Methods("pow")],
        [Big + "Pow"] = ["**", "pow", "operator.pow", "operator.ipow"],
        [Big + "op_Division"] = ["/", "//", .. Methods("floordiv"), .. Methods("truediv"), "fractions.Fraction"],
        [Big + "Divide"] = ["operator.floordiv", "operator.ifloordiv", "operator.truediv", "operator.itruediv"],
        [Big + "op_Modulus"] = ["%", .. Methods("mod")],
        [Big + "Remainder"] = ["operator.mod", "operator.imod", "math.fmod", "math.remainder"],
        [Big + "DivRem"] = ["divmod", .. Methods("divmod")],
        [Big + "op_Multiply"] = ["*", .. Methods("mul")],
        [Big + "Multiply"] = ["operator.mul", "operator.imul", "math.prod"],
        [Big + "op_LeftShift"] = ["<<", .. Methods("lshift")],
        [Big + "op_RightShift"] = [">>", .. Methods("rshift")],
        [Big + "GreatestCommonDivisor"] = ["math.gcd", "math.lcm"],
        [Big + "GetBitLength"] = ["int.bit_length"],
        [Big + "Log"] = ["math.log"],
        [Big + "Log2"] = ["math.log2"],
        [Big + "Log10"] = ["math.log10"],
        ["System.Math.Pow"] = ["math.pow"],
        ["System.Math.Sqrt"] = ["math.sqrt", "math.isqrt"],
    };

    public static IEnumerable<string> In(RubricTask counted, Rubric rubric) =>
        Kin.Where(kin => Allows(counted, rubric, kin.Key) == false).SelectMany(kin => kin.Value);

    /// <summary>Whether the rubric has switched the allow-list off.</summary>
    public static bool AllowsAll(RubricTask counted, Rubric rubric) => Allows(counted, rubric, "*") == true;

    private static bool? Allows(RubricTask counted, Rubric rubric, string name)
    {
        CodeRules[] levels = [counted.Code, new CodeRules([], counted.Task.Forbidden), rubric.Code];
        return levels.Select(level => level.Allows(name)).FirstOrDefault(decision => decision is not null);
    }

    private static string[] Methods(string name) => [$"int.__{name}__", $"int.__r{name}__"];
}
