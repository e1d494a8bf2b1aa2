using System.Text;
using Lab5.Worker;

// The size is fixed, so that the same recursion overflows on every system or on none.
const int StackBytes = 4 << 20;
const int BufferBytes = 1 << 16;

var input = new StreamReader(
    Console.OpenStandardInput(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false, BufferBytes);
var output = new StreamWriter(Console.OpenStandardOutput(), Encoding.Latin1, BufferBytes);
var orders = new Orders(input);
FixedStack.ThreadFor(new Conversation(orders, output, new CapturedConsole()).Run, StackBytes).Start();
orders.ReadToEnd();
Conversation.Die();
