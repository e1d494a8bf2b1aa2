using System.Text.RegularExpressions;
using Lab5.Classroom.Similarity;
using Lab5.Course;
using Lab5.Grading.Language;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Classroom.Similarity;

public class PassageTests
{
    private const string Halving = "while (r % 2 == 0) { r /= 2; s++; } return Power(a, r, n) == 1;";

    private const string Python = """
        import math

        def split(n: int) -> tuple[int, int]:
            s, r = 0, n - 1
            while r % 2 == 0:
                r, s = r // 2, s + 1
            return s, r

        def fermat_test_with_base(n, a):
            return pow(a, n - 1, n) == 1 and math.gcd(a, n) == 1
        """;

    [TestCase("bool F() { while (odd%2==0)\n{ // it's {\nodd/=2; /* \" */ twos++; } return P(b, odd, m)==1; }")]
    [TestCase("namespace N { [A(B = 1)] class K(int q) { bool G<T>(int z = 0) where T : class { " + Halving + " } } }")]
    [TestCase("class K { string t = \"{\"; char c = '}'; string v = @\"\\\"; bool F() { " + Halving + " } }")]
    [TestCase("#region\nusing X = Y; bool F() { " + Halving + " }\n#endregion")]
    public void Names_comments_texts_and_layout_change_nothing_in_CSharp(string disguised) =>
        Passages("B.cs", disguised).ShouldBe(Passages("A.cs", $"class C {{ bool M() {{ {Halving} }} }}"));

    [TestCase("r /= 2", "s /= 2")]
    [TestCase("== 1", "!= 1")]
    [TestCase("% 2", "% 4")]
    public void Another_computation_has_other_passages(string old, string replacement) =>
        Passages("A.cs", $"bool M() {{ {Halving.Replace(old, replacement)} }}")
            .ShouldNotBe(Passages("A.cs", $"bool M() {{ {Halving} }}"));

    [Test]
    public void A_Python_file_and_its_disguise_in_a_notebook_have_the_same_passages()
    {
        string renamed = Regex.Replace(Python, @"\b[nrsa]\b", "my_$0").Replace(":\n", ":  # it's \"so\"\n");
        string[] cells = renamed.Replace("    return", "    '''def x(): 1'''\n    return").Split("\n\n");
        ulong[] inNotebook =
        [
            .. Passages("lab.ipynb:cell 1", cells[2] + "\nprint(fermat_test_with_base(221, 2), 1, 2, 3, 4, 5, 6)"),
            .. Passages("lab.ipynb:cell 2", cells[1]),
        ];
        inNotebook.ShouldNotBeEmpty();
        inNotebook.Order().ShouldBe(Passages("lab.py", Python));
    }

    [Test]
    public void The_stubs_of_every_task_count_for_nothing()
    {
        IEnumerable<SourceFile> stubs = Lab.Syllabus.Tasks.Select(task => CSharpStub.Of(task, Words.In("en")));
        stubs.SelectMany(stub => Passages(stub.Path, stub.Text)).ShouldBeEmpty();
        Passages("a.py", "def test(n, rounds, random, b, c, d, e):\n    raise NotImplementedError()").ShouldBeEmpty();
    }

    [Test]
    public void Any_broken_source_can_be_compared_and_shown([Values("A.cs", "a.py")] string path)
    {
        string[] pieces = [.. "{ } ( ) [ ] ; : = => def class \" ' /* x 1".Split(' '), "\n", "x + y + 1 + x + y + 1"];
        var random = new Random(1);
        for (int sample = 0; sample < 500; sample++)
        {
            var file = new SourceFile(path, string.Join(' ', random.GetItems(pieces, random.Next(60))));
            SideBySide.Of([file], [file]).Any().ShouldBe(Passages(path, file.Text).Length > 0, file.Text);
        }
    }

    private static ulong[] Passages(string path, string text) =>
        [.. MethodBody.In(new SourceFile(path, text)).SelectMany(Passage.In).Select(passage => passage.Hash).Order()];
}
