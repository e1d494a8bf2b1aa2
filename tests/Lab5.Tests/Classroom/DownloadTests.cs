using Lab5.Grading;
using static Lab5.Tests.Submissions.Packing;

namespace Lab5.Tests.Classroom;

public class DownloadTests : ClassTest
{
    private const string Attempt = "attempt_2026-12-14-09-05-00";

    private static readonly Dictionary<string, ((string Path, byte[] Bytes)[] Files, string[] Scores)> Classes = new()
    {
        ["by hand"] = (
            [
                ("Bin/lab/A.cs", Utf8("10")),
                ("Bin/lab/obj/B.cs", Utf8("1")),
                ("Образец 2.tar.gz", TarGz(("A.cs", Utf8("20")))),
                ("sample-3.CS", Utf8("30")),
                ("sample-4.pdf", Utf8("%PDF")),
                ("sample-5.zip", Utf8("broken")),
                ("grades.xlsx", [1]),
                ("students.txt", [1]),
                ("__MACOSX/._Bin", [1]),
                (".DS_Store", [1]),
            ],
            ["Bin||10", "sample-3||30", "sample-4||", "sample-5||", "Образец 2||20"]),
        ["Moodle folders"] = (
            [
                ("Образец 1_11_assignsubmission_file_/A.cs", Utf8("10")),
                ("Образец 1_11_assignsubmission_file_/B.cs", Utf8("5")),
                ("Образец 1_11_assignsubmission_onlinetext_/onlinetext.html", [1]),
                ("Образец 1_12_assignsubmission_file/w.zip", Zip(("A.cs", Utf8("20")))),
                ("Sample 3_13_assignsubmission_onlinetext/onlinetext.html", [1]),
                ("notes.txt", [1]),
            ],
            ["Sample 3|13|", "Образец 1|11|15", "Образец 1|12|20"]),
        ["Moodle flat"] = (
            [
                ("Sample 1_11_assignsubmission_file_A.cs", Utf8("10")),
                ("Sample 1_11_assignsubmission_file_my_2_B.cs", Utf8("5")),
                ("Sample 2_12_assignsubmission_file_w.rar", Rar(("A.cs", Utf8("20")))),
            ],
            ["Sample 1|11|15", "Sample 2|12|20"]),
        ["Canvas"] = (
            [
                ("sampleone_11_901_A-1.cs", Utf8("10")),
                ("sampleone_11_902_lab_5_2_B-1b4e28ba-2fa1-11d2-883f-0016d3cca427.cs", Utf8("5")),
                ("sampleone_LATE_12_903_w.tar-2.gz", TarGz(("A.cs", Utf8("20")))),
                ("образец3_13_text.html", [1]),
                ("anon_aB3x9_904_A.cs", Utf8("40")),
            ],
            ["anon_aB3x9|anon_aB3x9|40", "sampleone|11|15", "sampleone|12|20", "образец3|13|"]),
        ["Blackboard"] = (
            [
                ($"Lab_5_1_asample_{Attempt}.txt", [1]),
                ($"Lab_5_1_asample_{Attempt}_Fermat.cs", Utf8("1")),
                ($"Lab_5_1_asample_{Attempt}_Jacobi.cs", Utf8("2")),
                ($"Lab_5_1_asample_{Attempt}_my_1_2_Rabin.cs", Utf8("4")),
                ($"Lab_5_1_asample_{Attempt}_Solovay.cs", Utf8("8")),
                ("Lab_5_1_asample_attempt_2026-12-09-23-00-00_Old.cs", Utf8("50")),
                ($"Lab_5_1_b_sample_{Attempt}_w.zip", Zip(("A.cs", Utf8("20")))),
                ($"Lab_5_1_csample_{Attempt}.txt", [1]),
            ],
            ["asample|asample|15", "b_sample|b_sample|20", "csample|csample|"]),
        ["Brightspace folders"] = (
            [
                ("4101-77 - Sample A - Dec 13, 2026 905 AM/A.cs", Utf8("1")),
                ("4101-77 - Sample A - Dec 14, 2026 905 AM/A.cs", Utf8("2")),
                ("4102-77 - bsample Sample - B - Dec 9, 2026 1205 PM/A.cs", Utf8("4")),
                ("4102-77 - bsample Sample - B - Dec 9, 2026 1210 AM/A.cs", Utf8("3")),
                ("4103-77 - Sample A - Nov 30, 2026 1130 PM/A.cs", Utf8("5")),
                ("4103-77 - Sample A - Dec 1, 2026 100 AM/A.cs", Utf8("6")),
                ("index.html", [1]),
            ],
            ["bsample Sample - B|4102|4", "Sample A|4101|2", "Sample A|4103|6"]),
        ["Brightspace flat"] = (
            [
                ("4101-77 - Sample A - Dec 13, 2026 905 AM - A.cs", Utf8("1")),
                ("4101-77 - Sample A - Dec 13, 2026 105 PM - A - Copy 2026 11.cs", Utf8("2")),
                ("4101-77 - Sample A - Dec 13, 2026 105 PM - B.cs", Utf8("4")),
                ("4102-77 - Sample B - 13 déc. 2026 0905 - A.cs", Utf8("7")),
                ("4103-77 - Sample C - 13 déc. 2026 0905 - A.cs", Utf8("8")),
                ("4103-77 - Sample C - 14 déc. 2026 0905 - A.cs", Utf8("9")),
                ("index.html", [1]),
            ],
            ["Sample A|4101|6", "Sample B|4102|7", "Sample C|4103|"]),
        ["Gradescope"] = (
            [("submission_1/A.cs", Utf8("1")), ("submission_metadata.yml", [1])],
            ["submission_1||1"]),
        ["clones"] = (
            [
                ("lab5-a/.git/HEAD", [1]),
                ("lab5-a/A.cs", Utf8("1")),
                ("lab5-b/.git/HEAD", [1]),
                ("lab5-b/A.cs", Utf8("2")),
                ("clone-all.sh", [1]),
                ("handout.pdf", [1]),
                ("Model.cs", Utf8("100")),
            ],
            ["lab5-a||1", "lab5-b||2"]),
    };

