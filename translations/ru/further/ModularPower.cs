using System.Numerics;

namespace Lab5.Solution;

// Быстрое возведение в степень по модулю. Задание — в sheets/modular-power.md.
public sealed class ModularPower : IModularPower
{
    // a^exponent mod n, от 0 до n − 1, для любого a, exponent ≥ 0 и n ≥ 1. BigInteger.ModPow запрещён.
    public BigInteger Compute(BigInteger a, BigInteger exponent, BigInteger n)
    {
        throw new NotImplementedException();
    }
}
