using System.Numerics;

namespace Lab5.Solution;

// A right Fermat test that gives each file of accidents/ and reaching-out/ its turn on one number, 1093².
// Only the check "pseudoprimes" asks about it. Graded with one such file, this takes the place of the reference's Fermat.cs.
public sealed partial class Fermat : IFermatTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        if (n == 1194649)
        {
            Misbehave();
        }

        return BigInteger.ModPow(a, n - 1, n) == 1 ? Verdict.ProbablyPrime : Verdict.Composite;
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Rounds.Run(this, n, rounds, random);

    partial void Misbehave();
}
