namespace Lab5.Classroom.Similarity;

/// <summary>Who has each passage of a class. A passage weighs the more, the fewer have it.</summary>
internal sealed class PassageIndex
{
    /// <summary>
    /// Imagined students who have none of the passages. Without them, what all four of a class of four have copied
    /// would weigh nothing.
    /// </summary>
    private const int ImaginedOthers = 10;

    /// <summary>How many holders of their rarest passages are looked at for each student.</summary>
    private const int MostHoldersVisited = 4000;

    private const int MostCandidates = 8;

    private readonly IReadOnlyList<WorkProfile> works;
    private readonly Dictionary<ulong, List<int>> holders = [];
    private readonly double[][] weights;
    private readonly double[] totals;

    public PassageIndex(IReadOnlyList<WorkProfile> works)
    {
        this.works = works;

        // Works with the very same passages count once, or a solution would grow common by being copied.
        foreach ((int student, WorkProfile work) in works.Index().DistinctBy(one => one.Item.Checksum))
        {
            foreach (ulong passage in work.Passages)
            {
                if (!holders.TryGetValue(passage, out List<int>? found))
                {
                    holders[passage] = found = [];
                }

                found.Add(student);
            }
        }

        weights = [.. works.Select(work => Array.ConvertAll(work.Passages, one => WeightOf(holders[one].Count)))];
        totals = [.. weights.Select(own => own.Sum())];
    }

    /// <summary>The few who share most of this student's rarest passages. Nobody else is compared in full.</summary>
    public IEnumerable<int> CandidatesFor(int student)
    {
        List<int>[] rarestFirst = Array.ConvertAll(works[student].Passages, passage => holders[passage]);
        Array.Sort(Array.ConvertAll(rarestFirst, found => found.Count), rarestFirst);

        int[] shared = new int[works.Count];
        List<int> met = [];
        int visited = 0;
        for (int next = 0; next < rarestFirst.Length && visited < MostHoldersVisited; next++)
        {
            foreach (int other in rarestFirst[next])
            {
                if (other != student && shared[other]++ == 0)
                {
                    met.Add(other);
                }
            }

            visited += rarestFirst[next].Count - 1;
        }

        return met.OrderByDescending(other => shared[other]).ThenBy(other => other).Take(MostCandidates);
    }

    public SharedCode Compare(int first, int second)
    {
        ulong[] left = works[first].Passages, right = works[second].Passages;
        double shared = 0;
        for (int i = 0, j = 0; i < left.Length && j < right.Length;)
        {
            int order = left[i].CompareTo(right[j]);
            shared += order == 0 ? weights[first][i] : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        // The smaller work is the measure, so that padding a copy with other code does not hide it.
        return shared == 0 ? default : new SharedCode(shared / Math.Min(totals[first], totals[second]), shared);
    }

    private double WeightOf(int holderCount) => Math.Log((double)(works.Count + ImaginedOthers) / holderCount);
}

/// <param name="Share">The part of the smaller work's weight that both have, from 0 to 1.</param>
/// <param name="Weight">The sum over the passages that both have.</param>
internal readonly record struct SharedCode(double Share, double Weight);
