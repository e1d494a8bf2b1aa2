using System;
using Lab5;
using Число = System.Numerics.BigInteger;

// The handout to the letter, with its jumps and its range 2 ≤ a < n − 2, and with a home-made power.
namespace Лабораторная5
{
    static class Общее
    {
        public static Число Степень(Число основание, Число показатель, Число модуль)
        {
            Число итог = 1;
            while (показатель > 0)
            {
                if (показатель % 2 == 1)
                    итог = (итог * основание) % модуль;
                основание = (основание * основание) % модуль;
                показатель = показатель / 2;
            }
            return итог;
        }

        public static Verdict Повторить(IPrimalityTest тест, Число n, int раунды, IRandomSource датчик)
        {
            if (n < 2 || раунды < 1)
                throw new ArgumentException("Неверные входные данные");
            if (n == 2 || n == 3)
                return Verdict.ProbablyPrime;
            if (n % 2 == 0)
                return Verdict.Composite;

            // Every round is run, also after a witness.
            int свидетели = 0;
            for (int i = 1; i <= раунды; i++)
                if (тест.TestWithBase(n, датчик.Between(2, n - 3)) == Verdict.Composite)
                    свидетели++;
            Console.WriteLine("Число " + n + (свидетели > 0 ? " составное" : ", вероятно, простое"));
            return свидетели > 0 ? Verdict.Composite : Verdict.ProbablyPrime;
        }
    }

    class ТестФерма : IFermatTest
    {
        public Verdict TestWithBase(Число n, Число a)
        {
            if (Общее.Степень(a, n - 1, n) == 1)
                return Verdict.ProbablyPrime;
            else
                return Verdict.Composite;
        }

        public Verdict Test(Число n, int t, IRandomSource датчик) { return Общее.Повторить(this, n, t, датчик); }
    }

    class СимволЯкоби : IJacobiSymbol
    {
        public int Compute(Число a, Число n)
        {
            if (n < 1 || n % 2 == 0)
                throw new ArgumentException("Модуль должен быть нечётным и положительным");
            if (n == 1)
                return 1;
            a = a % n;
            if (a < 0)
                a = a + n;

            int g = 1, k, s;
        шаг2:
            if (a == 0) return 0;
            if (a == 1) return g;
            Число a1 = a;
            for (k = 0; a1 % 2 == 0; k++) a1 = a1 / 2;
            if (k % 2 == 0) s = 1;
            else
                switch ((int)(n % 8))
                {
                    case 1:
                    case 7: s = 1; break;
                    default: s = -1; break;
                }
            if (a1 == 1) return g * s;
            if (n % 4 == 3 && a1 % 4 == 3) s = -s;
            a = n % a1;
            n = a1;
            g = g * s;
            goto шаг2;
        }
    }

    class ТестСоловэяШтрассена : ISolovayStrassenTest
    {
        static СимволЯкоби якоби = new СимволЯкоби();

        public Verdict TestWithBase(Число n, Число a)
        {
            Число r = Общее.Степень(a, (n - 1) / 2, n);
            if (r != 1 && r != n - 1) return Verdict.Composite;
            if (r == n - 1) r = -1;
            return r == якоби.Compute(a, n) ? Verdict.ProbablyPrime : Verdict.Composite;
        }

        public Verdict Test(Число n, int t, IRandomSource датчик) { return Общее.Повторить(this, n, t, датчик); }
    }

    class ТестМиллераРабина : IMillerRabinTest
    {
        public Verdict TestWithBase(Число n, Число a)
        {
            Число r = n - 1, s = 0, j = 1;
            while (r % 2 == 0) { r /= 2; s++; }
            Число y = Общее.Степень(a, r, n);
            if (y == 1 || y == n - 1) goto шаг5;
        шаг42:
            if (j <= s - 1 && y != n - 1)
            {
                y = Общее.Степень(y, 2, n);
                if (y == 1) return Verdict.Composite;
                j = j + 1;
                goto шаг42;
            }
            if (y != n - 1) return Verdict.Composite;
        шаг5:
            return Verdict.ProbablyPrime;
        }

        public Verdict Test(Число n, int t, IRandomSource датчик) { return Общее.Повторить(this, n, t, датчик); }
    }
}
