using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Lab5.Grading.Reports;

namespace Lab5.Commands;

/// <summary>Moves each command's "Example:" lines to the foot of the help, where they are not wrapped.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    private const string Mark = "\nExample: ";

    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root)
    {
        HelpOption option = root.Options.OfType<HelpOption>().Single();
        option.Action = new HelpWithExamples(new HelpAction { MaxWidth = Screen.Width });
    }

    public override int Invoke(ParseResult parseResult)
    {
        Command asked = parseResult.CommandResult.Command;
        var examples = new List<string>();
        foreach (Command command in asked.Subcommands.Prepend(asked))
        {
            string[] parts = command.Description!.Split(Mark);
            command.Description = parts[0];
            examples.AddRange(parts[1..]);
        }

        int code = usual.Invoke(parseResult);
        string heading = examples.Count == 1 ? "Example:" : "Examples:";
        parseResult.InvocationConfiguration.Output.WriteLine(string.Join("\n  ", examples.Prepend(heading)));
        return code;
    }
}
