using Lab5.Tests.Shipping;

namespace Lab5.Tests.Compiling;

[Platform("Linux")]
public class StartupProfileTests
{
    [Test]
    public void A_profile_that_is_new_kept_damaged_or_cannot_be_written_changes_no_report()
    {
        Assume.That(Environment.ProcessorCount > 1, "With one core .NET records no profile.");
        using var folder = new TempFolder();
        var work = folder.Write("Jacobi.cs", Graded.Core.Text("Jacobi.cs"));
        var report = Grade(folder.At("cache"));
        var profile = Directory.GetFiles(folder.At("cache/lab5")).ShouldHaveSingleItem();
        var recorded = File.ReadAllBytes(profile);
        report.ShouldStartWith("Score 25/100");

        Grade(folder.At("cache")).ShouldBe(report);
        File.ReadAllBytes(profile).ShouldBe(recorded);

        new Random(1).NextBytes(recorded.AsSpan(recorded.Length / 100));
        File.WriteAllBytes(profile, recorded);
        Grade(folder.At("cache")).ShouldBe(report);

        Grade(cache: work).ShouldBe(report);

        string Grade(string cache) =>
            Shell.Command("dotnet", Shell.Tool, "grade", work).With(("XDG_CACHE_HOME", cache)).Succeeds().Output;
    }
}
