using System.Numerics;
using System.Reflection;

namespace Lab5.Grading.Tasks;

/// <summary>Reads the interface of a task.</summary>
internal static class Contracts
{
    private static readonly Type[] PlainTypes =
        [typeof(BigInteger), typeof(int), typeof(long), typeof(bool), typeof(string)];

    private static readonly Type[] ListTypes =
        [typeof(byte[]), typeof(BigInteger[]), typeof(IReadOnlyList<BigInteger>)];

    /// <summary>Its methods in the order that they are written, inherited ones first.</summary>
    public static IEnumerable<MethodInfo> MethodsOf(Type contract) => contract.GetInterfaces()
        .Append(contract)
        .SelectMany(type => type.GetMethods().OrderBy(one => one.MetadataToken));

    /// <summary>Totient for ITotient.</summary>
    public static string ClassNameFor(Type contract) =>
        contract.Name is ['I', var second, ..] && char.IsUpper(second) ? contract.Name[1..] : contract.Name;

    public static bool IsRandomSource(Type type) => type.FullName == "Lab5.IRandomSource";

    public static bool IsList(Type type) => ListTypes.Contains(type);

    public static bool CanBeArgument(Type type) => PlainTypes.Contains(type) || IsList(type) || IsRandomSource(type);

    public static bool CanBeAnswer(Type type)
    {
        bool holdsOthers = Nullable.GetUnderlyingType(type) is not null
            || type.IsAssignableTo(typeof(System.Runtime.CompilerServices.ITuple))
            || (type.IsGenericType && type.IsAssignableTo(typeof(System.Collections.IEnumerable)));
        if (holdsOthers)
        {
            return type.GenericTypeArguments.All(CanBeAnswer);
        }

        bool isWholeNumber = Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64;
        return type.IsArray ? CanBeAnswer(type.GetElementType()!) : isWholeNumber || PlainTypes.Contains(type);
    }
}
