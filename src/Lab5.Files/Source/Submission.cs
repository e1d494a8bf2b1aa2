namespace Lab5.Grading.Submissions;

/// <summary>One person's work: its source files, ordered by path.</summary>
public sealed record Submission(string Name, IReadOnlyList<SourceFile> Files);

/// <param name="Path">Relative to the submission, with forward slashes.</param>
/// <param name="Text">Decoded, with <c>\n</c> line ends.</param>
public sealed record SourceFile(string Path, string Text);
