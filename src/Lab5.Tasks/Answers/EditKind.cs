namespace Lab5.Grading.Running;

/// <summary>
/// What is wrong with a line, given that a small edit there mends it. Where edits of two kinds mend the same failures,
/// the kind that comes first here is believed. The texts are in <c>suspects.LANGUAGE.toml</c>; the comments say what
/// their arguments are.
/// </summary>
public enum EditKind
{
    /// <summary>An <c>if</c> has to be a loop.</summary>
    RunsOnce,

    /// <summary>A number goes through floating point.</summary>
    FloatingPoint,

    /// <summary>A whole power is built before its remainder is taken.</summary>
    WholePower,

    /// <summary>A number is held in a machine integer.</summary>
    MachineInteger,

    /// <summary>An operator stands for a power. The operator.</summary>
    NotAPower,

    /// <summary>An operator stands for a call to what the task lends. The operator.</summary>
    NotACall,

    /// <summary>The last statement of a loop belongs after it.</summary>
    InsideLoop,
    LoopTooShort,
    LoopTooLong,

    /// <summary>A loop tests its condition only after the first pass.</summary>
    TestsTooLate,

    /// <summary>A loop has to be an <c>if</c>.</summary>
    Repeats,

    /// <summary>A comparison is wrong where its sides are equal. The comparison.</summary>
    Boundary,

    /// <summary>A part of an expression has to go. The part.</summary>
    NeedlessPart,

    /// <summary>"And" stands for "or", or the reverse. The operator.</summary>
    AndOr,

    /// <summary>A condition has to be its opposite. The condition.</summary>
    Opposite,

    /// <summary>A truth value or a member of an enum. The value.</summary>
    WrongResult,

    /// <summary>The type of an exception.</summary>
    WrongException,

    /// <summary>A remainder can be negative.</summary>
    NegativeRemainder,

    /// <summary>A value lacks its remainder. The expression.</summary>
    NotReduced,

    /// <summary>Numbers are compared where their remainders should be. The comparison.</summary>
    NotCongruence,

    /// <summary>Both faults in one comparison. Mending either alone would not help. The comparison.</summary>
    OppositeAndNotCongruence,

    /// <summary>The number.</summary>
    WrongConstant,

    /// <summary>The comparison.</summary>
    WrongComparison,

    /// <summary>The operator.</summary>
    WrongOperator,

    /// <summary>The variable.</summary>
    WrongVariable,

    /// <summary>The name of the method or property, or a whole formula.</summary>
    WrongCall,

    /// <summary>A value has to be multiplied before its remainder is taken. The value.</summary>
    MissingFactor,

    /// <summary>Two arguments or operands have changed places. Both of them.</summary>
    WrongOrder,

    /// <summary>Operators bind in another order than was meant. The expression.</summary>
    WrongGrouping,

    /// <summary>A statement reads a variable that the one before has overwritten. The variable.</summary>
    Overwritten,

    /// <summary>A statement belongs after the next one.</summary>
    TooEarly,

    /// <summary><c>break</c> stands for <c>continue</c>, or the reverse.</summary>
    WrongJump,

    /// <summary>The expression.</summary>
    OffByOne,

    /// <summary>The expression.</summary>
    OffByTwo,

    /// <summary>The expression.</summary>
    WrongSign,

    /// <summary>A value is twice or half of what it should be. The expression.</summary>
    OffByTwice,

    /// <summary>A statement has to go.</summary>
    NeedlessStatement,

    /// <summary>Arguments outside the domain have to be refused before this line. The variable.</summary>
    MissingRefusal,

    /// <summary>A special case has to be settled before this line. The variable.</summary>
    MissingCase,

    /// <summary>A variable has to change before this line. The variable.</summary>
    MissingUpdate,

    /// <summary>A loop has to end after this line.</summary>
    MissingExit,

    /// <summary>A condition has to hold in more cases. The variable that tells them.</summary>
    ConditionTooNarrow,

    /// <summary>A condition has to hold in fewer cases. The variable that tells them.</summary>
    ConditionTooWide,
}
