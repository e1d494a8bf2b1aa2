using System.Numerics;
using Lab5.Grading.Reports;

namespace Lab5.Grading.Running;

public enum AnswerKind
{
    Value,

    /// <summary>An <see cref="ArgumentException"/>, which is the right answer outside the domain.</summary>
    Refusal,

    /// <summary>An earlier call ended the check.</summary>
    Unasked,
    NotStarted,
    Exception,

    /// <summary>The call ran into forbidden code, or code that did not compile.</summary>
    Barrier,
    Timeout,

    /// <summary>No one call was too slow, but the check's calls were together.</summary>
    SlowCheck,
    Asleep,
    WantedInput,
    OutOfMemory,
    StackOverflow,
    Exited,
    ThreadCrashed,
    Died,
}

/// <summary>What an exception was about, in any language.</summary>
public enum ErrorKind
{
    Other,

    /// <summary>A number did not fit a machine integer.</summary>
    Overflow,

    /// <summary>A floating-point number grew infinite, or is no number at all.</summary>
    NotFinite,

    /// <summary>A general exception, of the kind that people throw where a refusal is wanted.</summary>
    General,
}

/// <summary>What came of one call.</summary>
/// <param name="Text">The value, or <c>ArgumentException</c> for a refusal, or the barrier's number.</param>
public sealed record Answer(AnswerKind Kind, string Text = "")
{
    public static Answer Unasked { get; } = new(AnswerKind.Unasked);

    /// <summary>An exception's type and message, for the student to read.</summary>
    public string Detail { get; init; } = "";

    public ErrorKind Error { get; init; }

    /// <summary>The student's line that threw.</summary>
    public Location? Place { get; init; }

    /// <summary>The student's innermost method on an exception's stack, and the place in its code.</summary>
    [Obsolete("Only C# has it. Use Place.")]
    public (int Method, int Offset)? Thrown { get; init; }

    public string? Printed { get; init; }

    public long DrawCount { get; init; }

    /// <summary>The first hundred draws from the random source.</summary>
    public IReadOnlyList<Draw> Draws { get; init; } = [];

    /// <summary>Whether the call used what the judge lent to the constructor.</summary>
    public bool Borrowed { get; init; }

    /// <summary>Whether the call wrote to a list that it was given.</summary>
    public bool ChangedArguments { get; init; }

    /// <summary>True if the call came to an end, with a value or a refusal.</summary>
    public bool IsFinished => Kind is AnswerKind.Value or AnswerKind.Refusal;

    /// <summary>The name of the exception's type.</summary>
    internal string ErrorName => Detail.Split(':')[0];

    /// <summary>The place as the worker spelled it, which only its own runner can read.</summary>
    internal string? WorkerPlace { get; init; }

    /// <summary>The steps, coverage and trace of a trial, as the worker spelled them.</summary>
    internal string? WorkerTrial { get; init; }
}

public readonly record struct Draw(BigInteger Low, BigInteger High, BigInteger Drawn);
