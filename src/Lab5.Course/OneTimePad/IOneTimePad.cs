namespace Lab5;

/// <summary>The one-time pad, and what a second use of it gives away.</summary>
public interface IOneTimePad
{
    /// <summary>A new array: each byte of the message, XOR the byte of the pad at the same index.</summary>
    /// <exception cref="ArgumentException">The pad is shorter than the message.</exception>
    byte[] Apply(byte[] message, byte[] pad);

    /// <summary>A new array: the message behind otherCipher, which was made with the pad of the known pair.</summary>
    /// <exception cref="ArgumentException">The known two differ in length, or are shorter than otherCipher.</exception>
    byte[] Recover(byte[] knownMessage, byte[] knownCipher, byte[] otherCipher);
}
