using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Grading.Tasks;

/// <summary>A way for a method to go wrong. The mutation run tries it in each <see cref="Band"/> of sizes.</summary>
/// <param name="Name">What a list of survivors calls it, such as <c>no rounds</c>.</param>
/// <param name="Code">A statement that would do it, to be shown if it survives.</param>
/// <param name="Answer">
/// What the method then answers and draws, given the reference's attempt. Null if that call does not reach the slip.
/// </param>
public sealed record Slip(string Method, string Name, string Code, Func<Attempt, Answer?> Answer);
