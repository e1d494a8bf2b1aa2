namespace Lab5;

/// <summary>The Solovay–Strassen test.</summary>
/// <remarks>
/// Is a^((n−1)/2) ≡ (a/n) ≢ 0 (mod n)? A constructor that takes an <see cref="IJacobiSymbol"/> is handed a right one.
/// </remarks>
public interface ISolovayStrassenTest : IPrimalityTest;
