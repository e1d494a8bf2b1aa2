namespace Lab5.Commands;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A score below <c>--min-score</c>, or a failed audit.</summary>
    public const int NotGoodEnough = 1;

    public const int BadInput = 2;

    public const int GraderFault = 3;

    /// <summary>What a shell reports for Ctrl+C.</summary>
    public const int Interrupted = 130;
}
