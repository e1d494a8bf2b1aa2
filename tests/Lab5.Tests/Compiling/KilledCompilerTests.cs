using System.Diagnostics;
using Lab5.Tests.Isolation;

namespace Lab5.Tests.Compiling;

/// <summary>The compiler is killed from outside, as by the system when memory runs short.</summary>
[Platform("Linux")]
public class KilledCompilerTests
{
    [Test]
    public void One_death_changes_nothing()
    {
        Ran ran = GradeWhileKilling(times: 1);
        ran.ExitCode.ShouldBe(0, ran.ToString());
        ran.Output.ShouldStartWith("Score 100/100");
    }

    [Test]
    public void Three_deaths_give_no_score_and_blame_no_file()
    {
        Ran ran = GradeWhileKilling(times: 3);
        (ran.ExitCode, ran.Output).ShouldBe((3, ""));
        ran.Errors.ShouldContain("ended from outside");
        ran.Errors.ShouldNotContain(".cs");
    }

    private static Ran GradeWhileKilling(int times)
    {
        using var folder = new TempFolder();
        using var grader = Process.Start(Shell.Command("dotnet", [Shell.Tool, "grade", Graded.Core.WriteTo(folder)]));
        HashSet<int> killed = [];
        Processes.WaitUntil(() =>
        {
            foreach (int id in Processes.Below(grader.Id).Where(Processes.IsCompiler).Where(killed.Add))
            {
                using var compiler = Process.GetProcessById(id);
                compiler.Kill();
            }

            return killed.Count == times || grader.HasExited;
        });
        killed.Count.ShouldBe(times);

        string output = grader.StandardOutput.ReadToEnd();
        string errors = grader.StandardError.ReadToEnd();
        grader.WaitForExit();
        return new Ran(grader.ExitCode, output, errors);
    }
}
