public sealed class Transposition : ITransposition
{
    public string Encrypt(string text, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
        string cipher = "";
        for (int column = 0; column < columns; column++)
        {
            for (int place = column; place < text.Length; place += columns)
            {
                cipher += text[place];
            }
        }

        return cipher;
    }
}
