namespace Lab5;

/// <summary>The Miller–Rabin test.</summary>
/// <remarks>With n − 1 = 2^s·r, is a^r ≡ 1, or a^(r·2^j) ≡ −1 for some j &lt; s?</remarks>
public interface IMillerRabinTest : IPrimalityTest;
