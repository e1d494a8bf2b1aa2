namespace Lab5.Benchmark;

/// <summary>What one student waits for.</summary>
internal sealed class StudentRows(Bench bench, MadeUpClass students, Table table)
{
    private const string AllPassed = "Passed!";

    public void FromCold()
    {
        string work = bench.KitWith(students[0]);
        double[] times = Timed.Medians(
            () => Timed.Run(work, "100/100", bench.Tool, "grade", "Solution", "--require-sandbox"),
            () => Timed.Run(bench.KitWith(students[0]), AllPassed, "dotnet", "test"),
            () => Timed.Run(bench.TrivialProject(), AllPassed, "dotnet", "test"));
        (double grade, double peer, double trivial) = (times[0], times[1], times[2]);
        table.AtLeast(6, "One cold grade", $"{grade:F2} s; peer {peer:F2} s", peer / grade);
        table.AtMost(1.3, "Student's test, fresh copy", $"{peer:F2} s; trivial {trivial:F2} s", peer / trivial);
    }

    public void AfterAnEdit()
    {
        string kit = bench.KitWith(students[0]), trivialProject = bench.TrivialProject();
        using var watched = new WatchedFolder(bench.Tool, Path.Combine(bench.KitWith(students[0]), "Solution"));
        double[] times = Timed.Medians(
            () => watched.SaveToScreen(WatchedFolder.Edit),
            () => watched.SaveToScreen(WatchedFolder.EditOneTask),
            () => TestAfterAnEdit(kit, Path.Combine(kit, "Solution")),
            () => TestAfterAnEdit(trivialProject, trivialProject));
        (double noTask, double oneTask, double peer, double trivial) = (times[0], times[1], times[2], times[3]);
        table.AtLeast(40, "Watch, no task changed", $"{noTask:F2} s; peer {peer:F2} s", peer / noTask);
        table.AtLeast(40, "Watch, one task changed", $"{oneTask:F2} s; peer {peer:F2} s", peer / oneTask);
        table.AtMost(1.3, "Student's test, after an edit", $"{peer:F2} s; trivial {trivial:F2} s", peer / trivial);
    }

    private static double TestAfterAnEdit(string project, string source)
    {
        WatchedFolder.Edit(source);
        return Timed.Run(project, AllPassed, "dotnet", "test");
    }
}
