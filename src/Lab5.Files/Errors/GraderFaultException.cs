namespace Lab5.Grading;

/// <summary>The grader or its machine failed. No score may be given.</summary>
public sealed class GraderFaultException(string message, Exception? cause = null) : Exception(message, cause);
