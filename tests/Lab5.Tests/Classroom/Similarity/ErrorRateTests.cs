using Lab5.Classroom.Similarity;
using Lab5.Grading.Submissions;
using Lab5.Tests.Formats;

namespace Lab5.Tests.Classroom.Similarity;

/// <summary>Plants disguised copies among honest solutions that follow the handout, and counts both errors.</summary>
public class ErrorRateTests
{
    [TestCase(4, 200)]
    [TestCase(30, 40)]
    [TestCase(200, 6)]
    [TestCase(2000, 1)]
    public void Copies_are_found_and_honest_work_is_left_alone(int size, int classes)
    {
        var random = new Random(size);
        Finding[] all = [.. Enumerable.Range(0, classes).SelectMany(number => FindingsIn(size, number, random))];

        double honest = Rate("honest students flagged", Kind.Honest, flagged: true);
        double disguised = Rate("disguised copies missed", Kind.Disguised, flagged: false);
        double rewritten = Rate("partly rewritten copies missed", Kind.PartlyRewritten, flagged: false);
        honest.ShouldBeLessThan(0.01);
        disguised.ShouldBeLessThan(0.02);
        rewritten.ShouldBeLessThan(0.5);

        double Rate(string what, Kind kind, bool flagged)
        {
            int total = all.Count(one => one.Kind == kind);
            int errors = all.Count(one => one == new Finding(kind, flagged));
            TestContext.Out.WriteLine($"Classes of {size}: {what}: {errors} of {total}");
            return (double)errors / total;
        }
    }

    [Test]
    public void Only_a_few_pairs_for_each_student_are_compared_in_full()
    {
        var random = new Random(1);
        WorkProfile[] works = [.. Enumerable.Range(0, 300).Select(_ => Of(HandoutSolution.Write(random).Save(random)))];
        SimilarWork.PairsIn(works).Count().ShouldBeInRange(300, 8 * 300);
    }

    [TestCase(2, 2)]
    [TestCase(4, 4)]
    [TestCase(4, 3)]
    [TestCase(100, 25)]
    public void A_large_family_of_copies_is_one_group(int size, int family)
    {
        var random = new Random(size);
        var original = HandoutSolution.Write(random);
        var others = Enumerable.Range(0, size - family).Select(_ => HandoutSolution.Write(random));
        HandoutSolution[] solutions = [.. Enumerable.Repeat(original, family), .. others];
        SimilarGroup group = SimilarWork.GroupsIn([.. solutions.Select(one => Of(one.Save(random)))])[0];
        group.Members.Select(member => member.Student).ShouldBe(Enumerable.Range(0, family));
    }

    [Test]
    public void The_references_variants_are_no_copies_of_each_other()
    {
        string[] folders = Directory.GetDirectories(Checkout.At("reference/variants"));
        Submission[] solutions = [Graded.Core, .. folders.Select(folder => SubmissionReader.Read(folder))];
        WorkProfile[] works = [.. solutions.Select(solution => Of([.. solution.Files]))];
        works.Length.ShouldBeGreaterThan(10);
        SimilarWork.GroupsIn(works).ShouldBeEmpty();
    }

    private static WorkProfile Of(SourceFile[] files) => WorkProfile.Of(MadeUp.Of() with { Files = files });

    /// <summary>
    /// One student in ten copies, each from another of the first students. One in five of the rest has not finished.
    /// A copy is found if it is in its original's group.
    /// </summary>
    private static IEnumerable<Finding> FindingsIn(int size, int number, Random random)
    {
        int copies = Math.Max(1, size / 10), honest = size - copies;
        List<HandoutSolution> solutions = [.. Enumerable.Range(0, honest).Select(Honest)];
        solutions.AddRange([.. Enumerable.Range(0, copies).Select(Copy)]);

        Dictionary<int, int> groupOf = SimilarWork.GroupsIn([.. solutions.Select(one => Of(one.Save(random)))]).Index()
            .SelectMany(group => group.Item.Members, (group, member) => (member.Student, group.Index))
            .ToDictionary();
        return
        [
            .. Enumerable.Range(copies, honest - copies).Select(one => new Finding(Kind.Honest, IsFlagged(one))),
            .. Enumerable.Range(0, copies).Select(original => new Finding(KindOf(original), IsFound(original))),
        ];

        HandoutSolution Honest(int place) => place >= copies && random.Next(5) == 0
            ? HandoutSolution.Write(random).Unfinished(random)
            : HandoutSolution.Write(random);

        HandoutSolution Copy(int original) =>
            KindOf(original) == Kind.Disguised ? solutions[original] : solutions[original].WithOneRewritten(random);

        Kind KindOf(int original) => (original + number) % 2 == 0 ? Kind.Disguised : Kind.PartlyRewritten;

        bool IsFlagged(int student) => groupOf.ContainsKey(student);

        bool IsFound(int original) => IsFlagged(honest + original)
            && groupOf[honest + original] == groupOf.GetValueOrDefault(original, -1);
    }

    private enum Kind
    {
        Honest,
        Disguised,
        PartlyRewritten,
    }

    private sealed record Finding(Kind Kind, bool Flagged);
}
