namespace Lab5;

/// <summary>The columnar transposition cipher.</summary>
public interface ITransposition
{
    /// <summary>The text written in rows of this many columns, and read off column by column.</summary>
    /// <exception cref="ArgumentException">columns is below 1.</exception>
    string Encrypt(string text, int columns);
}
