namespace Lab5.Grading.Tasks;

/// <summary>
/// A band of sizes, as a range of bit lengths. Code branches on an int, a long, a sieve's bound or a table's end,
/// so it can be right below and above a band and wrong inside it. Each length up to 64 bits is a band of its own.
/// Above that, there are eight bands to each doubling: 65–72, 73–80, …, 129–144, and so on.
/// </summary>
public readonly record struct Band(int FewestBits, int MostBits)
{
    private const int SingleLengthsUpTo = 64;
    private const int BandsPerDoubling = 8;

    /// <summary>The band that holds the numbers of this bit length.</summary>
    public static Band Of(int bits)
    {
        if (bits <= SingleLengthsUpTo)
        {
            return new(bits, bits);
        }

        int width = (1 << int.Log2(bits - 1)) / BandsPerDoubling;
        int before = (bits - 1) / width * width;
        return new(before + 1, before + width);
    }

    /// <summary>The bands from one bit length to another. The first and the last are cut to fit.</summary>
    public static IEnumerable<Band> Between(int fewestBits, int mostBits)
    {
        for (int bits = fewestBits; bits <= mostBits; bits = Of(bits).MostBits + 1)
        {
            yield return new(bits, Math.Min(Of(bits).MostBits, mostBits));
        }
    }
}
