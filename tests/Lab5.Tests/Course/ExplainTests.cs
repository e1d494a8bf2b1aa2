using System.Numerics;
using Lab5.Course;
using Lab5.Course.Explaining;
using Lab5.Grading;
using Lab5.Grading.Language;

namespace Lab5.Tests.Course;

public class ExplainTests
{
    [TestCase("miller-rabin 221 174", "2²·55|47 → 220|probably prime|174 is a liar")]
    [TestCase("miller-rabin 221 137", "188 → 205|composite|221 = 13·17")]
    [TestCase("miller-rabin 561 2", "263 → 166 → 67 → 1|33 and 17")]
    [TestCase("miller-rabin 341 2", "32 → 1|31 and 11")]
    [TestCase("fermat 341 3", "3^340 mod 341 = 56|3 is a witness")]
    [TestCase("solovay-strassen 341 2", "= 1.|(2/341) = −1|r ≢ s")]
    [TestCase("fermat 2^61-1 3", "2305843009213693951 is prime")]
    [TestCase("jacobi 1001 9907", "the answer is g·s = −1")]
    [TestCase("jacobi -13 21", "−13 ≡ 8 (mod 21)|g·s = −1")]
    [TestCase("jacobi 6 15", "answers 0")]
    [TestCase("fermat 561", "320 fool Fermat, 80 Solovay–Strassen and 10 Miller–Rabin")]
    [TestCase("trial-division 1234567", "is 1111|1234567 mod 127 = 0|127·9721")]
    [TestCase("trial-division 1234577", "1234577 is prime")]
    [TestCase("modular-power 522 13 3149", "1101 in binary|522² ≡ 1670, and 1670·522 ≡ 2616")]
    [TestCase("modular-power 522 13 3149", "2616² ≡ 679|679² ≡ 1287|the answer is 1077")]
    [TestCase("extended-euclid 13 3036", "1 = 13·(−467) + 3036·(2)|= 2569")]
    [TestCase("extended-euclid 561 66", "33 = 561·(1) + 66·(−8)")]
    [TestCase("totient 3149", "47·67|φ(3149) = 3036")]
    [TestCase("legendre 2 7", "the symbol is 1|3² ≡ 2 (mod 7)")]
    [TestCase("legendre 1001 9907", "the symbol is −1")]
    [TestCase("carmichael 561", "3·11·17|561 is a Carmichael number")]
    [TestCase("carmichael 6", "6 is no Carmichael number|product, 294409")]
    [TestCase("liar-census 221", "6: 1, 21, 47, 174, 200, 220.|8: those, and 103, 118.")]
    [TestCase("liar-census 221", "16: those, and 18, 38, 64, 86, 135, 157, 183, 203.")]
    [TestCase("factor-from-base 561 2", "263 → 166 → 67 → 1|= 33|= 17")]
    [TestCase("deterministic-miller 3825123056546413051", "Base 31 passes|Base 37 is a witness")]
    [TestCase("prime-generator 10 561 1021", "from 512 to 1023|561 is divisible by 3|1021 is prime")]
    [TestCase("rsa 47 67 13 65 72 79 74", "d = 2569|11010010101|522, 531, 1685|1077, 1901, 1761|[65, 72, 79, 74]")]
    public void A_task_is_worked_through_to_the_known_values(string command, string parts)
    {
        var text = string.Join('\n', Explain(command).Lines);
        parts.Split('|').ShouldAllBe(part => text.Contains(part), text);
    }

    [Test]
    public void The_map_of_221_marks_each_liar_with_the_strongest_test_that_it_fools()
    {
        var map = Explain("miller-rabin 221").Pictures.Single();
        var bases = map.Cells.Select((mark, i) => (mark, a: i + map.First)).ToLookup(cell => cell.mark, cell => cell.a);
        bases['S'].ShouldBe([1, 21, 47, 174, 200, 220]);
        bases['E'].ShouldBe([103, 118]);
        bases['F'].ShouldBe([18, 38, 64, 86, 135, 157, 183, 203]);
    }

    [TestCase("fermat 220 3", "odd n of at least 5")]
    [TestCase("fermat 221 220", "from 2 to n − 2")]
    [TestCase("fermat 221 2 3", "Give n and a base")]
    [TestCase("fermat 2^61-1", "up to 10000")]
    [TestCase("jacobi 3 8", "odd positive n")]
    [TestCase("jacobi 3 -7", "odd positive n")]
    [TestCase("trial-division 2^61-1", "too slow")]
    [TestCase("modular-power 2 -1 5", "at least 0")]
    [TestCase("extended-euclid 0 0", "not both 0")]
    [TestCase("totient 0", "from 1 to")]
    [TestCase("legendre 2 15", "odd prime")]
    [TestCase("carmichael 1 2", "Give n or k")]
    [TestCase("liar-census 10", "odd n")]
    [TestCase("factor-from-base 561 3", "coprime")]
    [TestCase("deterministic-miller 2^64", "2^64 − 1")]
    [TestCase("prime-generator 8 561", "exactly 8 bits")]
    [TestCase("rsa 47 47 13", "two different primes")]
    [TestCase("rsa 47 67 13 256", "from 0 to 255")]
    public void What_is_outside_the_domain_is_refused_with_the_reason(string command, string reason) =>
        Should.Throw<InputException>(() => Explain(command)).Message.ShouldContain(reason);

    [TestCase("2^61-1", "2305843009213693951")]
    [TestCase("2**61 - 1", "2305843009213693951")]
    [TestCase("2⁶¹−1", "2305843009213693951")]
    [TestCase("1_000_003", "1000003")]
    [TestCase("1,000,003", "1000003")]
    [TestCase("1 000 003", "1000003")]
    [TestCase("-2^2", "-4")]
    [TestCase("2^2^3+1", "257")]
    [TestCase("3*(4+1)", "15")]
    [TestCase("0xFF", "255")]
    public void Numbers_are_read_as_people_type_them(string typed, string number) =>
        TypedNumber.Parse(typed).ShouldBe(BigInteger.Parse(number, null));

    [TestCase("", "not a whole number")]
    [TestCase("1.5", "not a whole number")]
    [TestCase("1,5", "not a whole number")]
    [TestCase("2^-1", "not a whole number")]
    [TestCase("(3", "not a whole number")]
    [TestCase("9^9^9", "too large")]
    [TestCase("2^4096", "too large")]
    public void What_is_no_number_or_too_large_is_refused(string typed, string reason) =>
        Should.Throw<InputException>(() => TypedNumber.Parse(typed)).Message.ShouldContain(reason);

    private static Lab5.Grading.Tasks.Explanation Explain(string command)
    {
        var words = command.Split(' ');
        return Lab.Syllabus.Find(words[0]).Explain([.. words[1..].Select(TypedNumber.Parse)], Words.In("en"));
    }
}
