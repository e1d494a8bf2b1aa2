using System.Numerics;
using System.Security.Cryptography;
using System.Text;

namespace Lab5.Grading.Tasks;

/// <summary>
/// The randomness of an exam: SHA-256 of the seed and a counter. It is the same on every runtime,
/// and one exam's questions say nothing about another's.
/// </summary>
public sealed class Dice(string seed)
{
    internal const string PublicSeed = "public";

    private long counter;

    /// <summary>Both ends are included.</summary>
    public BigInteger Between(BigInteger low, BigInteger high)
    {
        BigInteger span = high - low + 1, value = 0;
        for (long bits = 0; bits < span.GetBitLength() + 64; bits += 256)
        {
            byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{counter++}:{seed}")));
            value = (value << 256) | new BigInteger(hash, isUnsigned: true);
        }

        return low + (value % span);
    }

    /// <summary>A number of exactly this many bits.</summary>
    public BigInteger OfBits(int bits) => Between(BigInteger.One << (bits - 1), (BigInteger.One << bits) - 1);

    /// <summary>One bit length from each <see cref="Band"/> between these two, the shortest first.</summary>
    public IReadOnlyList<int> BitLengths(int fewestBits, int mostBits) =>
        [.. Band.Between(fewestBits, mostBits).Select(band => (int)Between(band.FewestBits, band.MostBits))];

    /// <summary>Draws until a number fits.</summary>
    public BigInteger Between(BigInteger low, BigInteger high, Func<BigInteger, bool> fits)
    {
        const int Patience = 5_000_000;
        for (int tries = 0; tries < Patience; tries++)
        {
            if (Between(low, high) is var drawn && fits(drawn))
            {
                return drawn;
            }
        }

        throw new GraderFaultException($"No number from {low} to {high} fits a question of '{seed}'.");
    }
}
