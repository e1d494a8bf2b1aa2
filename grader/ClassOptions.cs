using System.CommandLine;
using Lab5.Classroom.Results;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;

namespace Lab5.Commands;

/// <summary>What <c>class</c> and <c>merge</c> share.</summary>
internal static class ClassOptions
{
    public static Option<string> Output { get; } = new("--out") { Description = "A new folder, or that of an earlier run.", HelpName = "DIR", Required = true };

    public static Option<string> Worksheet { get; } = new("--worksheet") { Description = "A Moodle worksheet or Canvas gradebook to fill in.", HelpName = "FILE" };

    public static Option<string> Column { get; } = new("--column") { Description = "The assignment to fill in, if there are several.", HelpName = "NAME" };

    /// <summary>A script with an unset variable gives an empty one.</summary>
    public static string OutputOf(ParseResult given) =>
        given.GetRequiredValue(Output) is { Length: > 0 } folder ? folder : throw new InputException("--out is empty. Give a folder.");

    public static Worksheet? WorksheetOf(ParseResult given) =>
        given.GetValue(Worksheet) is { } file ? Classroom.Worksheets.Worksheet.Read(file, given.GetValue(Column))
        : given.GetValue(Column) is null ? null
        : throw new InputException("--column needs --worksheet.");

    /// <summary>Prints the summary and gives the exit code.</summary>
    public static int Tell(Summary summary)
    {
        Console.Out.Write(summary);
        return summary.GraderFailures == 0 ? ExitCode.Done : ExitCode.GraderFault;
    }
}
