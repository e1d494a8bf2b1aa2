using System.Numerics;

namespace Lab5.Solution;

// Тест Соловэя–Штрассена. Задание — в sheets/solovay-strassen.md; там же сказано об опечатке в шаге 5.
// Вызывайте jacobi.Compute(a, n): переданный символ верен, даже если ваш собственный ещё нет.
public sealed class SolovayStrassen(IJacobiSymbol jacobi) : ISolovayStrassenTest
{
    // Один раунд с основанием a. Даны нечётное n ≥ 5 и 2 ≤ a ≤ n − 2.
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        throw new NotImplementedException();
    }

    // Любое n ≥ 2. В каждом раунде основание берётся из random.Between(2, n - 2).
    public Verdict Test(BigInteger n, int rounds, IRandomSource random)
    {
        throw new NotImplementedException();
    }
}
