using System.CommandLine;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Outputs;
using Lab5.Classroom.Results;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;

namespace Lab5.Commands;

/// <summary>What <c>class</c> and <c>merge</c> share.</summary>
internal static class ClassOptions
{
    private static readonly Option<string> Output = new("--out")
    {
        Description = "A new folder, or that of an earlier run.",
        HelpName = "DIR",
        Required = true,
    };

    private static readonly Option<string> WorksheetFile = new("--worksheet")
    {
        Description = "A Moodle worksheet or Canvas gradebook to fill in.",
        HelpName = "FILE",
    };

    private static readonly Option<string> Column = new("--column")
    {
        Description = "The assignment to fill in, if there are several.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Adjustments = new("--adjustments")
    {
        Description = "A CSV table: student, add, set, days-late, reason.",
        HelpName = "FILE",
    };

    private static readonly Option<string> Due = new("--due")
    {
        Description = "The deadline on the site's clock: \"2026-12-13 23:59\".",
        HelpName = "TIME",
    };

    public static Command WithClassOptions(this Command command)
    {
        Array.ForEach<Option>([Output, WorksheetFile, Column, Adjustments, Due], command.Add);
        return command;
    }

    /// <summary>A script with an unset variable gives an empty one.</summary>
    public static string OutputOf(ParseResult given) => given.GetRequiredValue(Output) is { Length: > 0 } folder
        ? folder
        : throw new InputException("--out is empty. Give a folder.");

    public static InstructorFiles FilesOf(ParseResult given) =>
        new(WorksheetOf(given), given.GetValue(Adjustments) is { } file ? AdjustmentsFile.Read(file) : null);

    public static Deadline? DueOf(ParseResult given) => given.GetValue(Due) is { } time ? Deadline.Parse(time) : null;

    /// <summary>Prints the summary and gives the exit code.</summary>
    public static int Tell(Summary summary)
    {
        Console.Out.Write(summary);
        return summary.GraderFailures == 0 ? ExitCode.Done : ExitCode.GraderFault;
    }

    private static Worksheet? WorksheetOf(ParseResult given)
    {
        string? column = given.GetValue(Column);
        if (given.GetValue(WorksheetFile) is { } file)
        {
            return Worksheet.Read(file, column);
        }

        return column is null ? null : throw new InputException("--column needs --worksheet.");
    }
}
