using System.Collections.Concurrent;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>The fingerprints of a stored exam that its specimens have been seen to give again.</summary>
internal sealed class KnownFingerprints
{
    private readonly ConcurrentDictionary<(Specimen, string Task), string> prints = new();

    /// <summary>Keeps only what the exam holds, since another fingerprint may come of the rubric's limits.</summary>
    public void Note(Specimen specimen, Marking marking, Exam exam)
    {
        foreach (TaskMarking marked in marking.Tasks)
        {
            IEnumerable<string> held = exam.For(marked.Task).Mistakes.SelectMany(mistake => mistake.Fingerprints);
            if (Diagnoser.Fingerprint(marked.Task, marked.Evidence) is { } print && held.Contains(print))
            {
                prints[(specimen, marked.Task.Id)] = print;
            }
        }
    }

    public string? Of(Specimen specimen, LabTask task) => prints.GetValueOrDefault((specimen, task.Id));
}
