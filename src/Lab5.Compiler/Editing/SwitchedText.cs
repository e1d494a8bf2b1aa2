using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Editing;

/// <summary>A file's text with its switches written in. It knows which switch a compile error lies in.</summary>
internal sealed class SwitchedText
{
    private readonly List<(TextSpan Written, int Position, Switch Owner)> pieces = [];

    /// <param name="switches">With their numbers. Of two around the same code, the first is the outer one.</param>
    public SwitchedText(string source, IEnumerable<(int Number, Switch Switch)> switches)
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach (Insertion insertion in switches.SelectMany(InsertionsOf).OrderBy(one => one.Order))
        {
            text.Append(source, copied, insertion.Position - copied);
            copied = insertion.Position;
            pieces.Add((new TextSpan(text.Length, insertion.Text.Length), copied, insertion.Owner));
            text.Append(insertion.Text);
        }

        Text = text.Append(source, copied, source.Length - copied).ToString();
    }

    public string Text { get; }

    /// <summary>The switch whose own text holds this position, if any.</summary>
    public Switch? SwitchAt(int position) => pieces.Find(piece => piece.Written.Contains(position)).Owner;

    /// <summary>The position in the student's own text.</summary>
    public int OriginalOf(int position)
    {
        int before = pieces.FindLastIndex(piece => piece.Written.Start <= position);
        return before < 0 ? position : pieces[before].Position + Math.Max(0, position - pieces[before].Written.End);
    }

    /// <summary>At one position, inner wrappings close, then statements are added, then outer ones open.</summary>
    private static IEnumerable<Insertion> InsertionsOf((int Number, Switch Switch) numbered)
    {
        (int number, Switch owner) = numbered;
        string spelled = number.ToString(CultureInfo.InvariantCulture);
        foreach ((TextSpan span, string before, string after) in owner.Wrappings)
        {
            // A space keeps the text apart from a keyword before it.
            yield return new((span.Start, span.IsEmpty ? 1 : 2, -span.Length, number), " " + Numbered(before), owner);
            yield return new((span.End, 0, span.Length, -number), Numbered(after), owner);
        }

        string Numbered(string code) => code.Replace(Switch.Number, spelled, StringComparison.Ordinal);
    }

    private sealed record Insertion((int Position, int Stage, int Length, int Number) Order, string Text, Switch Owner)
    {
        public int Position => Order.Position;
    }
}
