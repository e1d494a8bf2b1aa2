namespace Lab5.Grading.Reports;

/// <summary>A row of numbers with the right answer for each, and the student's wrong ones on top.</summary>
/// <param name="First">The number of the first cell; the others follow one by one.</param>
/// <param name="Cells">One character for each number: a mark of the legend.</param>
/// <param name="Wrong">The numbers that the student answered wrongly.</param>
public sealed record Picture(
    string Title,
    int First,
    string Cells,
    IReadOnlyList<PictureMark> Legend,
    IReadOnlyList<int> Wrong);

public sealed record PictureMark(char Mark, string Meaning);
