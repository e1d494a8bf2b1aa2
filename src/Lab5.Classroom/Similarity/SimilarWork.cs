namespace Lab5.Classroom.Similarity;

/// <summary>Two submissions, by their places in the class, that are more alike than honest work is.</summary>
/// <param name="SameWrong">The tasks in which both give the same rare wrong answers.</param>
internal sealed record SimilarPair(int First, int Second, SharedCode Code, IReadOnlyList<string> SameWrong)
{
    public int Percent => (int)Math.Round(100 * Code.Share);

    public int OtherThan(int student) => student == First ? Second : First;
}

/// <summary>Submissions that are linked by similar pairs, each with the pair that says most about it.</summary>
internal sealed record SimilarGroup(IReadOnlyList<(int Student, SimilarPair Closest)> Members);

/// <summary>Finds the groups of similar work in a class. It gives a reason to look, never a verdict.</summary>
internal static class SimilarWork
{
    /// <summary>How far a pair must be along the way from the class's usual likeness to being the same.</summary>
    private const double LeastExcess = 0.6;

    private const double LeastExcessWithSameWrong = 0.2;

    /// <summary>
    /// Two short methods can be the same by chance. This weight is 140 passages that only two of four students have,
    /// or 60 that only two of 200 have.
    /// </summary>
    private const double LeastWeight = 280;

    private const double LeastWeightWithSameWrong = 140;

    /// <summary>A class that is more alike than this has mostly copied.</summary>
    private const double MostUsualShare = 0.6;

    /// <summary>The most alike first.</summary>
    public static IReadOnlyList<SimilarGroup> GroupsIn(IReadOnlyList<WorkProfile> works)
    {
        SimilarPair[] pairs = [.. PairsIn(works)];
        double usual = UsualShare(pairs, works.Count);
        SimilarPair[] flagged = [.. pairs.Where(one => IsFlagged(one, usual)).OrderByDescending(one => one.Percent)];
        ILookup<int, SimilarPair> pairsOf = flagged
            .SelectMany(pair => new[] { pair.First, pair.Second }, (pair, student) => (Pair: pair, Student: student))
            .ToLookup(link => link.Student, link => link.Pair);

        List<SimilarGroup> groups = [];
        HashSet<int> grouped = [];
        foreach (SimilarPair start in flagged.Where(pair => grouped.Add(pair.First)))
        {
            List<int> members = [start.First];
            for (int next = 0; next < members.Count; next++)
            {
                int member = members[next];
                members.AddRange([.. pairsOf[member].Select(pair => pair.OtherThan(member)).Where(grouped.Add)]);
            }

            groups.Add(new SimilarGroup([.. members.Order().Select(member => (member, pairsOf[member].First()))]));
        }

        return groups;
    }

    /// <summary>The pairs that are compared in full: a few for each student.</summary>
    public static IEnumerable<SimilarPair> PairsIn(IReadOnlyList<WorkProfile> works)
    {
        var index = new PassageIndex(works);
        int mostForRare = Math.Clamp(works.Count / 20, 3, 10);
        Dictionary<WrongAnswers, int[]> rareWrong = works.Index()
            .SelectMany(work => work.Item.Wrong, (work, wrong) => (Student: work.Index, Wrong: wrong))
            .GroupBy(one => one.Wrong, one => one.Student)
            .Where(same => same.Count() <= mostForRare)
            .ToDictionary(same => same.Key, same => same.ToArray());

        IEnumerable<(int First, int Second)> candidates =
            from student in Enumerable.Range(0, works.Count)
            from other in index.CandidatesFor(student).Concat(RareWrongOf(student).SelectMany(one => rareWrong[one]))
            where other != student
            select (Math.Min(student, other), Math.Max(student, other));
        return candidates.Distinct().Select(pair => Compare(pair.First, pair.Second));

        IEnumerable<WrongAnswers> RareWrongOf(int student) => works[student].Wrong.Where(rareWrong.ContainsKey);

        SimilarPair Compare(int first, int second)
        {
            IEnumerable<string> tasks = RareWrongOf(first).Intersect(works[second].Wrong).Select(wrong => wrong.Task);
            return new SimilarPair(first, second, index.Compare(first, second), [.. tasks]);
        }
    }

    /// <summary>
    /// How like its closest neighbour an honest work is here. It grows with the class and with the detail of the
    /// handout. It is taken a third of the way up the class, so that up to two thirds may be copies.
    /// </summary>
    private static double UsualShare(SimilarPair[] pairs, int students)
    {
        double[] closest = new double[students];
        foreach (SimilarPair pair in pairs)
        {
            closest[pair.First] = Math.Max(closest[pair.First], pair.Code.Share);
            closest[pair.Second] = Math.Max(closest[pair.Second], pair.Code.Share);
        }

        return Math.Min(MostUsualShare, closest.Order().ElementAtOrDefault(students / 3));
    }

    private static bool IsFlagged(SimilarPair pair, double usualShare)
    {
        double excess = (pair.Code.Share - usualShare) / (1 - usualShare);
        return pair.SameWrong.Count > 0
            ? excess >= LeastExcessWithSameWrong && pair.Code.Weight >= LeastWeightWithSameWrong
            : excess >= LeastExcess && pair.Code.Weight >= LeastWeight;
    }
}
