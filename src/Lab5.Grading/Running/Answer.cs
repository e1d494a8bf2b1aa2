using System.Numerics;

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

/// <summary>What came of one call.</summary>
/// <param name="Text">The value, or <c>ArgumentException</c> for a refusal, or the barrier's number.</param>
public sealed record Answer(AnswerKind Kind, string Text = "")
{
    public static Answer Unasked { get; } = new(AnswerKind.Unasked);

    /// <summary>An exception's type and message.</summary>
    public string Detail { get; init; } = "";

    /// <summary>The student's innermost method on an exception's stack, and the place in its code.</summary>
    public (int Method, int Offset)? Thrown { get; init; }

    public string? Printed { get; init; }

    public long DrawCount { get; init; }

    /// <summary>The first hundred draws from the random source.</summary>
    public IReadOnlyList<Draw> Draws { get; init; } = [];

    /// <summary>Whether the call used what the judge lent to the constructor.</summary>
    public bool Borrowed { get; init; }
}

public readonly record struct Draw(BigInteger Low, BigInteger High, BigInteger Drawn);
