using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using static System.FormattableString;

namespace Lab5.Authoring;

/// <summary>Writes the mutation run for a terminal.</summary>
internal static class MutationText
{
    private const int Indent = 8;

    /// <summary>The counts of one file, and each survivor as an edited line.</summary>
    public static string Of(MutatedFile file, bool colour)
    {
        Screen screen = NewScreen(colour);
        string row = $"{(file.Holds ? "ok" : "FAILED"),-Indent}{file.Path}: {Counts([file])}";
        screen.Line(row, style: file.Holds ? Screen.Style.Bold : Screen.Style.Red, hanging: Indent);
        foreach (Survivor survivor in file.Survivors)
        {
            Show(survivor, file.List.Reasons.GetValueOrDefault(survivor.Name), screen);
        }

        foreach (string name in file.Stale)
        {
            screen.Gap().Line($"STALE in {file.List.FilePath}, as it no longer survives:", Indent, Screen.Style.Red);
            screen.Line(name, Indent + 2, hanging: 2);
        }

        return screen.Gap() + ToList(file, colour);
    }

    public static string Verdict(IReadOnlyList<MutatedFile> files, bool colour)
    {
        int unlisted = files.Sum(file => file.Unlisted.Count());
        int stale = files.Sum(file => file.Stale.Count());
        string verdict = files.All(file => file.Holds)
            ? "The mutation run passed: every survivor is listed as a right solution."
            : Invariant($"The mutation run failed: {unlisted} NEW and {stale} STALE.");
        return NewScreen(colour).Line($"In all: {Counts(files)}").Line(verdict, style: Screen.Style.Bold).ToString();
    }

    private static Screen NewScreen(bool colour) => new(Words.In(Words.English), colour);

    private static string Counts(IReadOnlyList<MutatedFile> files)
    {
        int mutants = files.Sum(file => file.Mutants);
        int inBands = files.Sum(file => file.BandSlips);
        int survivors = files.Sum(file => file.Survivors.Count);
        return Invariant($"mutants {mutants}, slips in a band {inBands}, survivors {survivors}");
    }

    /// <param name="reason">Why it is right, or null if it is not listed.</param>
    private static void Show(Survivor survivor, string? reason, Screen screen)
    {
        string heading = reason is null ? $"NEW {survivor.Place}" : $"right {survivor.Place}: {reason}";
        screen.Gap().Line(heading, Indent, reason is null ? Screen.Style.Red : Screen.Style.Plain, hanging: 6);
        if (survivor.Removed is not null)
        {
            screen.Line($"- {survivor.Removed}", Indent + 2, Screen.Style.Faint, hanging: 4);
        }

        screen.Line($"+ {survivor.Added}", Indent + 2, Screen.Style.Yellow, hanging: 4);
    }

    /// <summary>The lines for the list are not wrapped, so that they can be copied.</summary>
    private static string ToList(MutatedFile file, bool colour)
    {
        if (!file.Unlisted.Any())
        {
            return "";
        }

        string advice = "For each NEW survivor that is wrong, add a question that it fails. "
            + $"Copy each that is right into {file.List.FilePath}, and give the reason:";
        string[] head = File.Exists(file.List.FilePath) ? [] : [$"version = {SurvivorList.CurrentVersion}", "[right]"];
        IEnumerable<string> entries = file.Unlisted.Select(survivor => $"{SurvivorList.KeyFor(survivor.Name)} = \"\"");
        string lines = PlainText.ForLog(string.Join('\n', head.Concat(entries)));
        return $"{NewScreen(colour).Line(advice, Indent).Gap()}{lines}\n\n";
    }
}
