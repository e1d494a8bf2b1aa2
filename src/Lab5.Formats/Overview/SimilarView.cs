namespace Lab5.Formats.Overview;

/// <summary>A group of similar submissions as the dashboard shows it.</summary>
/// <param name="Pairs">Empty for the groups past those that the page has room to show side by side.</param>
internal sealed record SimilarView(int Number, IReadOnlyList<SimilarMember> Members, IReadOnlyList<PairView> Pairs);

internal sealed record SimilarMember(ClassRow Row, string Why)
{
    public string? Link => Student.LinkTo(Row.Page);
}

internal sealed record PairView(string Left, string Right, IReadOnlyList<MethodPair> Methods);

internal sealed record MethodPair(CodeExcerpt Left, CodeExcerpt Right);

internal sealed record CodeExcerpt(string File, int FirstLine, IReadOnlyList<ExcerptLine> Lines);

/// <param name="IsShared">The other side has it too, but for names and layout.</param>
internal sealed record ExcerptLine(string Text, bool IsShared);
