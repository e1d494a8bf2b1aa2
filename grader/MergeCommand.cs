using System.CommandLine;
using Lab5.Classroom;

namespace Lab5.Commands;

internal static class MergeCommand
{
    public static Command Create()
    {
        var shards = new Argument<string[]>("DIR") { Description = "The --out folder of each shard.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("merge", "Join the shards of a class.\nExample: lab5 merge shards/1 shards/2 --out results")
        {
            shards, ClassOptions.Output, ClassOptions.Worksheet, ClassOptions.Column,
        };
        command.SetAction(given =>
            ClassOptions.Tell(ClassMerge.Run(given.GetRequiredValue(shards), ClassOptions.OutputOf(given), ClassOptions.WorksheetOf(given))));
        return command;
    }
}
