using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>A platform's files from <c>ci-templates</c>, with the instructor's own tool, rubric and exam.</summary>
public static class Bundle
{
    private const string Gradescope = "gradescope";
    private const string Classroom50 = "classroom50";

    /// <summary>Its runner fetches no larger bundle.</summary>
    private const int Classroom50Bytes = 10 << 20;

    public static IReadOnlyList<string> Platforms { get; } = ["github", "gitlab", Gradescope, Classroom50];

    /// <param name="path">A zip for Gradescope, and a folder for the others.</param>
    /// <exception cref="InputException">The exam does not fit the rubric or platform, or the path is taken.</exception>
    public static void Write(string platform, string path, Exam exam, Rubric rubric, string language, Syllabus syllabus)
    {
        if (platform == Classroom50 && !exam.IsPublic)
        {
            throw new InputException(
                "Classroom 50 publishes its bundles, so a private exam must not go in one. Leave out --exam.");
        }

        // An exam that lacks a task is refused now, and not when the first student submits.
        foreach (RubricTask counted in rubric.Tasks)
        {
            exam.For(counted.Task);
        }

        var bundle = new Parcel();
        bundle.Put(Carried.Below($"ci-templates/{platform}"));
        bundle.Put(PortableTool.Files(rubric));
        bundle.Put(RubricText.FileName, RubricText.Write(rubric, language, syllabus));
        if (platform != Classroom50)
        {
            bundle.Put("exam.json", ExamFile.Write(exam));
        }
        else if (bundle.Zip().Length > Classroom50Bytes)
        {
            const int Megabytes = Classroom50Bytes >> 20;
            throw new GraderFaultException($"The tool has outgrown the {Megabytes} MiB that Classroom 50 fetches.");
        }

        if (platform == Gradescope)
        {
            bundle.WriteZip(path);
            return;
        }

        bundle.Put(".gitattributes", "* text=auto eol=lf\n/tool/** binary\n");
        bundle.Put(".gitignore", "!/tool/\n!/tool/**\n");
        if (platform != Classroom50)
        {
            bundle.Put(Carried.Below("ci-templates/class"));
        }

        bundle.WriteFolder(path);
    }
}
