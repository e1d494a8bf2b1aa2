using System.Globalization;
using System.Text;
using Lab5.Compiler;
using Lab5.Grading;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>Writes a rubric afresh, with every point spelled out and none of the instructor's comments.</summary>
internal static class RubricText
{
    public const string FileName = "rubric.toml";

    public static string Write(Rubric rubric, string language, Syllabus syllabus)
    {
        var text = new StringBuilder();
        Line($"version = {Rubric.CurrentVersion}\nlanguage = \"{language}\"");
        Line($"hints = \"{rubric.Hints.Name()}\"");
        Line($"\n[limits]");
        Line($"seconds-per-call = {rubric.Limits.SecondsPerCall}");
        Line($"memory-mb = {rubric.Limits.MemoryMegabytes}");
        Line($"compile-seconds = {rubric.Limits.CompileSeconds}");
        string[] accept = rubric.Accept == CodeLanguages.CSharp ? [] : [.. rubric.Accept.Names()];
        if (accept.Concat(rubric.Code.Allow).Concat(rubric.Code.Forbid).Any())
        {
            Line($"\n[code]");
            Names("accept", accept);
            Rules(rubric.Code);
        }

        if (rubric.Late is { } late)
        {
            Line($"\n[late]\npercent-per-day = {late.PercentPerDay}\nat-most-percent = {late.AtMostPercent}");
        }

        foreach (RubricTask counted in rubric.Tasks)
        {
            Line($"\n[tasks.{counted.Task.Id}]");
            if (counted.Task.Package is { } package)
            {
                Line($"folder = \"{PortableTool.FolderOf(package)}\"");
            }

            Rules(counted.Code);
            foreach (Check check in counted.Task.Checks)
            {
                Line($"{check.Id} = {counted.Points[check.Id]}");
            }
        }

        Syllabus withOwnTasks = syllabus with
        {
            OpenFolder = (id, _) => rubric.Tasks.First(counted => counted.Task.Id == id).Task,
        };
        return RubricFile.Parse(text.ToString(), FileName, withOwnTasks).Hash == rubric.Hash
            ? text.ToString()
            : throw new GraderFaultException("The rubric does not read back as it was written.");

        void Line(FormattableString line) => text.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');

        void Rules(CodeRules rules)
        {
            Names("allow", [.. rules.Allow]);
            Names("forbid", [.. rules.Forbid]);
        }

        void Names(string key, string[] names)
        {
            if (names.Length > 0)
            {
                Line($"{key} = [\"{string.Join("\", \"", names)}\"]");
            }
        }
    }
}
