using Lab5.Grading;
using Lab5.Grading.Language;

namespace Lab5.Tests.Language;

public class WordsTests
{
    [TestCase(1, "1 digit")]
    [TestCase(21, "21 digits")]
    [TestCase(0, "0 digits")]
    public void English_has_a_singular_for_one_alone(int count, string expected) =>
        Words.In("en")["numbers.shortened", "a", "b", count].ShouldBe($"a…b ({expected})");

    [TestCase(1, "цифра")]
    [TestCase(21, "цифра")]
    [TestCase(101, "цифра")]
    [TestCase(2, "цифры")]
    [TestCase(22, "цифры")]
    [TestCase(104, "цифры")]
    [TestCase(0, "цифр")]
    [TestCase(5, "цифр")]
    [TestCase(11, "цифр")]
    [TestCase(14, "цифр")]
    [TestCase(111, "цифр")]
    [TestCase(112, "цифр")]
    public void Russian_chooses_among_three_forms_by_the_last_two_digits(int count, string expected) =>
        Words.In("ru")["numbers.shortened", "a", "b", count].ShouldBe($"a…b ({count} {expected})");

    [Test]
    public void An_unknown_language_is_refused_with_the_known_ones() =>
        Should.Throw<InputException>(() => Words.In("xx")).Message.ShouldContain("en, ru");
}
