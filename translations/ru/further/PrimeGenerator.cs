using System.Numerics;

namespace Lab5.Solution;

// Генерация простых чисел. Задание — в sheets/prime-generator.md.
public sealed class PrimeGenerator : IPrimeGenerator
{
    // Любое простое число длиной ровно bits ≥ 2 бит, выбранное с помощью random.
    public BigInteger Generate(int bits, IRandomSource random)
    {
        throw new NotImplementedException();
    }
}
