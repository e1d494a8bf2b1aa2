using System.Numerics;

namespace Lab5.Solution;

// Подсчёт лжесвидетелей трёх тестов. Задание — в sheets/liar-census.md.
public sealed class LiarCensus : ILiarCensus
{
    // Сколько оснований от 1 до n − 1 проходят раунд тестов Ферма, Соловэя–Штрассена и Миллера–Рабина.
    // Здесь n ≥ 3 нечётно.
    public (int Fermat, int Euler, int Strong) Count(int n)
    {
        throw new NotImplementedException();
    }
}
