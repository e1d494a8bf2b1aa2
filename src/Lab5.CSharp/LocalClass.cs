using Lab5.Grading.Tasks;
using Lab5.Worker;

namespace Lab5.Grading.Running;

/// <summary>Asks a class in this very process, as a worker would, with no limits and no sandbox.</summary>
internal sealed class LocalClass(Type type, LabTask task)
{
    private readonly StudentClass asked = new(
        () => type,

        // The class may have been compiled against another copy of an instructor's interface than the task was.
        Array.Find(type.GetInterfaces(), contract => contract.FullName == task.Contract.FullName) ?? task.Contract,
        task.Lends?.Lender.Contract,
        call => LentCalls.Answer(task.Lends, call));

    /// <returns>The value as text. What the class throws is passed on.</returns>
    public string Call(Question question) => asked.Call(Batch.LineOf(question, task));
}
