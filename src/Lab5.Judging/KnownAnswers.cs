using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>
/// Each task's last answers, for one student under one grader. A task whose code has not changed is not asked again.
/// </summary>
internal sealed class KnownAnswers
{
    private readonly Dictionary<LabTask, (string Fingerprint, Evidence Evidence)> last = [];

    public Evidence Of(LabTask task, IProgram program, Func<Evidence> ask)
    {
        if (program.FingerprintOf(task) is not { } fingerprint)
        {
            return ask();
        }

        if (last.GetValueOrDefault(task).Fingerprint != fingerprint)
        {
            last[task] = (fingerprint, ask());
        }

        return last[task].Evidence;
    }
}
