using Lab5.FaultBenchmark;
using Lab5.Grading.Running;

// Measures how often a report points at a faulty line. docs/suspects.md describes it. Run it in a checkout.
using var room = new ExamRoom();
switch (args)
{
    case ["make", var seed]:
        Console.Out.Write(FaultMaker.Make(seed, room));
        return 0;
    case ["run", var set, .. var only]:
        IEnumerable<Result?> results = FaultFile.ProgramsOf(set, only).Select(program => Result.Of(program, room));
        Console.Out.Write(Results.Table([.. results.OfType<Result>()]));
        return 0;
    default:
        Console.Error.WriteLine("Usage: run development|held-out [PROGRAM…], or make SEED");
        return 2;
}
