using System.Numerics;
using System.Reflection;
using Lab5.Grading.Tasks;
using static System.FormattableString;

namespace Lab5.Authoring;

/// <summary>An argument of a task's method that has a size, and so lies in one <see cref="Band"/>.</summary>
internal sealed record SizedArgument(string Method, int Place, string Name, SizedArgument.Kind SizeKind)
{
    public enum Kind
    {
        /// <summary>Its size is its bit length, without the sign.</summary>
        Number,

        /// <summary>It is a size itself.</summary>
        BitLength,

        /// <summary>A text. Its size is the bit length of its length.</summary>
        Text,

        /// <summary>A list, sized as a text is.</summary>
        List,
    }

    public static IEnumerable<SizedArgument> AllOf(LabTask task) =>
        from method in Contracts.MethodsOf(task.Contract)
        from parameter in method.GetParameters()
        where parameter.ParameterType != typeof(bool) && !Contracts.IsRandomSource(parameter.ParameterType)
        select new SizedArgument(method.Name, parameter.Position, parameter.Name!, KindOf(parameter, task));

    public int SizeIn(Question question) => SizeKind switch
    {
        Kind.Number => BitsOf(question[Place]),
        Kind.BitLength => (int)question[Place],
        Kind.Text => BitsOf(question.TextAt(Place).Length),
        _ => BitsOf(question.List(Place).Count),
    };

    /// <summary>Such as "n of 33 to 40 bits".</summary>
    public string Words(Band sizes) => SizeKind switch
    {
        Kind.Number => $"{Name} of {Span(sizes.FewestBits, sizes.MostBits)} {(sizes is (1, 1) ? "bit" : "bits")}",
        Kind.BitLength => $"{Name} = {Span(sizes.FewestBits, sizes.MostBits)}",
        _ => $"{Name} of length {Span(Least(sizes), Greatest(sizes))}",
    };

    /// <summary>The condition in C#.</summary>
    public string Condition(Band sizes) => SizeKind switch
    {
        Kind.Number => $"{Name}.GetBitLength() is {Pattern(sizes.FewestBits, sizes.MostBits)}",
        Kind.BitLength => $"{Name} is {Pattern(sizes.FewestBits, sizes.MostBits)}",
        _ => $"{Name}.Count() is {Pattern(Least(sizes), Greatest(sizes))}",
    };

    private static Kind KindOf(ParameterInfo parameter, LabTask task) => parameter.ParameterType switch
    {
        var type when type == typeof(string) => Kind.Text,
        var type when Contracts.IsList(type) => Kind.List,
        _ => task.BitLengthParameters.Contains(parameter.Name) ? Kind.BitLength : Kind.Number,
    };

    private static int BitsOf(BigInteger number) => (int)BigInteger.Abs(number).GetBitLength();

    private static long Least(Band sizes) => (1L << sizes.FewestBits) / 2;

    private static long Greatest(Band sizes) => (1L << sizes.MostBits) - 1;

    private static string Span(long first, long last) =>
        first == last ? Invariant($"{first}") : Invariant($"{first} to {last}");

    private static string Pattern(long first, long last) =>
        first == last ? Invariant($"{first}") : Invariant($">= {first} and <= {last}");
}
