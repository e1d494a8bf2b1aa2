using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using Lab5.Compiler;

// The compiler is a process of its own because a source can overflow its stack or keep it busy for hours.
const int StackBytes = 32 << 20;

RoslynCopy.Choose();
var orders = new BlockingCollection<string>();
var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
double deadline = double.MaxValue;

new Thread(Serve, StackBytes) { IsBackground = true }.Start();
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
            Volatile.Write(ref deadline, Environment.CpuUsage.TotalTime.TotalSeconds + request.Seconds);
            Result result = ResultOf(request);
            Volatile.Write(ref deadline, double.MaxValue);
            Send(new Progress(Result: result));
        }
        catch (Exception error) when (error is OutOfMemoryException or InsufficientExecutionStackException)
        {
            GiveUp();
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
    Order order => Compilation.Run(order, place => Send(new Progress(At: place))),
    _ => throw new InvalidDataException($"Nobody serves the request {request.GetType().Name}."),
};

void Send(Progress progress) =>
    output.Write(JsonSerializer.Serialize(progress, ProtocolShapes.Default.Progress) + "\n");

void GiveUpIfLate()
{
    if (Environment.CpuUsage.TotalTime.TotalSeconds > Volatile.Read(ref deadline))
    {
        GiveUp();
    }
}

static void GiveUp()
{
    Console.Error.WriteLine(Overwhelmed.Notice);
    Process.GetCurrentProcess().Kill();
}
