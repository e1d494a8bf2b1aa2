using Lab5.Formats.Overview;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Similarity;

/// <summary>Sets each method of one submission beside the method of another that is most like it.</summary>
internal static class SideBySide
{
    private const int MostMethods = 12;
    private const int MostMethodsCompared = 200;
    private const int MostLines = 80;
    private const int LongestLine = 200;

    public static IReadOnlyList<MethodPair> Of(IEnumerable<SourceFile> left, IEnumerable<SourceFile> right)
    {
        Method[] others = MethodsIn(right);
        var matches =
            from method in MethodsIn(left)
            let closest = others.MaxBy(method.SharedWith)
            where closest is not null && method.SharedWith(closest) * 3 >= method.Hashes.Count
            orderby method.SharedWith(closest) descending
            select new MethodPair(method.ShownBeside(closest), closest.ShownBeside(method));
        return [.. matches.Take(MostMethods)];
    }

    private static Method[] MethodsIn(IEnumerable<SourceFile> files) =>
    [
        .. files.SelectMany(MethodBody.In).Select(body => new Method(body, [.. Passage.In(body)]))
            .Where(method => method.Passages.Length > 0)
            .Take(MostMethodsCompared),
    ];

    private sealed record Method(MethodBody Body, Passage[] Passages)
    {
        public HashSet<ulong> Hashes { get; } = [.. Passages.Select(passage => passage.Hash)];

        public int SharedWith(Method other) => Hashes.Count(other.Hashes.Contains);

        public CodeExcerpt ShownBeside(Method other)
        {
            Passage[] shared = [.. Passages.Where(passage => other.Hashes.Contains(passage.Hash))];
            int count = Math.Min(MostLines, Body.LastLine - Body.FirstLine + 1);
            string[] lines = [.. Body.File.Text.Split('\n').Skip(Body.FirstLine - 1).Take(count)];
            int indent = lines[0].Length - lines[0].TrimStart().Length;
            return new CodeExcerpt(Body.File.Path, Body.FirstLine, [.. lines.Select(Shown)]);

            ExcerptLine Shown(string line, int offset)
            {
                int number = Body.FirstLine + offset;
                string text = line[Math.Min(indent, line.Length - line.TrimStart().Length)..];
                bool isShared = shared.Any(passage => passage.FirstLine <= number && number <= passage.LastLine);
                return new ExcerptLine(text.Length > LongestLine ? text[..LongestLine] + "…" : text, isShared);
            }
        }
    }
}
