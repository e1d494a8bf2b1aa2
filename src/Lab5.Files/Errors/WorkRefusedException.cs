namespace Lab5.Grading;

/// <summary>One submission is past a limit that shows only while it is graded. It gets no score.</summary>
internal sealed class WorkRefusedException(string message) : InputException(message);
