namespace Lab5.Solution;

/// <summary>XOR undoes itself, so one method encrypts, decrypts, and finds the pad from a known pair.</summary>
public sealed class OneTimePad : IOneTimePad
{
    public byte[] Apply(byte[] message, byte[] pad)
    {
        // Step 1.
        ArgumentOutOfRangeException.ThrowIfLessThan(pad.Length, message.Length);

        // Step 2.
        byte[] result = new byte[message.Length];
        for (int i = 0; i < message.Length; i++)
        {
            result[i] = (byte)(message[i] ^ pad[i]);
        }

        return result;
    }

    public byte[] Recover(byte[] knownMessage, byte[] knownCipher, byte[] otherCipher)
    {
        // Step 3.
        ArgumentOutOfRangeException.ThrowIfNotEqual(knownCipher.Length, knownMessage.Length);
        byte[] pad = Apply(knownMessage, knownCipher);

        // Step 4.
        return Apply(otherCipher, pad);
    }
}
