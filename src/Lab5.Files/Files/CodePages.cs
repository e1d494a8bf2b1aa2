using System.Text;

namespace Lab5.Grading.Files;

/// <summary>
/// Tells legacy code pages apart by which one spells words of a single language. General detectors go by
/// the statistics of prose, and a source file or a file name may hold just one such word.
/// </summary>
internal static class CodePages
{
    private const string Punctuation = "\u00A0«»„“”‘’–—…№°·±§©€";
    private const string Russian = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private const string Ukrainian = "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя";

    /// <summary>German, French, Spanish, Portuguese, Italian and the Nordic languages.</summary>
    private static readonly string[] Western =
        ["äöüßé", "àâçéèêëîïôùûüœ", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìòù", "åäöæøé"];

    /// <summary>Polish, Czech, Slovak, Hungarian, Croatian and Romanian.</summary>
    private static readonly string[] Central =
        ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"];

    private static readonly string[] Cyrillic = [Russian, Ukrainian];

    private static readonly (int Page, string[] Alphabets)[] TextPages =
        [(1251, Cyrillic), (1252, Western), (1250, Central), (866, Cyrillic), (10000, Western), (10007, Cyrillic)];

    public static Encoding OfText(ReadOnlySpan<byte> bytes) => Likeliest(bytes, TextPages);

    /// <summary>Windows writes the names in a zip file in the code page of its console.</summary>
    public static Encoding OfFileName(ReadOnlySpan<byte> bytes) =>
        Likeliest(bytes, [(866, Cyrillic), (437, Western), (850, Western), (852, Central), (1251, Cyrillic)]);

    /// <summary>Of pages that fit equally well, the first is taken.</summary>
    private static Encoding Likeliest(ReadOnlySpan<byte> bytes, (int Page, string[] Alphabets)[] candidates)
    {
        int start = Math.Max(0, bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) - 1);
        byte[] sample = bytes.Slice(start, Math.Min(bytes.Length - start, 1 << 18)).ToArray();
        return EncodingOf(candidates.MaxBy(candidate => BestFit(candidate.Page, candidate.Alphabets)).Page);

        int BestFit(int page, string[] alphabets)
        {
            string text = $" {EncodingOf(page).GetString(sample)} ";
            return alphabets.Max(alphabet => Fit(text, alphabet));
        }

        static Encoding EncodingOf(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page)!;
    }

    /// <param name="text">With a space at each end, so that every letter has neighbours.</param>
    private static int Fit(string text, string alphabet)
    {
        bool cyrillic = Cyrillic.Contains(alphabet);
        int fit = 0;
        for (int i = 1; i < text.Length - 1; i++)
        {
            char c = text[i];
            if (char.IsAscii(c))
            {
                continue;
            }

            if (!alphabet.Contains(char.ToLowerInvariant(c), StringComparison.Ordinal))
            {
                bool insideWord = char.IsLetter(text[i - 1]) && char.IsLetter(text[i + 1]) && c != '’';
                fit += Punctuation.Contains(c, StringComparison.Ordinal) && !insideWord ? 1 : -2;
                continue;
            }

            // An accented letter stands among plain ones, and a Cyrillic one does not.
            bool besidePlain = char.IsAsciiLetter(text[i - 1]) || char.IsAsciiLetter(text[i + 1]);
            bool capitalInsideWord = char.IsUpper(c) && char.IsLower(text[i - 1]);
            fit += (besidePlain != cyrillic ? 2 : cyrillic ? -2 : 0) - (capitalInsideWord ? 1 : 0);
        }

        return fit;
    }
}
