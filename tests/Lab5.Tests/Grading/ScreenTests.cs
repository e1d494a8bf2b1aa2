using System.Text.RegularExpressions;
using CsCheck;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Grading;

public class ScreenTests
{
    [Test]
    public void Any_text_comes_out_whole_within_80_columns_and_as_no_command()
    {
        var awkward = Gen.OneOf(
            "::", " ::", "##[", "#", "[", " ", "\n", "\r", "\t", "\e[2J", "\0", "\u0085", "\u00A0", "\ud800", "😀");
        var word = Gen.Int[1, 90].Select(length => new string('x', length));
        Gen.OneOf(awkward, word).Array[0, 40].Select(string.Concat).Sample(
            text =>
            {
                var shown = new Screen(Words.In("en"), colour: false).Line(text, indent: 4, hanging: 2).ToString();
                shown.Split('\n').ShouldAllBe(line => line.Length <= 80 && !line.Any(char.IsControl));
                shown.ShouldNotMatch(@"(?m)^\s*::|##\[");
                shown.Count('x').ShouldBe(text.Count('x'));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 2000,
            threads: 1);
    }

    [Test]
    public void A_long_number_is_shortened_on_screen_and_whole_in_JSON_and_for_dotnet_test()
    {
        var wrongWhenLong = Graded.Core.Edited("Fermat.cs", "r == 1", "r == 1 && n.GetBitLength() <= 1024");
        var report = wrongWhenLong.Grade(Graded.FermatAlone);
        var check = report.Check("fermat", "large-numbers");
        var n = Regex.Match(check.Counterexample.Call, "[0-9]+").Value;
        n.Length.ShouldBeGreaterThan(300);

        var text = TextReport.Write(report, colour: false);
        text.ShouldContain($"{n[..8]}…{n[^8..]} ({n.Length} digits)");
        text.ShouldContain("--format json gives them whole");
        JsonReport.Write(report).ShouldContain(n);
        TextReport.WriteCheck(report, report.Tasks[0], check).ShouldContain(check.Counterexample.Call);
    }
}
