using System.Text;
using Lab5.Formats;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Microsoft.Playwright;
using static Lab5.Tests.Formats.MadeUp;

namespace Lab5.Tests.Formats;

public class DashboardTests : Chromium
{
    private const string Names = "tbody th";

    /// <summary>Scores of 20, 5, 0, none, 10 and 10, out of 20.</summary>
    private static readonly ClassRow[] Class =
    [
        Row("sample-1", Right("fermat"), Right("jacobi")),
        Row("sample-10", Overflows("fermat"), SlowWithWrongSign()),
        Row("sample-2", Untouched("fermat"), Untouched("jacobi")),
        new("sample-3", null, null, "The archive is damaged."),
        Row("Образец Ё", Overflows("fermat"), Overflows("jacobi")),
        Row("sample-4", Right("fermat"), Task("jacobi", Lost("small", "Wrong."), Lost("large", "Wrong."))),
    ];

    [Test]
    public async Task Unread_work_has_no_score_and_counts_in_no_figure()
    {
        await Open(Class);

        (await Shown(".figures dd")).ShouldBe(["5 / 6", "10 / 20", "9 / 20"]);
        (await Shown("tbody tr:nth-child(n+3):nth-child(-n+4)"))
            .ShouldBe(["sample-2 0 0 0 Nothing started", "sample-3 — Unreadable: The archive is damaged."]);
        (await Shown(".spread li:has(a)")).ShouldBe(["1 0– 1", "1 4– 5", "2 10– 11", "1 20"]);
    }

    [Test]
    public async Task The_commonest_mistake_comes_first_and_counts_each_student_once()
    {
        await Open(Class);

        (await Shown(".mistakes > li")).ShouldBe(
        [
            "2 students Fermat, Jacobi power/machine-integer A long overflows. Overflow. sample-10 Образец Ё",
            "1 student Jacobi jacobi/sign The sign. Wrong sign. sample-10",
        ]);
    }

    [Test]
    public async Task Of_mistakes_as_common_the_dearer_comes_first_and_none_borrows_an_example()
    {
        TaskReport cheap = Task("fermat", Passed("small"), Lost("edges", "Shared."));
        TaskReport dear = Task("fermat", Lost("small", "Own."), Lost("edges", "Other."));
        await Open(
        [
            Row("cheap", cheap with { Diagnoses = [new("a", "A.", "edges"), new("b", "B.", "edges")] }),
            Row("dear", dear with { Diagnoses = [new("c", "C.", "small")] }),
        ]);

        (await Shown(".mistakes p")).ShouldBe(["C.", "Own.", "A.", "B."]);
    }

    [Test]
    public async Task Checks_are_counted_among_those_who_started_them()
    {
        await Open(Class);

        (await Shown(".tasks > div")).ShouldBe(
        [
            "Fermat full marks: 2 not started: 1 Check large 2 / 4",
            "Jacobi full marks: 1 not started: 1 wrong, with no known mistake: 1 Check large 3 / 4 Check small 2 / 4",
        ]);
    }

    [Test]
    public async Task Everyone_who_needs_a_look_is_listed_with_the_reason()
    {
        Status[] unusual = [Status.Crashed, Status.CompileError, Status.Forbidden, Status.Ambiguous];
        var stopped = unusual.Select(status => Row(status.Id(), Task("fermat", Lost("small", "Why.", status))));
        await Open([.. Class, .. stopped]);

        (await Shown("#concerns h3 span")).ShouldBe(
        [
            "Unreadable", "Ambiguous", "Forbidden call", "Compile error", "Timeout", "Exception or crash",
            "Nothing started",
        ]);
        (await Shown("#concerns li")).ShouldBe(
        [
            "sample-3 The archive is damaged.", "ambiguous Why.", "forbidden Why.", "compile-error Why.",
            "sample-10 Too slow.", "crashed Why.", "sample-2",
        ]);
    }

