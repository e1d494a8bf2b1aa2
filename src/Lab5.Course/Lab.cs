using Lab5.Course.Fermat;
using Lab5.Course.Jacobi;
using Lab5.Course.MillerRabin;
using Lab5.Course.SolovayStrassen;
using Lab5.Grading.Exams;
using Lab5.Grading.Tasks;

namespace Lab5.Course;

/// <summary>The course's tasks and its public exam.</summary>
public static class Lab
{
    private static readonly Lazy<Exam> Public = new(() =>
    {
        using var text = new StreamReader(typeof(Lab).Assembly.GetManifestResourceStream("public.exam.json")!);
        return ExamFile.Parse(text.ReadToEnd(), "the public exam");
    });

    /// <summary>Jacobi comes before Solovay–Strassen, whose report may send the student back to it.</summary>
    public static Syllabus Syllabus { get; } = new(
        Core: [new FermatTask(), new JacobiTask(), new SolovayStrassenTask(), new MillerRabinTask()],
        Further: []);

    public static Exam PublicExam => Public.Value;
}
