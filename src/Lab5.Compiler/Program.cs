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
            Order order = JsonSerializer.Deserialize(line, ProtocolShapes.Default.Order)!;
            Volatile.Write(ref deadline, Environment.CpuUsage.TotalTime.TotalSeconds + order.Seconds);
            Compiled result = Compilation.Run(order, place => Send(new Progress(At: place)));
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

void Send(Progress progress) => output.Write(JsonSerializer.Serialize(progress, ProtocolShapes.Default.Progress) + "\n");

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