    [Test]
    public async Task The_keyboard_sorts_searches_and_narrows_the_table()
    {
        await Open(Class);

        await Page.PressAsync("th button:has-text('Score')", "Enter");
        (await Shown(Names)).ShouldBe(["sample-2", "sample-10", "Образец Ё", "sample-4", "sample-1", "sample-3"]);
        await Page.Keyboard.PressAsync("Space");
        (await Shown(Names)).ShouldBe(["sample-1", "Образец Ё", "sample-4", "sample-10", "sample-2", "sample-3"]);

        await Page.FillAsync("#search", "е ОБРАЗЕЦ");
        (await Shown($"#found, {Names}")).ShouldBe(["1 of 6", "Образец Ё"]);

        await Page.PressAsync(".tasks a[data-about='Jacobi · Check small']", "Enter");
        (await Shown($"#clear, {Names}")).ShouldBe(["Jacobi · Check small", "sample-4", "sample-10"]);
        await Page.PressAsync("#clear", "Enter");
        (await Shown(Names)).Length.ShouldBe(6);
    }

    [Test]
    public async Task Two_thousand_rows_stay_small_and_can_all_be_reached()
    {
        TaskReport Work(int student, int task) => student % (task + 2) == 0 ? Overflows($"t{task}") : Right($"t{task}");
        ClassRow RowOf(int student) =>
            Row($"sample-{student}", [.. Enumerable.Range(1, 15).Select(task => Work(student, task))]);
        var html = Dashboard.Write([.. Enumerable.Range(1, 2000).Select(RowOf)], Words.In("en"));
        Encoding.UTF8.GetByteCount(html).ShouldBeLessThan(500_000);

        await Open(html);
        (await Shown(Names)).Length.ShouldBe(200);
        await Page.ClickAsync(".tasks a[data-about='T5 · Check large']");
        await Page.ClickAsync("#more");

        (await Shown(Names)).ShouldBe(Enumerable.Range(1, 2000 / 7).Select(i => $"sample-{7 * i}"));
    }

    [TestCase("a b#1?%41.html")]
    [TestCase("Образец 2.html")]
    public void A_link_leads_to_its_file_whatever_the_name(string file)
    {
        var html = Dashboard.Write([Class[0] with { Page = $"reports/{file}" }], Words.In("en"));
        var link = System.Text.RegularExpressions.Regex.Match(html, "<th><a href=\"(.*?)\"").Groups[1].Value;

        var target = new Uri(new Uri("file:///out/index.html"), link);
        Uri.UnescapeDataString(target.AbsolutePath).ShouldBe($"/out/reports/{file}");
    }

    [TestCase(0)]
    [TestCase(1)]
    public async Task A_class_without_a_score_has_no_mean(int unread)
    {
        await Open([.. Enumerable.Repeat(Class[3], unread)]);

        (await Shown(".figures div")).ShouldBe([$"Graded 0 / {unread}"]);
    }

    [TestCase("en", 1280, ColorScheme.Light)]
    [TestCase("ru", 320, ColorScheme.Dark)]
    public async Task The_page_is_accessible(string language, int width, ColorScheme scheme)
    {
        await Open(Dashboard.Write(Class, Words.In(language)));

        await ShouldBeAccessible(width, scheme);
    }

    [Test]
    public async Task A_students_text_stays_text()
    {
        await Open([new(Markup, "about:blank", Quoting(Markup), null), new(Markup, null, null, Markup)]);

        (await Page.Locator("img").CountAsync()).ShouldBe(0);
        var visible = PlainText.Visible(Markup);
        (await Page.Locator(Names).AllTextContentsAsync()).ShouldBe([visible, visible]);
        var protocols = await Page.EvalOnSelectorAllAsync<string[]>("a", "all => all.map(a => a.protocol)");
        protocols.Distinct().ShouldBe(["file:"]);
    }

    private static TaskReport Right(string task) => Task(task, Passed("small"), Passed("large"));

    private static TaskReport Overflows(string task) => Task(task, Passed("small"), Lost("large", "Overflow.")) with
    {
        Diagnoses = [new("power/machine-integer", "A long overflows.", "large")],
    };

    private static TaskReport SlowWithWrongSign() =>
        Task("jacobi", Lost("small", "Too slow.", Status.Timeout), Lost("large", "Wrong sign.")) with
        {
            Diagnoses = [new("jacobi/sign", "The sign.", "large")],
        };

    private static TaskReport Untouched(string task) =>
        Task(task, Lost("small", "", Status.NotStarted), Lost("large", "", Status.NotStarted));

    private Task Open(ClassRow[] rows) => Open(Dashboard.Write(rows, Words.In("en")));
}
