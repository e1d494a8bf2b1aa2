using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>The checks of one task that carry points, to be asked one at a time.</summary>
internal sealed class CountedChecks(RubricTask counted, Exam exam, Limits limits)
{
    private readonly TaskQuestions questions = new(counted.Task, exam.For(counted.Task), limits);

    public LabTask Task => counted.Task;

    private IEnumerable<CheckQuestions> Checks => questions.Checks.Where(check => counted.Points[check.Check.Id] > 0);

    /// <summary>The reference's attempts in each check.</summary>
    /// <exception cref="InputException">It loses points, so every slip would seem caught.</exception>
    public Attempt[][] AskReference(IProgram reference)
    {
        Attempt[][] checks = [.. Checks.Select(check => Ask(check, reference).ToArray())];
        if (checks.SelectMany(check => check).FirstOrDefault(attempt => !attempt.Right) is { } wrong)
        {
            throw new InputException(
                $"The reference itself fails {Task.Id}/{wrong.Check}, so every slip in it would seem caught. "
                + "Run 'lab5 audit' to see why.");
        }

        return checks;
    }

    /// <summary>
    /// The failure that ends a program's hope of full marks, or null. The checks with the shortest time limit and the
    /// fewest questions come first, because most mutants fail any check and some hang.
    /// </summary>
    public Attempt? FirstFailure(IProgram program)
    {
        bool mayYield = false;
        IEnumerable<CheckQuestions> cheapestFirst = Checks.OrderBy(check => (
            check.Check.Purpose != Purpose.WorkedExamples,
            check.Check.TimeFactor,
            check.Asked.Count));
        foreach (CheckQuestions check in cheapestFirst)
        {
            List<Attempt> wrong = Ask(check, program).FindAll(attempt => attempt.Objection is not null);
            if (wrong.Find(attempt => attempt.Objection!.YieldsTo is null) is { } failure)
            {
                return failure;
            }

            mayYield |= wrong.Count > 0;
        }

        // An objection may yield to a check that has no points, which only the whole task shows.
        IReadOnlyList<Attempt> left = mayYield ? questions.Ask(batch => program.Ask(Task, batch)).Wrong : [];
        return left.FirstOrDefault(attempt => counted.Points[attempt.Check] > 0);
    }

    private List<Attempt> Ask(CheckQuestions check, IProgram program) =>
        questions.Ask(check, batch => program.Ask(Task, batch));
}
