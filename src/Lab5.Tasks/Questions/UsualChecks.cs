namespace Lab5.Grading.Tasks;

/// <summary>The ids that many tasks share. A check with one of them need not state its purpose.</summary>
internal static class UsualChecks
{
    private static readonly Dictionary<string, Purpose> Purposes = new()
    {
        ["worked-examples"] = Purpose.WorkedExamples,
        ["small-numbers"] = Purpose.SmallInputs,
        ["large-numbers"] = Purpose.LargeInputs,
        ["edges"] = Purpose.Edges,
        ["rounds"] = Purpose.Randomness,
    };

    public static Purpose PurposeOf(string id) => Purposes.GetValueOrDefault(id, Purpose.Other);
}
