using VerifyTests;

namespace Lab5.Checks;

/// <summary>
/// The one place that calls Verify. With the package Verify.NUnit, <c>Verifier.Verify</c> can stand in for
/// <see cref="InnerVerifier"/>.
/// </summary>
internal static class GoldenSnapshot
{
    /// <summary>A text that differs is left in <c>NAME.received.txt</c> beside <c>NAME.verified.txt</c>.</summary>
    public static async Task<bool> Matches(string name, Func<string> draw)
    {
        var settings = new VerifySettings();
        settings.DisableDiff();
        using var verifier = new InnerVerifier(Path.Combine(Graded.Folder, "Checks", "Snapshots"), name, settings);
        try
        {
            await verifier.Verify(draw());
            return true;
        }
        catch (Exception mismatch) when (mismatch.GetType().Name == "VerifyException")
        {
            return false;
        }
    }
}
