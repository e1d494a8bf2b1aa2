namespace Lab5.Solution;

/// <summary>Encrypting reads the table from the alphabet to the key, and decrypting reads it the other way.</summary>
public sealed class SubstitutionCipher : ISubstitutionCipher
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public string Encrypt(string text, string key) => Substitute(text, Alphabet, Checked(key));

    public string Decrypt(string text, string key) => Substitute(text, Checked(key), Alphabet);

    // Step 1. If 26 characters include all 26 letters, none comes twice.
    private static string Checked(string key) => key.Length == Alphabet.Length && Alphabet.All(key.Contains)
        ? key
        : throw new ArgumentException("The key must be the letters A to Z, each once.", nameof(key));

    private static string Substitute(string text, string sources, string targets)
    {
        // Step 2.
        sources += sources.ToLowerInvariant();
        targets += targets.ToLowerInvariant();

        // Step 3.
        return string.Concat(text.Select(Replaced));

        char Replaced(char character)
        {
            int place = sources.IndexOf(character);
            return place < 0 ? character : targets[place];
        }
    }
}
