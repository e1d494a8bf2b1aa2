using System.Globalization;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using Lab5.Grading.Reports;

namespace Lab5.Grading.Running;

/// <summary>Finds the student's line for a place in the compiled code, so that the worker needs no symbols.</summary>
internal sealed class SourceLines(byte[] symbols)
{
    private readonly Dictionary<(int, int), Location?> found = [];

    /// <summary>The worker spells a place as a method's metadata token, a comma and an IL offset.</summary>
    public Answer WithPlace(Answer answer)
    {
        if (answer.WorkerPlace?.Split(',') is not [var first, var second]
            || !int.TryParse(first, CultureInfo.InvariantCulture, out int method)
            || !int.TryParse(second, CultureInfo.InvariantCulture, out int offset))
        {
            return answer;
        }

        if (!found.TryGetValue((method, offset), out Location? place))
        {
            found[(method, offset)] = place = Find(method, offset);
        }

#pragma warning disable CS0618 // Tasks that read it keep working.
        return answer with { Place = place, Thrown = (method, offset) };
#pragma warning restore CS0618
    }

    private Location? Find(int method, int offset)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(symbols));
        MetadataReader reader = provider.GetMetadataReader();
        int row = method & 0xFFFFFF;
        if (row < 1 || row > reader.MethodDebugInformation.Count)
        {
            return null;
        }

        return reader.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(row))
            .GetSequencePoints()
            .Where(point => !point.IsHidden && point.Offset <= offset)
            .Select(point => new Location(reader.GetString(reader.GetDocument(point.Document).Name), point.StartLine))
            .LastOrDefault();
    }
}
