using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using Lab5.Grading.Reports;

namespace Lab5.Grading.Running;

/// <summary>Finds the student's line for a place in the compiled code, so that the worker needs no symbols.</summary>
internal static class SourceLines
{
    public static Location? Find(byte[] symbols, int method, int offset)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(symbols));
        MetadataReader reader = provider.GetMetadataReader();
        int row = method & 0xFFFFFF;
        if (row < 1 || row > reader.MethodDebugInformation.Count)
        {
            return null;
        }

        return reader.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(row)).GetSequencePoints()
            .Where(point => !point.IsHidden && point.Offset <= offset)
            .Select(point => new Location(PlainText.OneLine(reader.GetString(reader.GetDocument(point.Document).Name)), point.StartLine))
            .LastOrDefault();
    }
}
