using System.Collections;
using System.Numerics;
using System.Text.RegularExpressions;
using Lab5;

// Decrypts by encrypting with the inverse key.
class RegexCipher : ISubstitutionCipher
{
    public string Encrypt(string text, string key)
    {
        Check(key);
        return Regex.Replace(text, "[A-Za-z]", found =>
        {
            char letter = found.Value[0];
            return (letter < 'a' ? key[letter - 'A'] : char.ToLower(key[letter - 'a'])).ToString();
        });
    }

    public string Decrypt(string text, string key)
    {
        Check(key);
        var inverse = new char[26];
        for (int i = 0; i < 26; i++) inverse[key[i] - 'A'] = (char)('A' + i);
        return Encrypt(text, new string(inverse));
    }

    static void Check(string key)
    {
        if (!Regex.IsMatch(key, @"\A[A-Z]{26}\z") || key.Distinct().Count() != 26) throw new ArgumentException("key");
    }
}

// Never finds the pad: the two ciphers together give the two messages together.
class BitPad : IOneTimePad
{
    public byte[] Apply(byte[] message, byte[] pad)
    {
        var bytes = new byte[message.Length];
        new BitArray(message).Xor(new BitArray(pad[..message.Length])).CopyTo(bytes, 0);
        return bytes;
    }

    public byte[] Recover(byte[] knownMessage, byte[] knownCipher, byte[] otherCipher) =>
        knownMessage.Length == knownCipher.Length
            ? Apply(Apply(otherCipher, knownCipher), knownMessage)
            : throw new ArgumentException("not a pair");
}

// Draws once for each prime, and walks on from there in steps of 4, around the end of the range.
class WalkingCoin : ICoinFlip
{
    static readonly int[] Bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

    public (BigInteger P, BigInteger Q) Commit(bool heads, int bits, IRandomSource random)
    {
        if (bits < 8) throw new ArgumentException("too short");
        var count = BigInteger.Pow(2, bits - 3);
        var found = new SortedSet<BigInteger>();
        while (found.Count < 2)
        {
            var k = random.Between(0, count - 1);
            while (!Prime(At(k)) || !found.Add(At(k))) k++;
        }

        return (found.Min, found.Max);

        BigInteger At(BigInteger k) => 4 * (count + k % count) + (heads ? 1 : 3);
    }

    public bool? Open(BigInteger n, BigInteger p)
    {
        if (n.Sign <= 0 || p.Sign <= 0) throw new ArgumentException("not positive");
        var q = BigInteger.DivRem(n, p, out var left);
        if (!left.IsZero || p == q || !Prime(p) || !Prime(q)) return null;
        return ((int)(p & 3), (int)(q & 3)) switch { (1, 1) => true, (3, 3) => false, _ => null };
    }

    static bool Prime(BigInteger n)
    {
        if (n < 2) return false;
        foreach (int a in Bases) if (n % a == 0) return n == a;
        return Bases.All(a =>
        {
            var exponent = n - 1;
            while (exponent.IsEven && BigInteger.ModPow(a, exponent, n).IsOne) exponent /= 2;
            var root = BigInteger.ModPow(a, exponent, n);
            return exponent != n - 1 && (root.IsOne || root == n - 1);
        });
    }
}
