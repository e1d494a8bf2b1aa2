using System.Numerics;

namespace Lab5.Solution;

// A power modulo n, by square and multiply. The task is in sheets/modular-power.md.
public sealed class ModularPower : IModularPower
{
    // a^exponent mod n, in 0…n − 1, for any a, exponent ≥ 0 and n ≥ 1. BigInteger.ModPow is not allowed.
    public BigInteger Compute(BigInteger a, BigInteger exponent, BigInteger n)
    {
        throw new NotImplementedException();
    }
}
