using System.Text;
using System.Text.RegularExpressions;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;

namespace Lab5.Tests.Classroom;

/// <summary>In each sheet, «…» marks what is absent from the file given and must be in the filled one.</summary>
public abstract class WorksheetTest : ClassTest
{
    protected string Fill(byte[] sheet, string? column = null) =>
        Said(Run(Plain with { Worksheet = Worksheet.Read(Temp.Write("w.csv", sheet), column) }));

    protected string ShouldFill(string sheet, Encoding? encoding = null, string? column = null)
    {
        encoding ??= Encoding.UTF8;
        string said = Fill(encoding.GetBytes(Regex.Replace(sheet, "«.*?»", "")), column);
        string filled = encoding.GetString(File.ReadAllBytes(Temp.At("out/worksheet.csv")));
        filled.ShouldBe(sheet.Replace("«", "").Replace("»", ""));
        return said;
    }

    protected string Refusal(string sheet) => Should.Throw<InputException>(() => Sheet(sheet)).Message;
}
