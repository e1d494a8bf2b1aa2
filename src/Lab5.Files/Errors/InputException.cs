namespace Lab5.Grading;

/// <summary>Wrong usage or unreadable input. The message names the cause and is shown as it is.</summary>
public class InputException(string message, Exception? cause = null) : Exception(message, cause);
