using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>How readily an edit of each kind is believed. Beyond this, the order of the kinds decides.</summary>
internal static class Plausibility
{
    /// <summary>There are ten times as many of these as of the others, so they are tried apart.</summary>
    public static bool AddsCode(this EditKind kind) =>
        kind is EditKind.MissingRefusal or EditKind.MissingCase or EditKind.MissingUpdate
            or EditKind.ConditionTooNarrow or EditKind.ConditionTooWide;

    /// <summary>There are few of these, and each undoes a common slip, so they are tried in every pair.</summary>
    public static bool IsCommonSlip(this EditKind kind) =>
        kind <= EditKind.OppositeAndNotCongruence && kind is not (EditKind.NeedlessPart or EditKind.NotReduced);

    /// <summary>Such an edit can force a result, as a negated base makes every number composite.</summary>
    public static bool DistortsValue(this EditKind kind) =>
        kind is EditKind.OffByTwo or EditKind.WrongSign or EditKind.OffByTwice;

    /// <summary>Whether its line is worth showing beside another that mends the same.</summary>
    public static bool Rivals(this EditKind kind, EditKind found) =>
        !MakesUp(kind) || (MakesUp(found) && kind != found);

    /// <summary>Nearly any fault can be made up for somewhere, by negating a value or by adding code.</summary>
    private static bool MakesUp(EditKind kind) => kind.DistortsValue() || kind.AddsCode();
}
