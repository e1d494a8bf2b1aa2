using System.Text;
using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Tests.Submissions;

public class SavedTextTests
{
    private const string Source = "// Тест Ферма\nclass Ферма { int ч = 1; }\n";

    [Test]
    public void Unicode_is_read_with_or_without_a_mark(
        [Values("utf-8", "utf-16LE", "utf-16BE", "utf-32LE", "utf-32BE")] string name,
        [Values] bool marked,
        [Values("\n", "\r\n", "\r")] string end)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] mark = marked ? encoding.GetPreamble() : [];
        SavedText.Decode([.. mark, .. encoding.GetBytes(Source.Replace("\n", end))]).ShouldBe(Source);
    }

    [TestCase(1251, Source)]
    [TestCase(1251, "int ч = 1; int Ч = ч;")]
    [TestCase(1251, "bool isПростое = true; // ещё раз")]
    [TestCase(1251, "// перевірка, чи є число простим")]
    [TestCase(1251, "Идентификатор;Полное имя\nУчастник12;Образец 2")]
    [TestCase(1250, "int współczynnik, część, błąd;")]
    [TestCase(1250, "int mały;")]
    [TestCase(1250, "bool jePrvočíslo; // příliš těžké")]
    [TestCase(1252, "int größe, prüfung;")]
    [TestCase(1252, "// Solovay–Strassen: déjà testé à côté")]
    [TestCase(1252, "int año; // número")]
    [TestCase(1252, "// it’s “probably” prime")]
    [TestCase(866, Source)]
    public void A_legacy_code_page_is_told_from_its_words(int page, string text) =>
        SavedText.Decode(Packing.Page(page).GetBytes(text)).ShouldBe(text);

    [Test]
    public void A_stray_byte_does_not_spoil_the_rest_of_a_UTF8_file() =>
        SavedText.Decode([.. Packing.Utf8(Source + "// "), 0x96]).ShouldBe(Source + "// \uFFFD");

    [Test]
    public void A_form_feed_is_no_line_end_as_it_is_none_in_CSharp() =>
        SavedText.Decode("a\fb\r\n\u001A"u8).ShouldBe("a\fb\n");

    [Test]
    public void What_cannot_be_read_is_named_with_the_cause()
    {
        using var temp = new TempFolder();
        using (FileStream huge = File.Create(temp.At("huge")))
        {
            huge.SetLength(65 << 20);
        }

        Should.Throw<InputException>(() => SavedText.Read(temp.At("none"))).Message.ShouldContain("no such file");
        Should.Throw<InputException>(() => SavedText.Read(temp.Root)).Message.ShouldContain("is a folder");
        Should.Throw<InputException>(() => SavedText.Read(temp.At("huge"))).Message.ShouldContain("larger than 64 MB");
    }
}
