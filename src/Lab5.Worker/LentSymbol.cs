using System.Globalization;
using System.Numerics;

namespace Lab5.Worker;

/// <summary>
/// The right Jacobi symbol that Solovay–Strassen is handed. It computes nothing: the question carries
/// the symbols of its own bases, and the judge answers any other call.
/// </summary>
internal sealed class LentSymbol(Func<string, string> borrow) : IJacobiSymbol
{
    private ReadOnlyMemory<char> carried;

    public bool Used { get; private set; }

    /// <param name="symbols">Entries such as <c>2 15=1</c>, parted by bars.</param>
    public void Open(ReadOnlyMemory<char> symbols) => (carried, Used) = (symbols, false);

    public int Compute(BigInteger a, BigInteger n)
    {
        Used = true;
        if (n.Sign <= 0 || n.IsEven)
        {
            throw new ArgumentException("The Jacobi symbol needs an odd positive modulus.", nameof(n));
        }

        // The symbol has period n, and reducing keeps the message to the judge short.
        a %= n;
        string asked = string.Concat(Values.Write(a.Sign < 0 ? a + n : a), " ", Values.Write(n), "=");
        foreach (Range entry in carried.Span.Split('|'))
        {
            if (carried.Span[entry].StartsWith(asked))
            {
                return int.Parse(carried.Span[entry][asked.Length..], CultureInfo.InvariantCulture);
            }
        }

        return int.TryParse(borrow(asked[..^1]), CultureInfo.InvariantCulture, out int symbol)
            ? symbol
            : throw new InvalidOperationException("The Jacobi symbol that you were handed cannot answer for numbers this large.");
    }
}
