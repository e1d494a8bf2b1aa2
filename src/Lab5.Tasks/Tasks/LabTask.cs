using System.Numerics;
using Lab5.Course.Explaining;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Grading.Tasks;

/// <summary>
/// All that the grader knows about one task. Only its id, its interface and its checks must be given.
/// Its texts are in the file <c>ID.LANGUAGE.toml</c> beside it.
/// </summary>
public abstract class LabTask
{
    private const int HeavyDigits = 200;

    public abstract string Id { get; }

    /// <summary>The interface that the student implements.</summary>
    public abstract Type Contract { get; }

    /// <summary>The name of the stub in <c>Solution/</c>, which is also the reference's.</summary>
    public virtual string FileName => $"{Contracts.ClassNameFor(Contract)}.cs";

    public abstract IReadOnlyList<Check> Checks { get; }

    /// <summary>Unless overridden, a list of the worked examples with their answers.</summary>
    public virtual IReadOnlyList<Snapshot> Snapshots =>
        [.. Checks.Where(check => check.Purpose == Purpose.WorkedExamples).Select(ListOf)];

    /// <summary>What would do the task for the student, such as <c>System.Numerics.BigInteger.ModPow</c>.</summary>
    public virtual IReadOnlyList<string> Forbidden => [];

    /// <summary>The parts of a solution that can each hold a mistake of their own.</summary>
    public virtual IReadOnlyList<Part> Parts => [Part.Domain, Part.Refusals];

    /// <summary>What the mutation run tries in every <see cref="Band"/>, besides one constant answer.</summary>
    public virtual IReadOnlyList<Slip> Slips => [];

    /// <summary>The names of parameters that are lengths in bits. Their value is their <see cref="Band"/>.</summary>
    public virtual IReadOnlyList<string> BitLengthParameters => [];

    /// <summary>Another task's right answers, for a solution that is built on that task.</summary>
    public virtual Lending? Lends => null;

    /// <summary>A lent function of two numbers. The grader reads only <see cref="Lends"/>.</summary>
    public virtual Loan? Loan => null;

    /// <summary>What an instructor's own task is made of. A built-in task has none.</summary>
    internal TaskPackage? Package { get; set; }

    /// <summary>The assembly that holds the interface, unless that is built in.</summary>
    internal byte[]? ContractLibrary => Package?.ContractLibrary;

    private bool OverridesExplain =>
        new Func<IReadOnlyList<BigInteger>, Words, Explanation>(Explain).Method.DeclaringType != typeof(LabTask);

    public string Title(Words words) => words.Find($"{Id}.title") ?? AsTitle(Id);

    public string Title(Check check, Words words) =>
        words.Find($"{Id}.checks.{check.Id}") ?? words.Find($"checks.{check.Id}") ?? AsTitle(check.Id);

    /// <summary>What "smallest" means: questions are compared by these numbers, one after another.</summary>
    public virtual IEnumerable<BigInteger> Size(Question question) => question.Sizes;

    /// <summary>
    /// A heavy question gets a longer time limit. It should come late in its check, so that an endless loop
    /// is caught under the short limit first.
    /// </summary>
    public virtual bool IsHeavy(Question question) =>
        question.Text.Length > HeavyDigits && question.Text.Split(' ', ',').Any(word => word.Length > HeavyDigits);

    /// <summary>
    /// The range that the numbers of a question's <see cref="Script"/> were chosen for. Code that draws from a range
    /// of that width elsewhere, as in <c>2 + Between(0, n - 4)</c>, is handed them moved by as much as its range is.
    /// </summary>
    public virtual (BigInteger Low, BigInteger High)? RangeOfScript(Question question) => null;

    /// <summary>Judges a call inside the domain that returned a value. Override it if many answers are right.</summary>
    /// <param name="earlier">The attempts before this one in the same check.</param>
    /// <returns>Null for a right answer.</returns>
    public virtual Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier) =>
        attempt.Answer.Text == attempt.Expected ? null : Objection.WrongAnswer;

    /// <summary>A few short lines on how the right answer comes about, or why a call is outside the domain.</summary>
    public virtual IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (!attempt.OutsideDomain)
        {
            return WorkOut(attempt.Question, words);
        }

        return words.Find($"{Id}.domain") is { } domain ? [domain] : [];
    }

    /// <summary>
    /// The steps to the right answer of a call. It serves for both <see cref="Working"/> and <c>lab5 explain</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The call is outside the domain. Only <c>explain</c> asks those.</exception>
    protected virtual IEnumerable<string> WorkOut(Question question, Words words) => [];

    /// <summary>Works the task through for <c>lab5 explain</c>.</summary>
    /// <exception cref="InputException">The numbers are too few, too many, too large or outside the domain.</exception>
    public virtual Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) =>
        ExplainCall(TypedCall.Read(Contract, [.. numbers.Select(number => Value.Of(number))]), words);

    /// <summary>The same, from the words of the command line, which may be texts and lists too.</summary>
    /// <exception cref="InputException">The words are no call inside the domain.</exception>
    public virtual Explanation ExplainTyped(IReadOnlyList<string> typed, Words words) =>
        OverridesExplain
            ? Explain([.. typed.Select(TypedNumber.Parse)], words)
            : ExplainCall(TypedCall.Read(Contract, typed), words);

    /// <summary>Questions that only the signs of mistakes look at. They follow a failure and carry no points.</summary>
    public virtual IEnumerable<Question> FollowUps(Evidence evidence) => [];

    public virtual Picture? Picture(Evidence evidence, Words words) => null;

    /// <summary>Each check has dice of its own, so that a change to one leaves the others' questions alone.</summary>
    internal Dice DiceFor(Check check, string seed) => new($"{seed}/{Id}/{check.Id}");

    private static string AsTitle(string id) => char.ToUpperInvariant(id[0]) + id[1..].Replace('-', ' ');

    private Snapshot ListOf(Check check) => new(check.Id, answer =>
    {
        IEnumerable<Question> asked = check.Questions(DiceFor(check, Dice.PublicSeed));
        return string.Join('\n', asked.Select(question => $"{question.Call} = {Value.Shown(answer(question))}"));
    });

    private Explanation ExplainCall(Question question, Words words)
    {
        try
        {
            string[] steps = [.. WorkOut(question, words)];
            return steps.Length > 0
                ? new Explanation([$"{question.Call}:", .. steps], [])
                : throw new InputException($"The task '{Id}' has no working for {question.Call}. See its sheet.");
        }
        catch (ArgumentException outside)
        {
            string domain = words.Find($"{Id}.domain") ?? outside.Message;
            throw new InputException($"{question.Call} is outside the domain. {domain}", outside);
        }
    }
}

/// <summary>A golden snapshot: a table for people, drawn from the answers to some of the exam's questions.</summary>
public sealed record Snapshot(string Name, Func<Func<Question, string>, string> Draw);

public sealed record Explanation(IReadOnlyList<string> Lines, IReadOnlyList<Picture> Pictures);
