using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Primality;

/// <summary>
/// The questions for <c>Test</c>. A right solution may divide by primes below 2¹⁶ first and may draw from 2…n − 3,
/// so a composite that must pass has no such factor, and no script holds n − 2.
/// </summary>
internal static class TestQuestions
{
    private static readonly (int Twos, int Rounds)[] PrimesOf48Bits = [(1, 1), (2, 2), (3, 7), (20, 4), (1, 300)];

    public static Question Test(BigInteger n, int rounds, params IEnumerable<BigInteger> bases) =>
        Question.Of(PrimalityTask.Test, n, rounds, new Script(bases));

    public static IEnumerable<Question> Rounds(Dice dice, PrimalityTask task) =>
    [
        .. Range(5, 65, step: 2).Concat([91, 97, 221, 341, 561, 1729, 2047]).SelectMany(n => Small(n, task)),
        .. AmongLiars(dice.Pair(bits: 20, modulo4: 3), [1, 2, 3, 5], dice, task),
        .. AmongLiars(dice.Pair(bits: 30, modulo4: 3), [12, 40], dice, task),
        .. PrimesOf48Bits.Select(prime => OnPrime(dice.PrimeWithTwos(prime.Twos, 48 - prime.Twos), prime.Rounds, dice)),

        // Test may have its own copy of the round, so it meets every kind of base too.
        .. from twos in new[] { 0, 1 }
           let n = dice.Chernick(16, twos).Product()
           from a in Bases.OfEachKind(n, dice)
           select Test(n, 1, a),
    ];

    /// <summary>Any base gives these their verdict, so code with its own randomness gets a steady one.</summary>
    public static IEnumerable<Question> LargeNumbers(Dice dice) =>
        from bits in new[] { 80, 160 }
        from n in new[] { dice.Prime(bits), dice.Prime(bits / 2) * dice.Prime((bits / 2) + 3) }
        select Test(n, 2, dice.Between(2, n - 3), dice.Between(2, n - 3));

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. from n in new[] { 2, 3, 4, 6, 8 } from rounds in new[] { 1, 5 } select Test(n, rounds),
        .. EvenWithLiar(dice),
        .. from n in new BigInteger[] { 1, 0, -1, -2, -3, -4, -7, -221, -dice.Odd(40), -2 * dice.Odd(70) }
           select Test(n, 1),
        .. from n in new BigInteger[] { 2, 3, 4, 5, 9, 221, dice.Prime(40) }
           from rounds in new[] { 0, -1 }
           select Test(n, rounds),
        Test(7, int.MinValue),
    ];

    /// <summary>Every round is scripted, because the symbol of any other base must be fetched from the judge.</summary>
    public static Question OnPrime(BigInteger n, int rounds, Dice dice)
    {
        IEnumerable<BigInteger> anyBases = Enumerable.Range(0, rounds).Select(_ => dice.Between(2, n - 3));
        return Test(n, rounds, [.. Bases.AlongTheChain(n, dice).Concat(anyBases).Take(rounds)]);
    }

    /// <summary>A prime passes; a composite meets its least witness, alone and beside a liar.</summary>
    private static IEnumerable<Question> Small(BigInteger n, PrimalityTask task)
    {
        if (IsPrime(n))
        {
            return [Test(n, 2, 2, n - 3)];
        }

        ILookup<bool, BigInteger> passing = Range(2, (int)n - 3).ToLookup(a => task.Passes(new Chain(n, a)));
        BigInteger witness = passing[false].First();
        return
        [
            Test(n, 1, witness),
            .. passing[true].Take(1).SelectMany(liar => new[] { Test(n, 2, liar, witness), Test(n, 2, witness, liar) }),
        ];
    }

    /// <summary>
    /// Among liars, a witness comes first, in the middle, last, or just after the last round. Or a base shares a factor
    /// with n.
    /// </summary>
    private static IEnumerable<Question> AmongLiars(BigInteger[] factors, int[] counts, Dice dice, PrimalityTask task)
    {
        BigInteger n = factors.Product();
        foreach (int rounds in counts)
        {
            foreach (int place in new[] { 0, rounds / 2, rounds - 1, rounds }.Distinct())
            {
                yield return WithWitnessAt(place, dice.Between(2, n - 3, IsCoprimeWitness), rounds);
            }

            yield return WithWitnessAt(rounds / 2, factors[rounds % 2] * dice.Between(1, 1000), rounds);
        }

        bool IsCoprimeWitness(BigInteger a) => Coprime(a, n) && !task.Passes(new Chain(n, a));

        Question WithWitnessAt(int place, BigInteger witness, int rounds) =>
            Test(n, rounds, [.. Range(0, rounds).Select(i => i == place ? witness : Bases.StrongLiar(n, dice))]);
    }

    /// <summary>
    /// Rounds alone call nearly every even number composite. With p ≡ 1 (mod 3), a cube root of 1 fools them:
    /// Fermat and Miller–Rabin on 4p, and step 3 of Solovay–Strassen on 8p.
    /// </summary>
    private static IEnumerable<Question> EvenWithLiar(Dice dice)
    {
        BigInteger p = dice.Prime(30, p => p % 3 == 1);
        BigInteger root = CubeRootOfOne(dice.Between(2, p - 2, g => !CubeRootOfOne(g).IsOne));
        return from twos in new[] { 4, 8 }
               let liar = Range(0, twos - 1).Select(i => root + (i * p)).First(a => a % twos == 1)
               select Test(twos * p, 2, liar, liar);

        BigInteger CubeRootOfOne(BigInteger g) => BigInteger.ModPow(g, (p - 1) / 3, p);
    }
}
