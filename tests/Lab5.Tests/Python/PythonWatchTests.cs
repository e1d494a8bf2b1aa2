using System.Collections.Concurrent;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Watching;
using static Lab5.Tests.Python.PythonWork;

namespace Lab5.Tests.Python;

public class PythonWatchTests
{
    [Test]
    public void Watch_follows_a_script_and_a_notebook()
    {
        Shell.Need("python3");
        using var folder = new TempFolder();
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        var screens = new BlockingCollection<string>();
        var rubric = Rubric.Of([Lab.Syllabus.Find("totient")]) with { Accept = CodeLanguages.Python };
        var grader = new Grader(Lab.PublicExam, rubric, Words.In("en"), Graded.Room);
        Save("totient.py", "def totient(n):\n    pass");
        var watching = new Thread(() => new Watch(folder.Root, grader, colour: false, screens.Add).Run(stop.Token));
        watching.Start();
        try
        {
            screens.Take(stop.Token).ShouldContain("Not started: open totient.py and write totient.");

            Save("lab.ipynb", Notebook("def totient(n)\n    return 1"));
            screens.Take(stop.Token).ShouldContain("Next: lab.ipynb:cell 2:1");

            Save("lab.ipynb", Notebook(Totient));
            screens.Take(stop.Token).ShouldContain("Score 10/10");
        }
        finally
        {
            stop.Cancel();
            watching.Join();
        }

        // A rename is whole at once, so no half-written file is read.
        void Save(string name, string text) =>
            File.Move(folder.Write(".saving", text), folder.At(name), overwrite: true);
    }
}