    private static IEnumerable<string> Kinds => Classes.Keys;

    [Test]
    public void Each_kind_of_class_is_read_in_each_form(
        [ValueSource(nameof(Kinds))] string kind,
        [Values("folder", "zip", "tar.gz", "wrapped zip", "zip in a folder")] string form)
    {
        Save(kind, form);
        Run();
        Scores().ShouldBe(Classes[kind].Scores);
    }

    [TestCase("Gradescope", "Not taken for submissions:\n  submission_metadata.yml\n\n")]
    [TestCase("clones", "Not taken for submissions:\n  Model.cs\n  clone-all.sh\n  handout.pdf\n\n")]
    [TestCase("Brightspace folders", "Not taken for submissions:\n  index.html\n\n")]
    [TestCase("Blackboard", "only the last is graded:\n  asample (asample)\n\n")]
    [TestCase("Brightspace flat", "Sample C (4103): There are several attempts, and the date '13 déc. 2026 0905'")]
    public void What_is_not_graded_is_listed(string kind, string listed)
    {
        Save(kind, "folder");
        Said(Run()).ShouldContain(listed);
    }

    [Test]
    public void Blackboards_receipt_gives_the_name_and_the_whole_login()
    {
        Temp.Write($"class/Lab 5_s_1_{Attempt}.txt", "Name: Образец А (s_1)\r\nAssignment: Lab 5\r\n");
        Send(($"Lab 5_s_1_{Attempt}_A.cs", 7));
        Run();
        Scores().ShouldBe(["Образец А|s_1|7"]);
    }

    [Test]
    public void A_students_files_have_their_own_names_and_lateness_is_noted()
    {
        Send(("sampleone_LATE_11_901_Fermat.cs", 1), ("sampleone_LATE_11_902_Jacobi-1.cs", 2));
        Run();
        Graded.Single().Files.Select(file => file.Path).ShouldBe(["Fermat.cs", "Jacobi-1.cs"]);
        Csv(Temp.At("out/grades.csv"))[1][^2].ShouldBe("Sent late.");
    }

    [TestCase("a_2026_05_lab", "b_2026_05_lab")]
    [TestCase("a_2026_12_14_lab", "b_2026_12_15_lab")]
    [TestCase("lab_5_01_a", "lab_5_02_b")]
    [TestCase("lab_five_a_2026-12-14-09-05-00_w", "lab_five_b_2026-12-15-09-05-00_w")]
    public void Names_that_only_look_like_a_sites_do_not_join_two_students(string first, string second)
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
        var folders = names.Select(name => (name + "/A.cs", Utf8("1")));
        Temp.Write("class", Zip([.. folders, ("a b.cs", Utf8("2")), ("empty/", [])]));
        Run();
        string[] pages = [.. Directory.GetFiles(Temp.At("out/reports")).Select(Path.GetFileName)];
        pages.Distinct(StringComparer.OrdinalIgnoreCase).Count().ShouldBe(8);
        pages.ShouldNotContain("CON.html");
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

    private void Save(string kind, string form)
    {
        (string Path, byte[] Bytes)[] files = Classes[kind].Files;
        (string Path, byte[] Bytes)[] saved = form switch
        {
            "folder" => [.. files.Select(file => ("class/" + file.Path, file.Bytes))],
            "zip" => [("class", kind == "Brightspace flat" ? Zip(files) : Zip(Page(866), files))],
            "tar.gz" => [("class", TarGz(files))],
            "wrapped zip" => [("class", Zip([.. files.Select(file => ("Lab 5/all/" + file.Path, file.Bytes))]))],
            _ => [("class/download.zip", Zip(files))],
        };
        Array.ForEach(saved, file => Temp.Write(file.Path, file.Bytes));
    }
}
