using System.CommandLine;
using System.Globalization;
using Lab5.Commands;
using Lab5.Grading;
using Lab5.Grading.Packages;
using Lab5.Grading.Reports;

RuntimeSockets.Remove();
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Terminal.Prepare();

var root = new RootCommand("Grades the primality lab: Fermat, Jacobi, Solovay–Strassen and Miller–Rabin.")
{
    GradeCommand.Create(),
    WatchCommand.Create(),
    ExplainCommand.Create(),
    ClassCommand.Create(),
    MergeCommand.Create(),
    ExamCommand.Create(),
    AuditCommand.Create(),
    NewCommand.Create(),
    KitCommand.Create(),
    BundleCommand.Create(),
    StubsCommand.Create(),
};
HelpWithExamples.Install(root);

// A path that starts with @ is a path, not a file of more arguments.
ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    // A word that fits nothing comes last in the list, and is the cause of the errors before it.
    Index cause = parsed.UnmatchedTokens.Count > 0 ? ^parsed.UnmatchedTokens.Count : 0;
    return Fail(ExitCode.BadInput, $"{parsed.Errors[cause].Message} See lab5 --help.");
}

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (InputException error)
{
    return Fail(ExitCode.BadInput, error.Message);
}
catch (OperationCanceledException)
{
    return ExitCode.Interrupted;
}
catch (Exception error) when (PackageLoader.Describe(error) is { } faultOfTask)
{
    return Fail(ExitCode.BadInput, faultOfTask);
}
catch (Exception error)
{
    string cause = error is GraderFaultException ? error.Message : error.ToString();
    return Fail(ExitCode.GraderFault, $"the grader failed, so no score is given. {cause}");
}

static int Fail(int code, string message)
{
    Console.Error.WriteLine(PlainText.ForLog($"lab5: {message}"));
    return code;
}
