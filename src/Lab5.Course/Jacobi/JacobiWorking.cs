using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading.Language;
using static Lab5.Course.Explaining.Notation;

namespace Lab5.Course.Jacobi;

/// <summary>The handout's algorithm, with a line for each pass through its loop.</summary>
internal static class JacobiWorking
{
    public static IEnumerable<string> Of(BigInteger a, BigInteger n, Words words, int most)
    {
        if (n.IsOne)
        {
            return [words["jacobi.modulus-one"]];
        }

        BigInteger reduced = Arithmetic.Mod(a, n);
        return
        [
            .. reduced == a ? [] : new[] { words["jacobi.reduce", Printed(a), reduced, n] },
            .. Notation.Elide([.. Passes(reduced, n, words)], most, count => words["jacobi.more", count]),
        ];
    }

    private static IEnumerable<string> Passes(BigInteger a, BigInteger n, Words words)
    {
        int g = 1;
        while (a > 1)
        {
            (int k, BigInteger a1) = Arithmetic.SplitTwos(a);
            int s = k % 2 == 1 && (int)(n % 8) is 3 or 5 ? -1 : 1;
            string parity = k % 2 == 0 ? "jacobi.even-twos" : "jacobi.odd-twos";
            string twos = k == 0 ? words["jacobi.odd", a, n] : words[parity, a, n, Power(2, k), a1, n % 8, Printed(s)];
            if (a1.IsOne)
            {
                yield return $"{twos} {words["jacobi.power-of-two", Printed(g * s)]}";
                yield break;
            }

            bool flips = n % 4 == 3 && a1 % 4 == 3;
            g *= flips ? -s : s;
            yield return $"{twos} {words[flips ? "jacobi.flips" : "jacobi.keeps", a1, n, Printed(g)]}";
            (a, n) = (n % a1, a1);
        }

        yield return a.IsZero ? words["jacobi.zero", n] : words["jacobi.one", n, Printed(g)];
    }
}
