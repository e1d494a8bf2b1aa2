using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading.Submissions;

namespace Lab5.Benchmark;

/// <summary>Distinct submissions for the core rubric. Right ones and ones with a known mistake take turns.</summary>
internal sealed class MadeUpClass(ReferenceFolder reference)
{
    /// <summary>It is there to prove the time limits, and takes as long as fifty others on either side.</summary>
    private const string SlowOnPurpose = "shift-and-add";

    private static readonly string[] OtherTasksFiles =
        [.. Lab.Syllabus.Tasks.Except(Lab.Syllabus.Core).Select(task => task.FileName)];

    private readonly Submission[] right =
    [
        reference.Solution,
        .. reference.Variants.Where(variant => variant.Name != SlowOnPurpose && SolvesTheCore(variant)),
    ];

    private readonly Submission[] wrong =
    [
        .. from mistake in reference.Mistakes
           from specimen in mistake.Specimens
           where specimen.Tasks.All(Lab.Syllabus.Core.Contains)
           select specimen.Submission,
    ];

    /// <summary>The first is the reference.</summary>
    public Submission this[int number]
    {
        get
        {
            Submission[] kind = number % 2 == 0 ? right : wrong;
            IReadOnlyList<SourceFile> files = kind[number / 2 % kind.Length].Files;
            IEnumerable<SourceFile> core = files.ExceptBy(OtherTasksFiles, file => file.Path);
            var label = new SourceFile("Label.cs", $"internal static class Label{number};\n");
            return new Submission($"sample-{number}", [.. core, label]);
        }
    }

    public string WriteTo(string folder, int size)
    {
        for (int number = 0; number < size; number++)
        {
            Bench.Write(this[number], Path.Combine(folder, this[number].Name));
        }

        return folder;
    }

    private static bool SolvesTheCore(Submission variant) =>
        variant.Files.Any(file => file.Text.Contains(nameof(IFermatTest), StringComparison.Ordinal));
}
