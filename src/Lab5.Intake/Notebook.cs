using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lab5.Grading.Submissions;

/// <summary>Takes the code out of a Jupyter notebook, and leaves its texts and outputs.</summary>
internal static partial class Notebook
{
    private static readonly JsonDocumentOptions Forgiving = new() { AllowTrailingCommas = true, MaxDepth = 1000 };

    /// <returns>Each code cell that is not empty. A notebook in another language has none.</returns>
    /// <exception cref="InputException">The file is no notebook.</exception>
    public static List<SourceFile> CellsOf(SourceFile notebook)
    {
        try
        {
            using var document = JsonDocument.Parse(WithoutNonNumbers(notebook.Text), Forgiving);
            JsonElement root = document.RootElement;
            JsonElement cells = At(root, "cells") ?? root.GetProperty("worksheets")[0].GetProperty("cells");
            return
            [
                .. from cell in IsPython(root) ? cells.EnumerateArray().Index() : []
                   where cell.Item.GetProperty("cell_type").ValueEquals("code")
                   let code = CodeOf(At(cell.Item, "source") ?? cell.Item.GetProperty("input"))
                   where !string.IsNullOrWhiteSpace(code)
                   select new SourceFile(PythonFiles.CellOf(notebook.Path, cell.Index + 1), code),
            ];
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or IndexOutOfRangeException)
        {
            string line = error is JsonException { LineNumber: { } number } ? $" at line {number + 1}" : "";
            throw new InputException(
                $"'{notebook.Path}' is no notebook, or is damaged{line}. Open it in Jupyter and save it again.", error);
        }
    }

    /// <summary>Python writes NaN and Infinity into the data of a plot, and JSON has neither.</summary>
    private static string WithoutNonNumbers(string json) =>
        TextOrNonNumber().Replace(json, found => found.ValueSpan[0] == '"' ? found.Value : "null");

    [GeneratedRegex("""(?>"(\\.|[^"\\]+)*"?)|NaN|-?Infinity""", RegexOptions.ExplicitCapture)]
    private static partial Regex TextOrNonNumber();

    private static bool IsPython(JsonElement root)
    {
        string? kernel = At(root, "metadata", "kernelspec", "language")?.GetString();
        string? stated = kernel ?? At(root, "metadata", "language_info", "name")?.GetString();
        return string.IsNullOrEmpty(stated) || stated.Contains("python", StringComparison.OrdinalIgnoreCase);
    }

    private static JsonElement? At(JsonElement table, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
        {
            if (table.ValueKind != JsonValueKind.Object || !table.TryGetProperty(key, out table))
            {
                return null;
            }
        }

        return table;
    }

    private static string CodeOf(JsonElement source)
    {
        IEnumerable<JsonElement> pieces = source.ValueKind == JsonValueKind.Array ? source.EnumerateArray() : [source];
        return string.Concat(pieces.Select(piece => piece.GetString()))
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
    }
}
