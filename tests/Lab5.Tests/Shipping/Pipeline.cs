using System.Text.Json.Nodes;
using YamlDotNet.Serialization;

namespace Lab5.Tests.Shipping;

/// <summary>
/// Runs the scripts of a workflow as its platform would: each job in a fresh clone, with only artifacts passed on.
/// It knows just what the templates use, and fails on any other action or expression.
/// </summary>
/// <param name="variables">What the platform sets, and the values of its <c>${{ expressions }}</c>.</param>
internal sealed class Pipeline(TempFolder temp, string repository, Dictionary<string, string> variables)
{
    private int clones;

    /// <summary>All that the scripts printed.</summary>
    public string Log { get; private set; } = "";

    public string Artifact(string path) => temp.At($"artifacts/{path}");

    public void RunOnGitHub(string workflow)
    {
        foreach (var (_, job) in Read($".github/workflows/{workflow}")["jobs"].AsObject())
        {
            var shards = job["strategy"]?["matrix"]["shard"].AsArray() ?? [""];
            foreach (var shard in shards)
            {
                (variables["matrix.shard"], variables["strategy.job-total"]) = ((string)shard, $"{shards.Count}");
                var folder = Directory.CreateDirectory(temp.At($"job-{++clones}")).FullName;
                variables["GITHUB_ACTIONS"] = "true";
                variables["GITHUB_WORKSPACE"] = folder;
                variables["GITHUB_STEP_SUMMARY"] = temp.At("summary.md");
                foreach (var step in job["steps"].AsArray())
                {
                    RunStep(step, folder);
                }
            }
        }
    }

    public void RunOnGitLab()
    {
        var entries = Read(".gitlab-ci.yml").AsObject().Select(entry => entry.Value).OfType<JsonObject>();
        foreach (var job in entries.Where(entry => entry.ContainsKey("script")))
        {
            // Parallel jobs get the artifacts of earlier stages, and not each other's.
            var earlier = Directory.CreateDirectory(temp.At($"before-job-{clones}")).FullName;
            CopyInto(Directory.CreateDirectory(Artifact("")).FullName, earlier);
            var total = int.Parse((string)job["parallel"] ?? "1", null);
            foreach (var index in Enumerable.Range(1, total))
            {
                (variables["CI_NODE_INDEX"], variables["CI_NODE_TOTAL"]) = ($"{index}", $"{total}");
                var folder = temp.At($"job-{++clones}");
                Commands.Git(temp.Root, "clone", repository, folder);
                CopyInto(earlier, folder);
                RunScript(string.Join('\n', job["script"].AsArray().GetValues<string>()), folder, []);
                var kept = job["artifacts"];
                foreach (var path in kept["paths"]?.AsArray().GetValues<string>() ?? [(string)kept["reports"]["junit"]])
                {
                    CopyInto(Path.Combine(folder, path), Artifact(path));
                }
            }
        }
    }

    private void RunStep(JsonNode step, string folder)
    {
        var with = step["with"];
        switch (((string)step["uses"])?.Split('@')[0])
        {
            case "actions/checkout":
                Commands.Git(temp.Root, "clone", repository, folder);
                break;
            case "actions/upload-artifact":
                foreach (var path in ((string)with["path"]).Split('\n', StringSplitOptions.RemoveEmptyEntries))
                {
                    // A folder's artifact holds what is in the folder.
                    var source = Path.Combine(folder, path);
                    CopyInto(source, Artifact($"{Expand(with["name"])}/{(Directory.Exists(source) ? "" : path)}"));
                }

                break;
            case "actions/download-artifact":
                (with["pattern"] is null || (string)with["merge-multiple"] == "true").ShouldBeTrue();
                var pattern = (string)(with["name"] ?? with["pattern"]);
                foreach (var artifact in Directory.GetDirectories(Artifact(""), pattern))
                {
                    CopyInto(artifact, Path.Combine(folder, (string)with["path"] ?? ""));
                }

                break;

            // These two would install software on this machine.
            case "actions/setup-dotnet":
            case null when (string)step["run"] == "sudo sh sandbox.sh":
                break;
            default:
                var own = (step["env"]?.AsObject() ?? []).Select(variable => (variable.Key, Expand(variable.Value)));
                RunScript((string)step["run"].ShouldNotBeNull(), folder, [.. own]);
                break;
        }
    }

    private void RunScript(string script, string folder, (string, string)[] environment)
    {
        script.ShouldNotContain("${{", customMessage: "An expression in a script would let its value be run.");
        var common = variables.Where(variable => !variable.Key.Contains('.')).Select(one => (one.Key, one.Value));
        var ran = Shell.Command(Shell.Need("bash"), "-e", "-c", script).In(folder)
            .With([.. common, .. environment]).Succeeds();
        Log += ran.Output + ran.Errors;
    }

    private string Expand(JsonNode text) =>
        ((string)text).Split(["${{ ", " }}"], StringSplitOptions.None) is [var before, var name, var after]
            ? before + variables[name] + after
            : (string)text;

    private void CopyInto(string source, string target) =>
        _ = Directory.Exists(source) ? temp.Copy(source, target) : temp.Write(target, File.ReadAllBytes(source));

    private JsonNode Read(string file)
    {
        var yaml = new Deserializer().Deserialize(File.ReadAllText(Path.Combine(repository, file)));
        return System.Text.Json.JsonSerializer.SerializeToNode(yaml);
    }
}
