using Lab5.Authoring;
using Lab5.Grading;
using Lab5.Grading.Packages;

namespace Lab5.Tests.OwnTasks;

/// <summary>A mistake in a task's folder is reported with its file and line.</summary>
[Parallelizable(ParallelScope.All)]
public class FolderMistakeTests
{
    private const string Task = "TranspositionTask.cs";
    private const string Reference = "reference/Transposition.cs";

    [TestCase(Task, "Chunk(", "Chunks(", "Chunks(", "CS1061")]
    [TestCase(Task, "=> \"transposition\"", "=> \"other\"", "\"other\"", "the rubric calls it 'transposition'")]
    [TestCase(Task, "new(\"long-texts\"", "new(\"folder\"", "\"folder\"", "means something else")]
    [TestCase(Task, "Encrypt(\"ABCDEF\", 2), ", "", "worked-examples", "a constant would pass")]
    [TestCase(Task, "text, columns);", "columns, text);", "worked-examples", "fits no method of ITransposition")]
    [TestCase(Task, "length + 1 }", "1 / (length - 1) }", "1 / (length", "DivideByZeroException")]
    [TestCase("ITransposition.cs", "int columns)", "double columns)", "double columns", "cannot be asked")]
    [TestCase(Reference, "string cipher", "strung cipher", "strung", "CS0246")]
    [TestCase(Reference, "text[place]", "text[place + 1]", "place + 1", "IndexOutOfRangeException")]
    [TestCase("reference/mistakes/short-row-lost.toml", " / columns * columns", "", "[[specimen]]", "no mistake")]
    public void The_error_names_the_line(string file, string old, string wrong, string onTheLine, string cause)
    {
        using var task = OwnTask.Transposition();
        var path = $"transposition/{file}";
        task.Edit(path, old, wrong);
        var line = task.Read(path).Split('\n').TakeWhile(text => !text.Contains(onTheLine)).Count() + 1;

        var error = Assert.Catch(() => TaskFolder.Open("transposition", task.Folder.At("transposition")));

        var message = (error is InputException ? error.Message : PackageLoader.Describe(error)).Replace('\\', '/');
        message.ShouldContain($"{path}:{line}: ");
        message.ShouldContain(cause);
    }

    [Test]
    public void A_working_that_throws_fails_the_audit_before_any_student_meets_it()
    {
        using var task = OwnTask.Transposition();
        task.Edit($"transposition/{Task}", "Chunk((int)question[1])", "Chunk(question.TextAt(0).Length)");

        var audit = task.Lab5("audit");

        audit.ExitCode.ShouldBe(1);
        audit.Output.ShouldMatch(@"TranspositionTask.cs:\d+:\s+ArgumentOutOfRangeException");
    }

    [Test]
    public void A_missing_folder_is_named_at_its_line_of_the_rubric()
    {
        using var task = OwnTask.Transposition();
        task.Edit("rubric.toml", "folder = \"transposition", "folder = \"elsewhere");
        var ran = task.Lab5("audit");
        ran.ExitCode.ShouldBe(2);
        ran.Errors.ShouldContain("rubric.toml:3: there is no folder 'elsewhere'");
    }
}
