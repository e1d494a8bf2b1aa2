namespace Lab5.Grading.Language;

/// <summary>
/// How a programming language words one task. The texts are written with the names of the task's interface,
/// so C# needs none.
/// </summary>
internal interface IWording
{
    /// <summary>Marks the texts that are written for this language alone.</summary>
    string Name { get; }

    /// <summary>The file that a student starts from.</summary>
    string StubPath { get; }

    /// <summary>One of our own texts, with this language's names in it.</summary>
    string Text(string text);

    /// <summary>A call, a value or a name as this language writes it. Anything else is kept as it is.</summary>
    string Code(string code);
}
