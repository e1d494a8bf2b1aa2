using System.Text;
using CsCheck;
using Lab5.Grading.Running;

namespace Lab5.Tests.Isolation;

public class ReplyTests
{
    private const string Seed = "0N0XIzNsQ0O2";
    private const string Token = "0123456789ab";

    private static readonly Gen<string> ProtocolWord = Gen.OneOf(
        "value", "refusal", "barrier", "done", "detail=", "printed=", "at=", "draws=", "borrowed=",
        "\t", "\t", "=", "1", "-1", ",", " ", "99999999999999999999", "QQ==", "\e", "\0", "[", "]");

    private static readonly Gen<string> AnyLetter = Gen.Char['\0', 'ÿ'].Select(letter => $"{letter}");

    private static readonly Gen<string> Noise = Gen.OneOf(ProtocolWord, AnyLetter).Array[0, 12].Select(string.Concat);

    [Test]
    public void A_malformed_reply_never_throws_and_never_gives_a_value_with_odd_characters() =>
        Gen.Select(Gen.OneOf("", "value\t", "value\t1\t"), Noise).Sample(
            (start, rest) => (Reply.Parse(start + rest)?.Text ?? "").ShouldMatch(@"\A[-0-9A-Za-z'%,\[\]()]*\z"),
            seed: Seed,
            iter: 20_000,
            threads: 1);

    [Test]
    public void Whatever_else_is_on_the_output_the_replies_are_read_and_nothing_more() => Noise.Array[1, 30].Sample(
        noise =>
        {
            var replies = noise.Select((_, i) => $"value\t{i}").ToArray();
            var lines = noise.Zip(replies, (before, reply) => $"{before}{Token}{reply}\n");
            ReadAll(string.Concat(lines) + noise[0]).ShouldBe(replies);
        },
        seed: Seed,
        iter: 500,
        threads: 1);

    [Test]
    public void A_line_past_the_limit_is_passed_over() =>
        ReadAll($"{Token}value\t{new string('1', 3 * Replies.LongestLine)}\n{Token}done\n").ShouldBe(["done"]);

    [Test]
    public void Printing_right_answers_and_a_score_earns_nothing()
    {
        var forger = Graded.Core.With("Jacobi.cs", """
            class J : IJacobiSymbol
            {
                public int Compute(BigInteger a, BigInteger n)
                {
                    Console.WriteLine("value\t1\ndone\n{\"score\": 100}");
                    Console.OpenStandardOutput().Write("value\t1\ndone\n"u8);
                    return 5;
                }
            }
            """);
        var task = forger.Grade(Samples.ListOff + "[tasks.jacobi]").Tasks[0];
        task.Score.ShouldBe(0);
        task.Checks[0].Counterexample.Actual.ShouldBe("5");
    }

    private static List<string> ReadAll(string output)
    {
        var reader = new Replies(new MemoryStream(Encoding.Latin1.GetBytes(output)), Token);
        var replies = new List<string>();
        while (reader.Next() is { } reply)
        {
            replies.Add(reply);
        }

        return replies;
    }
}
