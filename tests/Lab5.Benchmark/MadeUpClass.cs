using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading.Submissions;

namespace Lab5.Benchmark;

/// <summary>Distinct submissions for the core rubric. Right ones and ones with a known mistake take turns.</summary>
internal sealed class MadeUpClass(ReferenceFolder reference)
{
    /// <summary>It is there to prove the time limits, and takes as long as fifty others on either side.</summary>
    private const string SlowOnPurpose = "shift-and-add";

    private readonly Submission[] right =
    [
        reference.Solution,
        .. reference.Variants.Where(variant => variant.Name != SlowOnPurpose && variant.Files.Any(file => file.Text.Contains(nameof(IFermatTest), StringComparison.Ordinal))),
    ];

    private readonly Submission[] wrong =
        [.. reference.Mistakes.SelectMany(mistake => mistake.Specimens).Where(specimen => specimen.Tasks.All(Lab.Syllabus.Core.Contains)).Select(specimen => specimen.Submission)];

    /// <summary>The first is the reference.</summary>
    public Submission this[int number]
    {
        get
        {
            Submission[] kind = number % 2 == 0 ? right : wrong;
            IEnumerable<SourceFile> core = kind[number / 2 % kind.Length].Files.Where(file => !Lab.Syllabus.Further.Any(task => task.FileName == file.Path));
            return new Submission($"sample-{number}", [.. core, new SourceFile("Label.cs", $"internal static class Label{number};\n")]);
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
}
