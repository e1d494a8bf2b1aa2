using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        var (x, y) = new Point(1, 2) with { Y = 3 };
        Changed += () => x++;
        Changed();
        Debug.Assert(Sum(1, x, y) == 6 && Squares().Take(3).Sum() == 5 && $"{new Point(x, y)}".Contains("X = 2"));
        Debug.Assert(((object)(x, y)) is (2, > 0) && "abc" is ['a', .. var rest] && rest.Length == 2);
        Debug.Assert(Twice(2).GetAwaiter().GetResult() == 4 && Total().Result == 3);
        Debug.Assert(Make<List<Task<int>>>().Count == 0 && Double<UInt128>(2) == 4);
        var four = new Four();
        four[1] = checked((int)(decimal)Math.BigMul(x, y));
        #if !(NETCOREAPP && NET8_0_OR_GREATER && NETCOREAPP3_1_OR_GREATER && DEBUG) || NETFRAMEWORK
        throw new PlatformNotSupportedException();
        #endif
    }

    private event Action Changed;

    private static int Sum(params ReadOnlySpan<int> terms) => terms.ToArray().Sum();

    private static T Make<T>() where T : new() => new();

    private static T Double<T>(T n) where T : INumber<T> => n * T.CreateChecked(2);

    private static IEnumerable<int> Squares()
    {
        for (int i = 0; ; i++)
        {
            yield return i * i;
        }
    }

    private static async Task<int> Twice(int n) => 2 * await Task.FromResult(n).ConfigureAwait(false);

    private static async IAsyncEnumerable<int> Terms()
    {
        yield return 1;
        yield return await Twice(1);
    }

    private static async ValueTask<int> Total()
    {
        int total = 0;
        await foreach (int term in Terms())
        {
            total += term;
        }

        return total;
    }

    private record Point(int X, int Y);

    [InlineArray(4)]
    private struct Four
    {
        private int first;
    }
}
