using System.Formats.Tar;
using System.Text;
using Lab5.Grading;
using Lab5.Grading.Submissions;
using static Lab5.Tests.Submissions.Packing;

namespace Lab5.Tests.Submissions;

public sealed class SubmissionReaderTests
{
    private const string Fermat = "class Fermat { int Test() => 1; }\n";
    private const string Jacobi = "class Якоби { }\n";
    private static readonly string Deep = $"Лаба 5/{new string('d', 120)}/Якоби.CS";

    private static readonly (string Path, byte[] Bytes)[] Project =
    [
        (".git/hooks/Hook.cs", Utf8("junk")),
        ("Bin/Debug/Old.cs", Utf8("junk")),
        ("._Fermat.cs", [0, 5, 22, 7]),
        ("Empty.cs", []),
        ("Fermat.cs", Utf8(Fermat)),
        ("__MACOSX/Fermat.cs", Utf8("junk")),
        ("obj/Info.cs", Utf8("junk")),
        ("report.pdf", Utf8("%PDF")),
        (Deep, Page(1251).GetBytes(Jacobi.Replace("\n", "\r\n"))),
    ];

    private static readonly SourceFile[] Clean = [new("Fermat.cs", Fermat), new(Deep, Jacobi)];

    private TempFolder temp;

    [SetUp]
    public void Start() => temp = new TempFolder();

    [TearDown]
    public void End() => temp.Dispose();

    [Test]
    public void A_folder_gives_its_source_and_no_junk()
    {
        Submission read = SubmissionReader.Read(WriteProject() + Path.DirectorySeparatorChar);
        read.Name.ShouldBe("work");
        read.Files.ShouldBe(Clean);
    }

    [Test]
    public void One_file_is_a_submission() => Read("Fermat.CS", Utf8(Fermat)).ShouldBe([new("Fermat.CS", Fermat)]);

    [TestCase("w.zip", "zip", "-qr")]
    [TestCase("w.zip", "zip", "-qr0 -fz")]
    [TestCase("w.zip", "7z", "a -mm=Deflate64")]
    [TestCase("w.zip", "7z", "a -mm=LZMA")]
    [TestCase("w.zip", "7z", "a -mm=BZip2")]
    [TestCase("w.7z", "7z", "a")]
    [TestCase("w.7z", "7z", "a -ms=off")]
    [TestCase("w.7z", "7z", "a -m0=PPMd")]
    [TestCase("w.tar", "tar", "-cf")]
    [TestCase("w.TAR.GZ", "tar", "-czf")]
    [TestCase("w.tgz", "tar", "--format=pax -czf")]
    [TestCase("w.tar.bz2", "tar", "-cjf")]
    [TestCase("w.tar.xz", "tar", "-cJf")]
    public void An_archive_gives_what_its_folder_does(string name, string program, string options)
    {
        Run(WriteProject(), program, [.. options.Split(' '), temp.At(name), "."]);
        Submission read = SubmissionReader.Read(temp.At(name));
        read.Name.ShouldBe("w");
        read.Files.ShouldBe(Clean);
    }

    [Test]
    public void A_rar_is_read_also_when_it_is_called_zip() => Read("work.zip", Rar(Project)).ShouldBe(Clean);

    [Test]
    public void The_rar_of_these_tests_is_one_to_7z_too() =>
        Run(temp.Root, "7z", "t", temp.Write("work.rar", Rar(Project)));

    [Test]
    public void Archives_are_opened_one_inside_another() =>
        Read("a.zip", Zip(("b.RAR", Rar(("x/c.tar.gz", TarGz(("Fermat.cs", Utf8(Fermat))))))))
            .ShouldBe([new("b.RAR/x/c.tar.gz/Fermat.cs", Fermat)]);

    [TestCase(866, "Лабораторная 5/Тест Ферма.cs")]
    [TestCase(866, "лаба/ферма.cs")]
    [TestCase(1251, "Лабораторная 5/Тест Ферма.cs")]
    [TestCase(437, "Übung 5/Prüfung.cs")]
    [TestCase(852, "Część 5/błąd.cs")]
    public void Zip_names_are_read_with_no_flag_and_with_backslashes(int page, string path) =>
        Read("w.zip", Zip(Page(page), (path.Replace('/', '\\'), Utf8(Fermat)), ("obj\\Info.cs", Utf8("junk"))))
            .ShouldBe([new(path, Fermat)]);

    [Test]
    public void A_name_from_macOS_is_composed() =>
        Read("w.zip", Zip(("мой.cs".Normalize(NormalizationForm.FormD), Utf8(Fermat))))
            .ShouldBe([new("мой.cs", Fermat)]);

    [Test]
    public void No_entry_leads_outside_or_replaces_another() =>
        Read("w.zip", Zip(("A.cs", [65]), ("../../A.cs", [66]), ("/tmp/B.cs", [67]), (@"C:\C.cs", [68])))
            .ShouldBe([new("A (copy 1).cs", "B"), new("A.cs", "A"), new("C.cs", "D"), new("tmp/B.cs", "C")]);

    [Test]
    [Platform(Exclude = "Win")]
    public void Links_and_pipes_are_passed_over()
    {
        string work = WriteProject();
        File.CreateSymbolicLink(temp.At("work/Link.cs"), temp.Write("other/Secret.cs", "secret"));
        Directory.CreateSymbolicLink(temp.At("work/other"), temp.At("other"));
        Directory.CreateSymbolicLink(temp.At("work/loop"), work);
        Run(work, "zip", "-qry", temp.At("w.zip"), ".");
        Run(work, "7z", "a", "-snl", temp.At("w.7z"), ".");
        Run(work, "mkfifo", "Pipe.cs", "pipe.zip");
        Run(work, "tar", "-czf", temp.At("w.tgz"), ".");

        foreach (string form in new[] { "work", "w.zip", "w.7z", "w.tgz", "work/loop" })
        {
            SubmissionReader.Read(temp.At(form)).Files.ShouldBe(Clean, form);
        }

        Should.Throw<InputException>(() => SubmissionReader.Read(temp.At("work/Pipe.cs")))
            .Message.ShouldContain("not an ordinary file");
        SubmissionReader.Read(temp.At("work/Link.cs")).Files.ShouldBe([new("Link.cs", "secret")]);
    }

    [Test]
    public void A_hard_link_in_a_tar_is_passed_over() =>
        Read("w.tgz", TarGz([
            new PaxTarEntry(TarEntryType.HardLink, "Link.cs") { LinkName = "../Secret.cs" },
            new PaxTarEntry(TarEntryType.RegularFile, "Fermat.cs") { DataStream = new MemoryStream(Utf8(Fermat)) },
        ])).ShouldBe([new("Fermat.cs", Fermat)]);

    private string WriteProject()
    {
        Array.ForEach(Project, file => temp.Write("work/" + file.Path, file.Bytes));
        return temp.At("work");
    }

    private IReadOnlyList<SourceFile> Read(string name, byte[] bytes) =>
        SubmissionReader.Read(temp.Write(name, bytes)).Files;
}
