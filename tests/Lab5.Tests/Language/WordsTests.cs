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

    [Test]
    public void An_unknown_language_is_refused_with_the_known_ones() =>
        Should.Throw<InputException>(() => Words.In("xx")).Message.ShouldContain("en, ru");
}
