using System.Numerics;
using System.Reflection;
using Lab5.Course.Explaining;

namespace Lab5.Grading.Tasks;

/// <summary>Reads a call as it is typed for <c>lab5 explain</c>, such as <c>encrypt "A text" 1,2,3</c>.</summary>
internal static class TypedCall
{
    /// <summary>The method may be named first. Otherwise it is the first that the arguments fit.</summary>
    /// <exception cref="InputException">No method fits.</exception>
    public static Question Read(Type contract, IReadOnlyList<string> typed)
    {
        MethodInfo[] methods = [.. Contracts.MethodsOf(contract)];
        MethodInfo? named = methods.FirstOrDefault(one => Takes(one, typed.Count - 1) && IsNamed(one, typed[0]));
        MethodInfo method = named
            ?? methods.Where(one => Takes(one, typed.Count)).MinBy(one => MisfitsOf(one, typed))
            ?? throw new InputException($"Give the arguments of a call: {string.Join("; ", methods.Select(Usage))}.");

        var words = new Queue<string>(named is null ? typed : typed.Skip(1));
        object[] arguments = [.. method.GetParameters().Select(one => Argument(one.ParameterType, words))];
        return Question.Of(method.Name, arguments);
    }

    private static IEnumerable<ParameterInfo> TypedParameters(MethodInfo method) =>
        method.GetParameters().Where(one => !Contracts.IsRandomSource(one.ParameterType));

    private static bool Takes(MethodInfo method, int count) => TypedParameters(method).Count() == count;

    /// <summary>How many parameters want true or false, and would get something else.</summary>
    private static int MisfitsOf(MethodInfo method, IReadOnlyList<string> typed) => TypedParameters(method)
        .Zip(typed, (one, word) => one.ParameterType == typeof(bool) && !bool.TryParse(word, out _))
        .Count(misfit => misfit);

    private static bool IsNamed(MethodInfo method, string word) =>
        method.Name.Equals(string.Concat(word.Where(char.IsLetterOrDigit)), StringComparison.OrdinalIgnoreCase);

    private static string Usage(MethodInfo method) =>
        string.Join(' ', TypedParameters(method).Select(one => one.Name).Prepend(method.Name));

    private static object Argument(Type type, Queue<string> words)
    {
        if (Contracts.IsRandomSource(type))
        {
            return new Script([]);
        }

        string word = words.Dequeue();
        return type switch
        {
            _ when type == typeof(string) => word,
            _ when type == typeof(bool) => Value.Truth(word.ToLowerInvariant())
                ?? throw new InputException($"'{word}' is neither true nor false."),
            _ when type == typeof(byte[]) => Items(word).Select(item => Within<byte>(item, word)).ToArray(),
            _ when Contracts.IsList(type) => Items(word),
            _ when type == typeof(int) => Within<int>(TypedNumber.Parse(word), word),
            _ when type == typeof(long) => Within<long>(TypedNumber.Parse(word), word),
            _ => (object)TypedNumber.Parse(word),
        };
    }

    private static BigInteger[] Items(string word) =>
        [.. word.Split([',', ' ', '[', ']'], StringSplitOptions.RemoveEmptyEntries).Select(TypedNumber.Parse)];

    private static BigInteger Within<T>(BigInteger number, string word)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        bool fits = number >= BigInteger.CreateChecked(T.MinValue) && number <= BigInteger.CreateChecked(T.MaxValue);
        return fits ? number : throw new InputException($"'{word}' must keep from {T.MinValue} to {T.MaxValue}.");
    }
}
