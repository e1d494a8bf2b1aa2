using Lab5.Grading.Exams;
using Lab5.Grading.Files;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>Names mistakes from the answers alone. A wrong name is worse than none, so any doubt gives none.</summary>
public static class Diagnoser
{
    /// <summary>The fingerprint of the first failing part that can have one.</summary>
    public static string? Fingerprint(LabTask task, Evidence evidence) => FailingParts(task, evidence)
        .Select(failing => Fingerprint(failing.Part, failing.Evidence))
        .FirstOrDefault(print => print is not null);

    /// <summary>Leaves out a part that needs another failing one.</summary>
    internal static IEnumerable<(Part Part, Evidence Evidence)> FailingParts(LabTask task, Evidence evidence)
    {
        var failing = task.Parts.Where(part => evidence.Wrong.Any(part.Holds)).ToList();
        return failing
            .Where(part => !failing.Exists(other => other.Id == part.Needs))
            .Select(part => (part, evidence.Where(part.Holds)));
    }

    /// <summary>The very answers of a specimen say more than a rule does, so they are tried first.</summary>
    /// <param name="proof">The kind of an edit that mends these answers, if one is known.</param>
    internal static KnownMistake? Name(
        Part part, Evidence evidence, IReadOnlyList<KnownMistake> known, EditKind? proof = null)
    {
        string? print = Fingerprint(part, evidence);
        KnownMistake[] fitting = [.. known.Where(mistake => mistake.Fingerprints.Contains(print))];
        if (fitting.Length == 0)
        {
            fitting = [.. known.Where(ShowsItsSign)];
        }

        return fitting is [var only] ? only : null;

        bool ShowsItsSign(KnownMistake mistake) => part.Signs
            .Where(sign => sign.Name == mistake.Sign && (sign.ProvedBy is null || sign.ProvedBy == proof))
            .Any(sign => sign.Fits(evidence));
    }

    private static string? Fingerprint(Part part, Evidence evidence)
    {
        foreach (Evidence seen in part.Lenses.Select(evidence.Where))
        {
            // Many programs hang or throw on the same first question, so a view with gaps proves nothing.
            if (!seen.Complete)
            {
                return null;
            }

            if (seen.Wrong.Count > 0)
            {
                IEnumerable<string> wrong = seen.Wrong.Select(one => $"{one.Question.Text}={one.Answer.Text}");
                return ShortHash.Of(string.Join('\n', wrong));
            }
        }

        return null;
    }
}
