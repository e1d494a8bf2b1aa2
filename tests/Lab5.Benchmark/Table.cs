namespace Lab5.Benchmark;

/// <summary>Prints each measurement with its target as soon as it is taken.</summary>
internal sealed class Table
{
    public bool AllMet { get; private set; } = true;

    public void AtLeast(double target, string work, string measured, double ratio) =>
        Print(work, measured, ratio, $"≥ {target}", met: ratio >= target);

    public void AtMost(double target, string work, string measured, double ratio) =>
        Print(work, measured, ratio, $"≤ {target}", met: ratio <= target);

    private void Print(string work, string measured, double ratio, string target, bool met)
    {
        AllMet &= met;
        Console.WriteLine($"{work,-30}{measured,-26}{ratio,6:F2}×  {target,-7}{(met ? "met" : "MISSED")}");
    }
}
