using System.Numerics;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Grading.Tasks;

/// <summary>
/// All that the grader knows about one task. Its texts are in the file <c>ID.LANGUAGE.toml</c>:
/// <c>title</c>, and <c>checks.ID</c> for each check that has no title in <c>checks.LANGUAGE.toml</c>.
/// </summary>
public abstract class LabTask
{
    private const int HeavyDigits = 200;

    public abstract string Id { get; }

    /// <summary>The interface that the student implements.</summary>
    public abstract Type Contract { get; }

    /// <summary>The name of the stub in <c>Solution/</c>, which is also the reference's.</summary>
    public abstract string FileName { get; }

    public abstract IReadOnlyList<Check> Checks { get; }

    public abstract IReadOnlyList<Snapshot> Snapshots { get; }

    /// <summary>What would do the task for the student, such as <c>System.Numerics.BigInteger.ModPow</c>.</summary>
    public virtual IReadOnlyList<string> Forbidden => [];

    /// <summary>The parts of a solution that can each hold a mistake of their own.</summary>
    public virtual IReadOnlyList<Part> Parts => [Part.Domain, Part.Refusals];

    /// <summary>Another task's right answers, for a solution that is built on that task.</summary>
    public virtual Lending? Lends => null;

    /// <summary>A lent function of two numbers. The grader reads only <see cref="Lends"/>.</summary>
    public virtual Loan? Loan => null;

    /// <summary>The assembly that holds the interface of an instructor's task. A built-in task has none.</summary>
    internal byte[]? ContractLibrary { get; set; }

    public string Title(Words words) => words[$"{Id}.title"];

    public string Title(Check check, Words words) =>
        words.Find($"{Id}.checks.{check.Id}") ?? words[$"checks.{check.Id}"];

    /// <summary>What "smallest" means: questions are compared by these numbers, one after another.</summary>
    public virtual IEnumerable<BigInteger> Size(Question question) => question.Numbers.Select(BigInteger.Abs);

    /// <summary>
    /// A heavy question gets a longer time limit. It should come late in its check, so that an endless loop
    /// is caught under the short limit first.
    /// </summary>
    public virtual bool IsHeavy(Question question) =>
        question.Text.Length > HeavyDigits && question.Text.Split(' ', ',').Any(word => word.Length > HeavyDigits);

    /// <summary>Judges a call inside the domain that returned a value. Override it if many answers are right.</summary>
    /// <param name="earlier">The attempts before this one in the same check.</param>
    /// <returns>Null for a right answer.</returns>
    public virtual Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier) =>
        attempt.Answer.Text == attempt.Expected ? null : Objection.WrongAnswer;

    /// <summary>A few short lines on how the right answer comes about, or why a call is outside the domain.</summary>
    public abstract IEnumerable<string> Working(Attempt attempt, Words words);

    /// <summary>Works the task through for <c>lab5 explain</c>.</summary>
    /// <exception cref="InputException">The numbers are too few, too many, too large or outside the domain.</exception>
    public abstract Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words);

    /// <summary>Questions that only the signs of mistakes look at. They follow a failure and carry no points.</summary>
    public virtual IEnumerable<Question> FollowUps(Evidence evidence) => [];

    public virtual Picture? Picture(Evidence evidence, Words words) => null;
}

/// <summary>A golden snapshot: a table for people, drawn from the answers to some of the exam's questions.</summary>
public sealed record Snapshot(string Name, Func<Func<Question, string>, string> Draw);

public sealed record Explanation(IReadOnlyList<string> Lines, IReadOnlyList<Picture> Pictures);
