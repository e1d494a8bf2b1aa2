using Lab5.Grading;
using Lab5.Grading.Submissions;
using static Lab5.Tests.Submissions.Packing;

namespace Lab5.Tests.Submissions;

public class SourceBesideArchiveTests
{
    private const string Done = "class F { int A() => 1; int B() { return 2; } }";
    private const string Older = "class F { int A() => 0; int B() { return 0; } }";
    private const string HalfDone = "class F { int A() => 1; int B() { throw new NotImplementedException(); } }";
    private const string DoneWithComment = "class F { int A() => 1; /* => throw new NotImplementedException(); */ }";
    private const string Greeting = "Console.WriteLine(\"Hello, World!\");";
    private const string Stub = "using System;\nclass F { int A() => throw new NotImplementedException(\"A\"); }";

    [TestCase(Stub, Done)]
    [TestCase(Stub, HalfDone)]
    [TestCase(Stub, DoneWithComment)]
    [TestCase(Greeting, Done)]
    [TestCase(HalfDone, Done)]
    public void Packed_work_is_found_beside_a_file_that_is_less_far(string outside, string packed) =>
        Read(("F.cs", Utf8(outside)), ("w.zip", Zip(("F.cs", Utf8(packed))))).ShouldBe(["F.cs", "w.zip/F.cs"]);

    [TestCase(Done, Older)]
    [TestCase(DoneWithComment, Older)]
    [TestCase(HalfDone, Stub)]
    public void A_backup_is_left_out(string outside, string packed) =>
        Read(("F.cs", Utf8(outside)), ("w.zip", Zip(("old/f.cs", Utf8(packed))))).ShouldBe(["F.cs"]);

    [Test]
    public void One_task_may_be_outside_and_another_packed_beside_its_stub() =>
        Read(("F.cs", Utf8(Stubs.Of("Fermat.cs"))), ("G.cs", Utf8(Done)), ("w.zip", Zip(("F.cs", Utf8(HalfDone)))))
            .ShouldBe(["F.cs", "G.cs", "w.zip/F.cs"]);

    [Test]
    public void A_broken_archive_beside_work_changes_nothing() =>
        Read(("F.cs", Utf8(HalfDone)), ("w.7z", Utf8("not an archive"))).ShouldBe(["F.cs"]);

    [TestCase("work.zip")]
    [TestCase("work.7z.001")]
    public void An_untouched_kit_beside_an_archive_that_cannot_be_read_is_unreadable(string archive)
    {
        using var temp = new TempFolder();
        string kit = temp.Copy(Checkout.At("assignments"), "kit");
        temp.Write($"kit/{archive}", Zip(("F.cs", Utf8(Done)))[..40]);
        var refusal = Should.Throw<InputException>(() => SubmissionReader.Read(kit));
        refusal.Message.ShouldStartWith($"'{archive}' is damaged");
    }

    [Test]
    public void Half_done_work_packed_beside_the_kit_keeps_its_points()
    {
        using var temp = new TempFolder();
        string kit = temp.Copy(Checkout.At("assignments"), "kit");
        const string Test = "Rounds.Run(this, n, rounds, random)";
        string half = Graded.Core.Edited("Fermat.cs", Test, "throw new NotImplementedException()").Text("Fermat.cs");
        temp.Write("kit/work.zip", Zip(("Fermat.cs", Utf8(half))));
        SubmissionReader.Read(kit).Grade(Graded.FermatAlone).Check("fermat", "primes").Message.ShouldBeEmpty();
    }

    [Test]
    [Platform("Linux")]
    public void An_archive_that_there_is_no_room_to_unpack_gives_no_score_even_beside_work()
    {
        using var temp = new TempFolder();
        temp.Write("work/F.cs", Done);
        temp.Write("work/rest.zip", Zip(("inner.zip", new byte[5 << 20])));
        var start = Shell.Command("dotnet", [Shell.Tool, "grade", temp.At("work")]);
        start.Environment["TMPDIR"] = temp.At("missing");
        Ran ran = Shell.Run(start);
        (ran.ExitCode, ran.Output).ShouldBe((3, ""));
        ran.Errors.ShouldContain("Cannot write a temporary file");
    }

    private static string[] Read(params (string Path, byte[] Bytes)[] files)
    {
        var sent = files.Select(file => new SentFile(file.Path, file.Bytes.Length, () => new MemoryStream(file.Bytes)));
        return [.. SubmissionReader.Read("work", sent).Files.Select(file => file.Path)];
    }
}
