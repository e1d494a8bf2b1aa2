using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary>The end of a run or a merge.</summary>
/// <param name="Lines">What to tell the instructor.</param>
/// <param name="GraderFailures">How many submissions have no score through a fault of the grader.</param>
public sealed record Summary(IReadOnlyList<string> Lines, int GraderFailures)
{
    /// <summary>The lines, wrapped and safe for a terminal and a CI log.</summary>
    public override string ToString()
    {
        var screen = new Screen(Words.In(Words.English), colour: false) { Shortens = false };
        foreach (string line in Lines)
        {
            screen.Line(PlainText.OneLine(line), hanging: line.StartsWith(' ') ? 5 : 0);
        }

        return screen.ToString();
    }
}
