using System.Buffers.Binary;
using System.Formats.Tar;
using System.Text;
using Lab5.Grading;
using Lab5.Grading.Submissions;
using static Lab5.Tests.Submissions.Packing;

namespace Lab5.Tests.Submissions;

public class RefusalTests
{
    private static readonly (string Path, byte[] Bytes)[] Work =
    [
        ("Fermat.cs", Utf8("class Fermat { int a = 12345, b = 67890; }")),
        ("Jacobi.cs", Utf8("class Jacobi { int c = 13579; }")),
    ];

    [Test]
    public void Work_without_source_says_what_it_holds() =>
        Refusal("w.zip", Zip(("Fermat.cs.txt", [1]), ("obj/A.cs", [1]), ("lab/report.pdf", [1])))
            .ShouldEndWith("It holds 'Fermat.cs.txt', 'report.pdf'.");

    [Test]
    public void Another_kind_of_file_is_named() =>
        Refusal("w.pdf", Utf8("%PDF")).ShouldBe("'w.pdf' is not a zip, 7z, rar or tar archive, nor a .cs file.");

    [TestCase("")]
    [TestCase("no/such/work")]
    public void A_missing_path_is_named(string path) =>
        Should.Throw<InputException>(() => SubmissionReader.Read(path))
            .Message.ShouldBe($"There is no file or folder '{path}'.");

    [Test]
    public void One_broken_archive_of_two_gives_no_score_for_half_the_work() =>
        Refusal("w.zip", Zip(("a.zip", Zip(Work)), ("b.zip", Zip(Work)[..50]))).ShouldStartWith("'b.zip' is damaged");

    [TestCase("w.zip", "zip", "-P secret")]
    [TestCase("w.zip", "7z", "a -psecret -mem=AES256")]
    [TestCase("w.7z", "7z", "a -psecret")]
    [TestCase("w.7z", "7z", "a -psecret -mhe=on")]
    public void A_password_is_named_as_the_cause(string name, string program, string options) =>
        Refusal(name, PackedBy(name, program, options)).ShouldContain("password");

    [TestCase("zip")]
    [TestCase("7z")]
    [TestCase("rar")]
    [TestCase("tgz")]
    public void A_cut_or_changed_archive_is_refused_or_gives_the_whole_work(string format)
    {
        byte[] whole = format switch
        {
            "zip" => Zip(Work),
            "rar" => Rar(Work),
            "tgz" => TarGz(Work),
            _ => PackedBy("w.7z", "7z", "a"),
        };
        string[] texts = [.. Work.Select(file => Encoding.UTF8.GetString(file.Bytes))];
        Read("w", whole).Files.Select(file => file.Text).ShouldBe(texts);

        var misread = new List<string>();
        for (int at = 0; at < whole.Length; at++)
        {
            byte[] changed = [.. whole];

            // No sum covers the index of a zip, so a changed name in it is just another name.
            changed[at] ^= (byte)(format == "zip" && at >= whole.AsSpan().IndexOf("PK\u0001\u0002"u8) ? 0 : 1);
            foreach ((string how, byte[] bytes) in new[] { ("cut", whole[..at]), ("changed", changed) })
            {
                try
                {
                    if (!Read("w", bytes).Files.Select(file => file.Text).Order().SequenceEqual(texts))
                    {
                        misread.Add($"{how} at {at} of {whole.Length}");
                    }
                }
                catch (InputException)
                {
                    // The other right outcome.
                }
            }
        }

        misread.ShouldBeEmpty();
    }

    [Test]
    public void Four_archives_deep_is_read_and_five_is_not()
    {
        byte[] four = Enumerable.Range(0, 3).Aggregate(Zip(Work), (inner, _) => Zip(("in.zip", inner)));
        Read("w.zip", four).Files.Count.ShouldBe(2);
        Refusal("w.zip", Zip(("in.zip", four))).ShouldContain("the limit is 4 archives");
    }

    [Test]
    public void Too_many_files_are_refused() =>
        Refusal("w.zip", Zip([.. Enumerable.Range(0, 50_001).Select(i => ($"{i}", Array.Empty<byte>()))]))
            .ShouldContain("too many files: the limit is 50,000");

    [Test]
    public void Too_many_source_files_are_refused() =>
        Refusal("w.zip", Zip([.. Enumerable.Range(0, 2001).Select(i => ($"{i}.cs", Utf8(";")))]))
            .ShouldContain("too many C# files: the limit is 2,000");

    [Test]
    public void Too_much_source_is_refused_before_it_is_unpacked()
    {
        byte[] zip = Zip(("Big.cs", new byte[(8 << 20) + 1]));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal("w.zip", zip).ShouldContain("'Big.cs' takes them past the limit of 8 MB");
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(2 << 20);
    }

    [TestCase(int.MaxValue, "past the limit of 1 GB")]
    [TestCase(10, "is damaged")]
    public void A_stated_size_is_held_against_the_limit_and_against_the_bytes(int stated, string cause)
    {
        byte[] zip = Zip(("Big.cs", new byte[1 << 20]));
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), stated);
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(22), stated);
        Refusal("w.zip", zip).ShouldContain(cause);
    }

    [Test]
    public void A_huge_name_in_a_tar_is_refused_before_it_is_read() =>
        Refusal("w.tgz", TarGz([new GnuTarEntry(TarEntryType.RegularFile, new string('a', 1 << 18))]))
            .ShouldContain("larger than the limit of 128 KB");

    [Test]
    public void A_zip_with_half_an_index_is_refused()
    {
        byte[] zip = Zip(Work);
        zip[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8)] = 0;
        Refusal("w.zip", zip).ShouldContain("is damaged");
    }

    [Test]
    public void Large_inner_archives_are_read_through_a_temporary_file()
    {
        byte[] noise = new byte[5 << 20];
        new Random(5).NextBytes(noise);
        Read("w.tgz", TarGz(("a.zip", Zip(("bin/lab.dll", noise), Work[0])), ("b.zip", Zip(Work[1]))))
            .Files.Select(file => (file.Path, Utf8(file.Text).Length))
            .ShouldBe([("a.zip/Fermat.cs", Work[0].Bytes.Length), ("b.zip/Jacobi.cs", Work[1].Bytes.Length)]);
    }

    private static byte[] PackedBy(string name, string program, string options)
    {
        using var temp = new TempFolder();
        Array.ForEach(Work, file => temp.Write(file.Path, file.Bytes));
        Run(temp.Root, program, [.. options.Split(' '), name, .. Work.Select(file => file.Path)]);
        return File.ReadAllBytes(temp.At(name));
    }

    private static Submission Read(string name, byte[] bytes) =>
        SubmissionReader.Read("work", new SentFile(name, bytes.Length, () => new MemoryStream(bytes)));

    private static string Refusal(string name, byte[] bytes) =>
        Should.Throw<InputException>(() => Read(name, bytes)).Message;
}
