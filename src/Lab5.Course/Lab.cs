using Lab5.Course.Aks;
using Lab5.Course.Barrett;
using Lab5.Course.Carmichael;
using Lab5.Course.CoinFlip;
using Lab5.Course.DeterministicMiller;
using Lab5.Course.ExtendedEuclid;
using Lab5.Course.FactorFromBase;
using Lab5.Course.Fermat;
using Lab5.Course.FftMultiplication;
using Lab5.Course.Jacobi;
using Lab5.Course.Legendre;
using Lab5.Course.LiarCensus;
using Lab5.Course.MillerRabin;
using Lab5.Course.ModularPower;
using Lab5.Course.Montgomery;
using Lab5.Course.OneTimePad;
using Lab5.Course.PrimeGenerator;
using Lab5.Course.Rsa;
using Lab5.Course.SolovayStrassen;
using Lab5.Course.SubstitutionCipher;
using Lab5.Course.Totient;
using Lab5.Course.TrialDivision;
using Lab5.Grading.Exams;
using Lab5.Grading.Tasks;

namespace Lab5.Course;

/// <summary>The course's tasks and its public exam.</summary>
public static class Lab
{
    private static readonly Lazy<Exam> Public = new(() =>
    {
        using Stream json = typeof(Lab).Assembly.GetManifestResourceStream("public.exam.json")!;
        return ExamFile.OpenBuiltIn(json);
    });

    /// <summary>A task comes after those that its report may send the student back to.</summary>
    public static Syllabus Syllabus { get; } = new(
        Core: [new FermatTask(), new JacobiTask(), new SolovayStrassenTask(), new MillerRabinTask()],
        Further:
        [
            new TrialDivisionTask(), new ModularPowerTask(), new ExtendedEuclidTask(), new TotientTask(),
            new LegendreTask(), new CarmichaelTask(), new LiarCensusTask(), new FactorFromBaseTask(),
            new DeterministicMillerTask(), new PrimeGeneratorTask(), new RsaTask(),
        ])
    {
        Extra =
        [
            new SubstitutionCipherTask(), new OneTimePadTask(), new CoinFlipTask(), new MontgomeryTask(),
            new BarrettTask(), new FftMultiplicationTask(), new AksTask(),
        ],
    };

    public static Exam PublicExam => Public.Value;
}
