using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        var text = new StringBuilder().AppendLine($"{1.5,8:F2} {nameof(Fermat)}").AppendJoin(", ", 1, 2, 3);
        _ = string.Format("{0} {1} {2} {3}", text, GetType().Name, typeof(Fermat).Namespace, Verdict.Composite);
        _ = MethodBase.GetCurrentMethod().Name.Normalize().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        _ = BigInteger.Parse("0F", NumberStyles.HexNumber, CultureInfo.GetCultureInfo("ru-RU"));
        _ = Enum.GetValues(typeof(Verdict)).Length + (int)Enum.Parse<Verdict>("Composite");
        _ = Path.Combine("logs", Path.GetFileName("a/b.txt"));
        Debug.Assert(Digits().Match("a12").Value == "12" && Regex.IsMatch("7", @"\d"));
        using var memory = new MemoryStream("12"u8.ToArray());
        Debug.Assert(new StreamReader(memory).ReadToEnd() == "12");
        _ = OperatingSystem.IsWindows() || RuntimeInformation.IsOSPlatform(OSPlatform.Linux);
        _ = Environment.Is64BitProcess && typeof(int).IsPrimitive && Environment.WorkingSet > 0;
        _ = string.Create(1, new System.Drawing.Point(1, 2), (letters, point) => letters[0] = (char)point.X);
        _ = new Action(Misbehave).Method.Name + Thread.CurrentThread.Name + TimeProvider.System.GetUtcNow();
        Trace.WriteLine(Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp()));
        try
        {
            ArgumentOutOfRangeException.ThrowIfNegative(1);
            ExceptionDispatchInfo.Throw(new InvalidEnumArgumentException("x"));
        }
        catch (Exception error) when (error is ArgumentException or FileNotFoundException)
        {
            Console.WriteLine(error.Message + error.StackTrace + new FileNotFoundException().FileName);
        }
    }

    [GeneratedRegex(@"\d+", RegexOptions.IgnoreCase)]
    private static partial Regex Digits();
}
