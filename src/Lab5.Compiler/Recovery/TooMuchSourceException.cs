namespace Lab5.Compiler.Recovery;

/// <summary>The source cannot be compiled, and no one part of it is the cause.</summary>
internal sealed class TooMuchSourceException(string message) : Exception(message);
