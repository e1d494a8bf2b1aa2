using System.Diagnostics;
using System.Text;

namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        Console.Clear();
        Console.Title = "Lab 5";
        Console.InputEncoding = Console.OutputEncoding = Encoding.UTF8;
        (Console.ForegroundColor, Console.BackgroundColor) = (ConsoleColor.Green, ConsoleColor.Black);
        Console.CursorVisible = false;
        Console.SetWindowSize(80, 25);
        Console.SetCursorPosition(0, Console.GetCursorPosition().Top + 1);
        Console.WriteLine(new string('-', Console.WindowWidth - 1));
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        Console.Beep();
        Console.Beep(440, 5000);
        Action reset = Console.ResetColor;
        reset();
        while (Console.KeyAvailable)
        {
            Console.ReadKey();
        }

        TextWriter before = Console.Out;
        var kept = new StringWriter();
        Console.SetOut(kept);
        Console.Write("{0,5:N0}", 12);
        Console.SetOut(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        Console.Error.WriteLine("done");
        Console.Out.Close();
        Console.SetOut(before);
        Thread.Sleep(5000);
        Debug.Assert(kept.ToString() == "   12");
    }
}
