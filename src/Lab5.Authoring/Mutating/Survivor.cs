using Lab5.Grading.Reports;

namespace Lab5.Authoring;

/// <summary>A slip in the reference that keeps full marks. It is either a right solution or a hole.</summary>
/// <param name="Name">What the list of right survivors calls it.</param>
/// <param name="Removed">The line as it was, or null if the slip only adds one.</param>
internal sealed record Survivor(Location Place, string Name, string? Removed, string Added);

/// <summary>What came of the slips in one file of a reference.</summary>
/// <param name="Path">As the reference names the file.</param>
/// <param name="Mutants">How many edits compile.</param>
/// <param name="BandSlips">How many slips in one band of sizes were tried.</param>
/// <param name="List">The file that says which survivors are right.</param>
internal sealed record MutatedFile(
    string Path, int Mutants, int BandSlips, IReadOnlyList<Survivor> Survivors, SurvivorList List)
{
    public IEnumerable<Survivor> Unlisted => Survivors.Where(survivor => !List.Reasons.ContainsKey(survivor.Name));

    /// <summary>The names in the list that belong to no survivor.</summary>
    public IEnumerable<string> Stale => List.Reasons.Keys.Except(Survivors.Select(survivor => survivor.Name));

    public bool Holds => !Unlisted.Any() && !Stale.Any();
}
