using System.Text.RegularExpressions;
using Lab5.Formats;
using Lab5.Grading.Reports;
using Microsoft.Playwright;

namespace Lab5.Tests.Formats;

public class StudentPageTests : Chromium
{
    [Test]
    public async Task A_diagnosis_leads_beside_its_own_counterexample()
    {
        await Open(StudentPage.Write(MadeUp.Mixed()));

        (await Shown(".total")).ShouldBe(["15 / 60"]);
        (await Shown("#task-miller-rabin .finding > p")).ShouldBe([MadeUp.IfForWhile, MadeUp.Seventeen]);
        (await Shown("#task-miller-rabin .finding :is(dd, li)"))
            .ShouldBe(["TestWithBase(17, 2)", "ProbablyPrime", "Composite", "17 − 1 = 2⁴·1", "2 → 4 → 16 = n − 1"]);
    }

    [Test]
    public async Task A_cause_is_told_once_and_every_link_has_a_target()
    {
        await Open(StudentPage.Write(MadeUp.Mixed()));

        var text = await Page.TextContentAsync("main");
        Regex.Count(text, Regex.Escape(MadeUp.Semicolon)).ShouldBe(1);
        Regex.Count(text, Regex.Escape(MadeUp.Seventeen)).ShouldBe(1);
        (await Shown("#task-jacobi .checks > li")).Length.ShouldBe(3);
        const string DeadLinks = "all => all.map(a => a.hash).filter(to => !document.getElementById(to.slice(1)))";
        (await Page.EvalOnSelectorAllAsync<string[]>("a", DeadLinks)).ShouldBeEmpty();
    }

    [Test]
    public async Task The_keyboard_follows_a_location_to_its_line()
    {
        await Open(StudentPage.Write(MadeUp.Mixed()));

        await Page.PressAsync("#task-jacobi .place a", "Enter");

        await Assertions.Expect(Page.Locator(".marked:target")).ToBeInViewportAsync();
        (await Page.TextContentAsync(":target"))
            .ShouldBe("\tpublic int Compute(BigInteger a, BigInteger n) { return a < n ? 1 : 0 }");
    }

    [Test]
    public async Task A_long_number_is_short_until_it_is_asked_for()
    {
        await Open(StudentPage.Write(MadeUp.Mixed()));

        await Page.PressAsync("summary:has-text('68647976…15057151 (157 digits)')", "Enter");
        (await Page.InnerTextAsync("main")).ShouldNotContain(MadeUp.Long);
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.PressAsync("Enter");

        (await Page.InnerTextAsync("main")).ShouldContain($"TestWithBase({MadeUp.Long}, 3)");
    }

    [TestCase(2)]
    [TestCase(-25)]
    public async Task A_cell_of_the_picture_lies_where_its_labels_say(int first)
    {
        var task = MadeUp.Mixed().Tasks[3];
        int[] Moved(params int[] numbers) => [.. numbers.Select(number => number - 2 + first)];
        Task<int[]> Numbers(string cells) => Page.Locator(cells).EvaluateAllAsync<int[]>(
            "all => all.map(cell => +cell.parentElement.cells[0].textContent"
            + " + +cell.closest('table').rows[0].cells[cell.cellIndex].textContent)");

        var picture = task.Picture with { First = first, Wrong = Moved([.. task.Picture.Wrong]) };
        await Open(StudentPage.Write(MadeUp.Of(task with { Picture = picture })));

        (await Numbers(".grid td:text-is('L')")).ShouldBe(Moved(21, 47, 174, 200));
        (await Numbers(".grid td.wrong")).ShouldBe(Moved(21, 99, 100, 101, 174));
        (await Shown(".legend li"))
            .ShouldBe(["L liar (4 cells)", "· witness (214 cells)", "your answer is wrong (5 cells)"]);
    }

    [Test]
    public async Task Print_shows_what_the_screen_folds_away()
    {
        await Open(StudentPage.Write(MadeUp.Mixed()));
        (await Shown("#f1-1, .runs")).ShouldBeEmpty();

        await Page.EmulateMediaAsync(new() { Media = Media.Print });

        (await Shown("#f1-1, .runs")).ShouldBe(["21, 99–101, 174", "class Ферма : IFermatTest"]);
    }

    [TestCase("en", 1280, ColorScheme.Light)]
    [TestCase("ru", 320, ColorScheme.Dark)]
    public async Task The_page_is_accessible(string language, int width, ColorScheme scheme)
    {
        await Open(StudentPage.Write(MadeUp.Mixed() with { Language = language }));

        await ShouldBeAccessible(width, scheme);
    }

    [Test]
    public async Task A_students_text_stays_text()
    {
        var html = StudentPage.Write(MadeUp.Quoting(MadeUp.Markup));
        await Open(html);

        (await Page.Locator("img, script").CountAsync()).ShouldBe(0);
        (await Page.TextContentAsync("h1")).ShouldBe(PlainText.Visible(MadeUp.Markup));
        (await Page.TextContentAsync(".finding pre")).ShouldBe(PlainText.Visible(MadeUp.Markup));
        MadeUp.Commands(html).ShouldBeEmpty();
    }
}
