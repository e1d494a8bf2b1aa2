namespace Lab5;

/// <summary>The substitution cipher.</summary>
public interface ISubstitutionCipher
{
    /// <summary>
    /// The text with A replaced by the key's first letter, B by its second, and so on.
    /// The letters a…z go likewise and stay small. All else is kept.
    /// </summary>
    /// <exception cref="ArgumentException">The key is not the letters A…Z, each once.</exception>
    string Encrypt(string text, string key);

    /// <summary>The text that Encrypt turns into this one under the same key.</summary>
    /// <exception cref="ArgumentException">The key is not the letters A…Z, each once.</exception>
    string Decrypt(string text, string key);
}
