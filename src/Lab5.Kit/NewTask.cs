using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Kit;

/// <summary>The folder that an instructor's own task starts from: a small task that already works.</summary>
internal static class NewTask
{
    /// <summary>The templates carry this ending, so that no build takes them for its own source or texts.</summary>
    private const string TemplateEnding = ".txt";

    /// <param name="id">Such as <c>square-root</c>.</param>
    /// <exception cref="InputException">The id would give the name of a built-in interface.</exception>
    public static Parcel Make(string id)
    {
        string name = string.Concat(id.Split('-').Select(Capitalised));
        if (typeof(IRandomSource).Assembly.GetType($"Lab5.I{name}") is not null)
        {
            throw new InputException($"The interface I{name} is built in. Choose another id than '{id}'.");
        }

        (string Mark, string Text)[] words =
        [
            ("TASK-ID", id),
            ("NAME", name),
            ("TITLE", Capitalised(id.Replace('-', ' '))),

            // No member may have the name of its class.
            ("METHOD", name == "Compute" ? "Sum" : "Compute"),
        ];
        var folder = new Parcel();
        foreach ((string path, byte[] bytes) in Carried.Below("new-task"))
        {
            folder.Put(Filled(path[..^TemplateEnding.Length]), Filled(SavedText.Decode(bytes)));
        }

        return folder;

        string Filled(string template) =>
            words.Aggregate(template, (text, word) => text.Replace(word.Mark, word.Text, StringComparison.Ordinal));
    }

    private static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}
