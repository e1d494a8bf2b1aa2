using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Lab5.Tests.Formats;

/// <summary>
/// Tests that open pages from files in the system's Chromium. A page that asks for anything else or logs an error
/// fails its test.
/// </summary>
public abstract class Chromium
{
    private readonly List<string> complaints = [];
    private IPlaywright playwright;
    private IBrowser browser;
    private string folder;

    protected IPage Page { get; private set; }

    [OneTimeSetUp]
    public async Task Start()
    {
        var program = Shell.Need("chromium");
        folder = Directory.CreateTempSubdirectory("lab5-test-").FullName;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args =
            [
                "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
                "--no-first-run",
            ],
        });
        Page = await browser.NewPageAsync(new() { Offline = true });
        Page.PageError += (_, error) => complaints.Add(error);
        Page.Console += (_, message) => complaints.AddRange(message.Type == "error" ? [message.Text] : []);
        Page.Request += (_, request) => complaints.AddRange(request.IsNavigationRequest ? [] : [request.Url]);
    }

    [SetUp]
    public async Task UseADesk()
    {
        complaints.Clear();
        await Page.SetViewportSizeAsync(1280, 800);
        await Page.EmulateMediaAsync(new() { Media = Media.Screen, ColorScheme = ColorScheme.Light });
    }

    [TearDown]
    public void HearComplaints() => complaints.ShouldBeEmpty();

    [OneTimeTearDown]
    public async Task Stop()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
            Directory.Delete(folder, recursive: true);
        }

        playwright?.Dispose();
    }

    protected string Save(string name, string html)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllText(path, html);
        return path;
    }

    protected Task Open(string html) =>
        Page.GotoAsync(new Uri(Save($"{TestContext.CurrentContext.Test.ID}.html", html)).AbsoluteUri);

    /// <summary>What a reader sees of each element, with white space folded.</summary>
    protected Task<string[]> Shown(string selector) =>
        Page.EvalOnSelectorAllAsync<string[]>(
            selector, @"all => all.filter(e => e.checkVisibility()).map(e => e.innerText.replace(/\s+/g, ' ').trim())");

    /// <summary>Holds the page to axe-core's rules of accessibility and contrast, and to the screen's width.</summary>
    protected async Task ShouldBeAccessible(int width, ColorScheme scheme)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Page.EvalOnSelectorAllAsync("details", "all => all.forEach(e => e.open = true)");
        (await Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(width);
        (await Page.RunAxe()).Violations.Select(rule => $"{rule.Id}: {rule.Nodes[0].Html}").ShouldBeEmpty();
        const string RedOfBackground = @"+getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0]";
        var ground = await Page.EvaluateAsync<int>(RedOfBackground);
        (ground < 128).ShouldBe(scheme == ColorScheme.Dark);
    }
}
