using System.CommandLine;
using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Files;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Commands;

internal static class ExamCommand
{
    public static Command Create()
    {
        var seed = new Option<string>("--seed") { Description = "A phrase that students cannot guess.", HelpName = "TEXT", Required = true };
        var output = new Option<string>("--out") { Description = "Where to write the exam.", HelpName = "FILE", Required = true };
        var command = new Command("exam", "Make a private exam from a seed.\nExample: lab5 exam --seed \"a long phrase\" --out spring.exam.json")
        {
            seed, output, GradingOptions.Reference, GradingOptions.RequireSandbox,
        };
        command.SetAction(given =>
        {
            // A script with an unset variable must not end up with a seed that anybody can guess.
            if (string.IsNullOrWhiteSpace(given.GetRequiredValue(seed)))
            {
                throw new InputException("The seed is empty. Give a phrase that students cannot guess.");
            }

            using ExamRoom room = GradingOptions.RoomOf(given);
            Exam exam = ExamMaker.Make(given.GetRequiredValue(seed), Lab.Syllabus.Tasks, ReferenceFolder.Open(given.GetValue(GradingOptions.Reference), Lab.Syllabus), room);
            WholeFile.Write(given.GetRequiredValue(output), ExamFile.Write(exam));
            Console.Error.WriteLine(PlainText.ForLog($"Wrote the exam {exam.Hash} to {given.GetValue(output)}."));
        });
        return command;
    }
}
