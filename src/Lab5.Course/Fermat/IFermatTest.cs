namespace Lab5;

/// <summary>Fermat's test.</summary>
/// <remarks>Is a^(n−1) ≡ 1 (mod n)?</remarks>
public interface IFermatTest : IPrimalityTest;
