using System.Numerics;

namespace Lab5.Solution;

// Числа Кармайкла. Задание — в sheets/carmichael.md.
public sealed class CarmichaelNumbers : ICarmichaelNumbers
{
    // Верно ли, что n ≥ 1 составное и проходит тест Ферма по всем основаниям, взаимно простым с ним.
    public bool IsCarmichael(BigInteger n)
    {
        throw new NotImplementedException();
    }

    // (6k + 1)(12k + 1)(18k + 1), если все три множителя простые, иначе null. Здесь k ≥ 1.
    public BigInteger? Chernick(BigInteger k)
    {
        throw new NotImplementedException();
    }
}
