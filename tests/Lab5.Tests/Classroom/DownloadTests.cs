using Lab5.Grading;
using static Lab5.Tests.Submissions.Packing;

namespace Lab5.Tests.Classroom;

public class DownloadTests : ClassTest
{
    private static readonly Dictionary<string, ((string Path, byte[] Bytes)[] Files, string[] Scores)> Classes = new()
    {
        ["by hand"] = (
            [
                ("Bin/lab/A.cs", Utf8("10")), ("Bin/lab/obj/B.cs", Utf8("1")), ("Образец 2.tar.gz", TarGz(("A.cs", Utf8("20")))), ("sample-3.CS", Utf8("30")),
                ("sample-4.pdf", Utf8("%PDF")), ("sample-5.zip", Utf8("broken")), ("grades.xlsx", [1]), ("__MACOSX/._Bin", [1]), (".DS_Store", [1]),
            ],
            ["Bin||10", "sample-3||30", "sample-4||", "sample-5||", "Образец 2||20"]),
        ["Moodle folders"] = (
            [
                ("Образец 1_11_assignsubmission_file_/A.cs", Utf8("10")), ("Образец 1_11_assignsubmission_file_/B.cs", Utf8("5")),
                ("Образец 1_11_assignsubmission_onlinetext_/onlinetext.html", [1]), ("Образец 1_12_assignsubmission_file/w.zip", Zip(("A.cs", Utf8("20")))),
                ("Sample 3_13_assignsubmission_onlinetext/onlinetext.html", [1]), ("notes.txt", [1]),
            ],
            ["Sample 3|13|", "Образец 1|11|15", "Образец 1|12|20"]),
        ["Moodle flat"] = (
            [
                ("Sample 1_11_assignsubmission_file_A.cs", Utf8("10")), ("Sample 1_11_assignsubmission_file_my_2_B.cs", Utf8("5")),
                ("Sample 2_12_assignsubmission_file_w.rar", Rar(("A.cs", Utf8("20")))),
            ],
            ["Sample 1|11|15", "Sample 2|12|20"]),
        ["Canvas"] = (
            [
                ("sampleone_11_901_A-1.cs", Utf8("10")), ("sampleone_11_902_lab_5_2_B-1b4e28ba-2fa1-11d2-883f-0016d3cca427.cs", Utf8("5")),
                ("sampleone_LATE_12_903_w.tar-2.gz", TarGz(("A.cs", Utf8("20")))), ("образец3_13_text.html", [1]), ("anon_aB3x9_904_A.cs", Utf8("40")),
            ],
            ["anon_aB3x9|anon_aB3x9|40", "sampleone|11|15", "sampleone|12|20", "образец3|13|"]),
    };

    [Test]
    public void Each_kind_of_class_is_read_in_each_form(
        [Values("by hand", "Moodle folders", "Moodle flat", "Canvas")] string kind, [Values("folder", "zip", "tar.gz", "wrapped zip", "zip in a folder")] string form)
    {
        ((string Path, byte[] Bytes)[] files, string[] scores) = Classes[kind];
        Array.ForEach(
            form switch
            {
                "folder" => [.. files.Select(file => ("class/" + file.Path, file.Bytes))],
                "zip" => [("class", Zip(Page(866), files))],
                "tar.gz" => [("class", TarGz(files))],
                "wrapped zip" => [("class", Zip([.. files.Select(file => ("Lab 5/all/" + file.Path, file.Bytes))]))],
                _ => new[] { ("class/download.zip", Zip(files)) },
            },
            file => Temp.Write(file.Item1, file.Item2));
        Run();
        Scores().ShouldBe(scores);
    }

    [Test]
    public void A_students_files_have_their_own_names_and_lateness_is_noted()
    {
        Send(("sampleone_LATE_11_901_Fermat.cs", 1), ("sampleone_LATE_11_902_Jacobi-1.cs", 2));
        Run();
        Graded.Single().Files.Select(file => file.Path).ShouldBe(["Fermat.cs", "Jacobi-1.cs"]);
        Csv(Temp.At("out/grades.csv"))[1][^1].ShouldBe("Sent late.");
    }

    [TestCase("a_2026_05_lab", "b_2026_05_lab")]
    [TestCase("lab_5_01_a", "lab_5_02_b")]
    public void Names_that_only_look_like_Canvas_do_not_join_two_students(string first, string second)
    {
        Temp.Write($"class/{first}.zip", Zip(("A.cs", Utf8("1"))));
        Temp.Write($"class/{second}.zip", Zip(("A.cs", Utf8("2"))));
        Run();
        Scores().ShouldBe([$"{first}||1", $"{second}||2"]);
    }

    [Test]
    public void A_class_of_one_is_not_taken_apart()
    {
        Send(("sample-1/Solution/A.cs", 1), ("sample-1/Checks/B.cs", 2));
        Run();
        Scores().ShouldBe(["sample-1||3"]);
    }

    [Test]
    public void Names_that_one_file_system_would_confuse_get_a_page_each()
    {
        string[] names = ["a b", "a.b", "A-B", "CON", "???", new('x', 300), new('x', 301)];
        Temp.Write("class", Zip([.. names.Select(name => (name + "/A.cs", Utf8("1"))), ("a b.cs", Utf8("2")), ("empty/", [])]));
        Run();
        string[] pages = [.. Directory.GetFiles(Temp.At("out/reports")).Select(page => Path.GetFileName(page).ToUpperInvariant()).Distinct()];
        pages.Length.ShouldBe(8);
        pages.ShouldNotContain("CON.HTML");
        Scores().ShouldContain("a b.cs||2");
        Scores().ShouldContain("empty||");
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_link_is_a_row_that_says_why()
    {
        Send(("sample-1/A.cs", 1));
        Directory.CreateSymbolicLink(Temp.At("class/sample-2"), Temp.At("class/sample-1"));
        Run().ToString().ShouldContain("sample-2: 'sample-2' is a link");
        Scores().ShouldBe(["sample-1||1", "sample-2||"]);
    }

    [TestCase("class/Lab.csproj", "class", "is one submission, not a class")]
    [TestCase("A.cs", "A.cs", "is one submission, not a class")]
    [TestCase("class/grades.csv", "class", "holds no submissions")]
    [TestCase("class.zip", "class.zip", "is not a zip")]
    [TestCase("other", "class", "There is no file or folder")]
    public void What_is_no_class_is_refused_and_nothing_is_written(string file, string input, string cause)
    {
        Temp.Write(file, "1");
        Should.Throw<InputException>(() => Run(input: input)).Message.ShouldContain(cause);
        Directory.Exists(Temp.At("out")).ShouldBeFalse();
    }
}
