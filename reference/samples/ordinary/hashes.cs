using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        // The digests of "abc" are the examples in FIPS 180 and RFC 1321.
        byte[] abc = Encoding.ASCII.GetBytes("abc");
        using SHA256 sha = SHA256.Create();
        Debug.Assert(Convert.ToHexString(sha.ComputeHash(abc)).StartsWith("BA7816BF"));
        Debug.Assert(BitConverter.ToString(SHA1.HashData(abc)).StartsWith("A9-99-3E-36"));
        Debug.Assert(MD5.HashData(abc) is [0x90, 0x01, 0x50, 0x98, ..]);
        using var keyed = new HMACSHA256(RandomNumberGenerator.GetBytes(16));
        using var growing = IncrementalHash.CreateHash(HashAlgorithmName.SHA512);
        growing.AppendData(keyed.ComputeHash(abc));
        _ = new BigInteger(growing.GetHashAndReset(), isUnsigned: true);
        _ = CryptographicOperations.FixedTimeEquals(abc, abc);
        using var generator = RandomNumberGenerator.Create();
        generator.GetNonZeroBytes(abc);
        Random.Shared.Shuffle(abc);
        _ = HashCode.Combine(Guid.NewGuid(), RandomNumberGenerator.GetInt32(9));
    }
}
