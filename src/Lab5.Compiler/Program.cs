using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using Lab5.Compiler;
using Lab5.Compiler.Classes;
using Lab5.Compiler.Mutating;
using Lab5.Compiler.Recovery;
using Lab5.Compiler.TaskFolders;
using Lab5.Worker;

// The compiler is a process of its own because a source can overflow its stack or keep it busy for hours.
const int StackBytes = 32 << 20;

RoslynCopy.Choose();
var profile = new StartupProfile();
var orders = new BlockingCollection<string>();
var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };

Thread server = FixedStack.ThreadFor(Serve, StackBytes);
server.IsBackground = true;
server.Start();
using var watchdog = new Timer(_ => GiveUpIfLate(), null, dueTime: 100, period: 100);

// Reading goes on during a compilation, so the process ends the moment that the grader does.
using var input = new StreamReader(Console.OpenStandardInput());
while (input.ReadLine() is { } line)
{
    orders.Add(line);
}

void Serve()
{
    Compilation.WarmUp();
    foreach (string line in orders.GetConsumingEnumerable())
    {
        try
        {
            Request request = JsonSerializer.Deserialize(line, ProtocolShapes.Default.Request)!;
            CompilerBudget.Open(request.Seconds);
            Result result = ResultOf(request);
            CompilerBudget.Close();
            Send(new Progress(Result: result));
            if (result is Compiled)
            {
                profile.Save();
            }
        }
        catch (InsufficientExecutionStackException)
        {
            GiveUp(blamePiece: true);
        }
        catch (OutOfMemoryException)
        {
            GiveUp(blamePiece: CompilerBudget.PieceHadRoom);
        }
        catch (TooMuchSourceException)
        {
            GiveUp(blamePiece: false);
        }
        catch (Exception error)
        {
            Send(new Progress(Fault: error.ToString()));
            return;
        }
    }
}

Result ResultOf(Request request) => request switch
{
    Order order => Compilation.Run(order, Announce),
    TaskRequest task => TaskCompilation.Run(task),
    EditOrder order => Compilation.Run(order),
    MutantRequest reference => MutantSearch.Run(reference),
    FingerprintRequest code => CodeFingerprints.Run(code),
    _ => throw new InvalidDataException($"Nobody serves the request {request.GetType().Name}."),
};

void Announce(Place piece)
{
    CompilerBudget.Begin(piece);
    Send(new Progress(At: piece));
}

void Send(Progress progress)
{
    lock (output)
    {
        output.Write(JsonSerializer.Serialize(progress, ProtocolShapes.Default.Progress) + "\n");
    }
}

void GiveUpIfLate()
{
    if (CompilerBudget.PieceIsLate || CompilerBudget.WholeIsLate)
    {
        GiveUp(blamePiece: CompilerBudget.PieceIsLate);
    }
}

void GiveUp(bool blamePiece)
{
    // The lock is held to the end, so that no later piece is announced and then taken for the culprit.
    lock (output)
    {
        if (!blamePiece)
        {
            Send(new Progress(At: Place.Nowhere));
        }

        Console.Error.WriteLine(TooMuchSource.Notice);
        Process.GetCurrentProcess().Kill();
    }
}
