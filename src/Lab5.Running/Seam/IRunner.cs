using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Runs the submissions of one programming language. It may be used from many threads.</summary>
internal interface IRunner : IDisposable
{
    /// <summary>Multiplies the rubric's time limit, for a language in which right work is slower.</summary>
    int TimeFactor => 1;

    /// <summary>The texts about a task, with this language's calls, values and names.</summary>
    Words WordsFor(LabTask task, Words words) => words;

    /// <summary>Starts ahead of need whatever is slow to start.</summary>
    void Prepare();

    /// <summary>Makes a submission ready for the questions of a rubric's tasks. None of its code has run yet.</summary>
    /// <param name="words">The language of messages about the source.</param>
    /// <exception cref="GraderFaultException">The runner or its machine failed.</exception>
    IProgram Open(Submission submission, Rubric rubric, Words words, CancellationToken cancel);
}
