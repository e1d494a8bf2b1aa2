using System.Text.RegularExpressions;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Submissions;

namespace Lab5.Authoring;

/// <summary>The files of an instructor's task that count. Whatever else lies in its folder is passed over.</summary>
internal sealed class TaskFolderContent
{
    /// <exception cref="InputException">A file cannot be read, or there is no source.</exception>
    public TaskFolderContent(string id, string folder)
    {
        Code = [.. TaskSource.FilesIn(folder).Select(file => Read(file, Path.GetFileName(file)))];
        if (Code.Count == 0)
        {
            throw new InputException($"'{folder}' holds no task: it has no .cs file. 'lab5 new' writes one.");
        }

        Texts = [.. TextsIn(id, folder).Select(file => Read(file, NameOf(file)))];
        IEnumerable<SourceFile> all = [.. Code, .. Texts, .. SecretsIn(Path.Combine(folder, ReferenceFolder.Name))];
        Hash = ShortHash.Of(string.Join('\0', all.Select(file => $"{file.Path}\n{file.Text}").Prepend(id)));
    }

    public IReadOnlyList<SourceFile> Code { get; }

    /// <summary>The sheets and the files of texts, under names in small letters.</summary>
    public IReadOnlyList<SourceFile> Texts { get; }

    /// <summary>Of the decoded text, so that line ends and encodings leave it alone.</summary>
    public string Hash { get; }

    private static SourceFile Read(string file, string name) => new(name, SavedText.Read(file));

    private static string NameOf(string file) => Path.GetFileName(file).ToLowerInvariant();

    private static IEnumerable<string> TextsIn(string id, string folder)
    {
        string[] files = [.. Directory.EnumerateFiles(folder).OrderBy(NameOf, StringComparer.Ordinal)];
        string[] texts = [.. files.Where(file => Regex.IsMatch(NameOf(file), @"^[^.]+\.[a-z]{2}\.toml$"))];
        if (texts.FirstOrDefault(file => NameOf(file).Split('.')[0] != id) is { } stray)
        {
            string wanted = $"{id}.{NameOf(stray).Split('.')[1]}.toml";
            throw new InputException($"'{stray}' would never be read. The texts of this task belong in '{wanted}'.");
        }

        return texts.Concat(files.Where(file => Regex.IsMatch(NameOf(file), @"^sheet(\.[a-z]{2})?\.md$")));
    }

    /// <summary>The solution and the mistakes, from which the public exam is made.</summary>
    private static IEnumerable<SourceFile> SecretsIn(string reference)
    {
        string mistakes = Path.Combine(reference, "mistakes");
        IEnumerable<string> files =
        [
            .. Directory.Exists(reference) ? TaskSource.FilesIn(reference) : [],
            .. Directory.Exists(mistakes) ? Directory.GetFiles(mistakes, "*", SearchOption.AllDirectories) : [],
        ];
        return files
            .Where(file => !Path.GetFileName(file).StartsWith('.'))
            .Select(file => Read(file, Path.GetRelativePath(reference, file).Replace('\\', '/')))
            .OrderBy(file => file.Path, StringComparer.Ordinal);
    }
}
