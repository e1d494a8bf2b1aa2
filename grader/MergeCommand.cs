using System.CommandLine;
using Lab5.Classroom;

namespace Lab5.Commands;

internal static class MergeCommand
{
    private const string Help = "Join the shards of a class.\nExample: lab5 merge shards/1 shards/2 --out results";

    public static Command Create()
    {
        var shards = new Argument<string[]>("DIR")
        {
            Description = "The --out folder of each shard.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("merge", Help) { shards };
        command.SetAction(given => ClassOptions.Tell(ClassMerge.RunWith(
            given.GetRequiredValue(shards),
            ClassOptions.OutputOf(given),
            ClassOptions.FilesOf(given),
            ClassOptions.DueOf(given))));
        return command.WithClassOptions();
    }
}
