using System.Globalization;
using System.IO.Compression;
using IS875Bim.Testing;
using Microsoft.Playwright;
using static IS875Bim.Web.Tests.Page.PageBrowser;

namespace IS875Bim.Web.Tests.Page;

/// <summary>The page in a real browser, used as an engineer would.</summary>
public sealed class WalkTests(PageBrowser browser) : IClassFixture<PageBrowser>, IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public async Task From_a_dropped_model_to_downloads_that_the_command_line_writes_again()
    {
        var model = Houses.WithUnknownWall().Save(_folder.PathOf("house.ifc"));
        await using var served = await ServedPage.Start();
        var tab = await browser.Open(served);

        await Drop(tab, "house.ifc", File.ReadAllText(model));
        Assert.StartsWith("6.0 %", await Figure(tab, "Openings"), StringComparison.Ordinal);

        await GiveSite(tab, "Poon");
        Assert.StartsWith("39 m/s", await Figure(tab, "Wind speed Vb"), StringComparison.Ordinal);

        // The wall is 8 × 2.85 × 0.2 m, and goes from any heavier material to 5 kN/m³, and then to concrete at 25.
        var material = tab.Locator("[data-code=material-unknown]");
        await material.GetByLabel("Unit weight of Zorbex").FillAsync("5");
        await Press(material.GetByRole(AriaRole.Button, new() { Name = "Apply" }));
        Assert.Equal(0, await material.CountAsync());
        var light = LeadingNumber(await Figure(tab, "Dead load"));
        await tab.ClickAsync("#tab-materials");
        var zorbex = tab.GetByRole(AriaRole.Form, new() { Name = "Zorbex" });
        await zorbex.GetByLabel("Made of").SelectOptionAsync("rcc");
        await Press(zorbex.GetByRole(AriaRole.Button));
        Assert.Equal(8 * 2.85 * 0.2 * (25 - 5), LeadingNumber(await Figure(tab, "Dead load")) - light, tolerance: 1);

        // Without the door, 5.4 m² of 125.4 are open: 4.3 %. Cpi falls by 0.3, and the wall's pressure by 0.3 pd.
        var pressure = await WindPressureOn(tab, "West wall");
        await tab.ClickAsync("#tab-openings");
        await Press(tab.GetByRole(AriaRole.Checkbox, new() { Name = "1.00 × 2.10 m" }));
        Assert.Equal("4.3 %\nCpi ±0.2", await Figure(tab, "Openings"));
        Assert.Equal(["was 6.0"], await tab.Locator(".was").AllTextContentsAsync());
        Assert.Contains("Cpi went from ±0.5 to ±0.2", await tab.InnerTextAsync("#moved"), StringComparison.Ordinal);
        Assert.Equal(
            0.3 * 0.9 * 0.6 * 39 * 39 / 1000,
            pressure - await WindPressureOn(tab, "West wall"),
            tolerance: 0.002
        );

        await tab.ClickAsync("#tab-openings");
        await Press(tab.GetByRole(AriaRole.Checkbox, new() { Name = "1.50 × 1.20 m" }));
        Assert.StartsWith("0.0 %", await Figure(tab, "Openings"), StringComparison.Ordinal);
        await Press(tab.Locator("#undo"));
        Assert.StartsWith("4.3 %", await Figure(tab, "Openings"), StringComparison.Ordinal);

        await AssertCommandLineAgrees(tab, model);
        Assert.Empty(browser.Faults);
    }

    [SkippableFact]
    public async Task Hostile_names_stay_text_and_axe_finds_no_serious_fault_at_any_step_or_in_the_report()
    {
        await using var served = await ServedPage.Start();
        var tab = await browser.Open(served);
        await AssertAccessible(tab);
        await Drop(tab, "house.ifc", Houses.Hostile().ToIfc());
        await AssertAccessible(tab);
        await GiveSite(tab, "Pune");

        foreach (var view in new[] { "tab-warnings", "tab-openings", "tab-materials", "tab-rooms", "tab-elements" })
        {
            await Press(tab.Locator($"#{view}"));
            await tab.Locator("#tab-panel", new() { HasTextString = "</script><img" }).WaitForAsync();
            await AssertAccessible(tab);
        }

        await tab.Locator("#tab-panel li", new() { HasTextString = "</script><img" })
            .First.GetByRole(AriaRole.Button)
            .ClickAsync();
        await tab.Locator("#working").WaitForAsync();
        Assert.Equal(Houses.Markup, await tab.TextContentAsync("#working-title"));
        await AssertAccessible(tab);
        await tab.SelectOptionAsync("#scope", "alike");
        await Press(tab.Locator("#leave-out"));
        Assert.Equal(Houses.Markup, (string)(await served.Get("state"))["settings"]!["geometry"]!["exclude"]![0]!);
        await Press(tab.Locator("#undo"));
        await tab.Keyboard.PressAsync("Escape");

        foreach (var view in new[] { "tab-settings", "to-model", "to-take" })
        {
            await Press(tab.Locator($"#{view}"));
            await AssertAccessible(tab);
        }

        Assert.Equal(0, await tab.Locator("img[onerror]").CountAsync());
        Assert.Equal($"{Houses.Markup}: IS875Bim", await tab.TitleAsync());
        Assert.Empty(browser.Faults);

        var report = await tab.RunAndWaitForPopupAsync(() => tab.ClickAsync("a[href=report]"));
        await report.Locator("body[data-view=ready]").WaitForAsync();
        await report.ClickAsync("#element-table tbody tr");
        await AssertAccessible(report);
    }

    [SkippableFact]
    public async Task A_warning_is_accepted_with_a_reason_and_then_withdrawn()
    {
        await using var served = await ServedPage.Start();
        await served.Drop(("house.ifc", Houses.WithUnknownWall().ToIfc()), ("house.toml", Houses.Site));
        var tab = await browser.Open(served);
        var dead = await Figure(tab, "Dead load");
        var card = tab.Locator("[data-code=material-unknown]");

        await card.GetByText("Accept as it stands").ClickAsync();
        await card.GetByLabel("Reason").FillAsync("It is <b>\"block\"</b>");
        await AssertAccessible(tab);
        await Press(card.GetByRole(AriaRole.Button, new() { Name = "Accept", Exact = true }));

        Assert.Matches(
            @"\[\[accepted]]\ncode = ""material-unknown""\nreason = .+\nload = [\d.]+\n$",
            await served.SettingsText()
        );
        Assert.EndsWith(
            "It is <b>\"block\"</b>",
            await card.Locator(".acceptance").InnerTextAsync(),
            StringComparison.Ordinal
        );
        Assert.Equal(("", dead), (await card.GetAttributeAsync("class"), await Figure(tab, "Dead load")));

        await tab.ClickAsync("#tab-settings");
        await tab.SelectOptionAsync("#table-choice", "accepted");
        Assert.Equal("material-unknown", await tab.InputValueAsync("[data-setting='accepted.code'] input"));

        await tab.ClickAsync("#tab-warnings");
        await Press(card.GetByRole(AriaRole.Button, new() { Name = "Withdraw" }));
        Assert.Equal("warning", await card.GetAttributeAsync("class"));
        Assert.DoesNotContain("accepted", await served.SettingsText(), StringComparison.Ordinal);
        Assert.Empty(browser.Faults);
    }

    [SkippableFact]
    public async Task Each_material_in_the_table_of_doubts_is_confirmed_on_its_own_row()
    {
        var model = Houses.WithUnknownWall();
        model.Wall((5, 1), (5, 7), 2.85).Material("Quuxite");
        await using var served = await ServedPage.Start();
        await served.Drop(("house.ifc", model.ToIfc()), ("house.toml", Houses.Site));
        var tab = await browser.Open(served);
        var dead = LeadingNumber(await Figure(tab, "Dead load"));
        var card = tab.Locator("[data-code=material-unknown]");
        var confirm = card.GetByRole(AriaRole.Button, new() { Name = "Confirm" });
        Assert.Equal((1, 2), (await card.CountAsync(), await confirm.CountAsync()));

        await Press(confirm.First);
        await Press(confirm.First);

        Assert.Equal((0, dead), (await card.CountAsync(), LeadingNumber(await Figure(tab, "Dead load"))));
        Assert.Empty(browser.Faults);
    }

    [SkippableFact]
    public async Task A_name_that_is_taken_as_two_materials_has_no_Confirm_since_that_would_move_loads()
    {
        var model = Houses.Plain();
        model.Wall((5, 1), (5, 7), 2.85, thickness: 0.23).Material("Default");
        model["Roof"].Material("Default");
        await using var served = await ServedPage.Start();
        await served.Drop(("house.ifc", model.ToIfc()), ("house.toml", Houses.Site));
        var tab = await browser.Open(served);
        var card = tab.Locator("[data-code^=material-]").First;

        Assert.Equal(2, await card.GetByText("A choice here changes all").CountAsync());
        Assert.Equal(0, await card.GetByRole(AriaRole.Button, new() { Name = "Confirm" }).CountAsync());
    }

    [SkippableFact]
    public async Task The_form_adds_a_finish_and_a_wrong_value_is_refused_without_clearing_it()
    {
        await using var served = await ServedPage.WithHouse();
        var tab = await browser.Open(served);
        var bare = LeadingNumber(await Figure(tab, "Dead load"));

        await tab.ClickAsync("#tab-settings");
        await tab.SelectOptionAsync("#table-choice", "dead");
        await tab.GetByLabel("Add to Finishes").ClickAsync();
        await tab.SelectOptionAsync("[data-setting='dead.finishes.on'] select", "roofs");
        await tab.FillAsync("[data-setting='dead.finishes.load'] input", "-2");
        await Press(tab.Locator("#apply-settings"));
        Assert.Contains("needs a number from 0 to 100", await tab.InnerTextAsync("#refusal"), StringComparison.Ordinal);
        await tab.FillAsync("[data-setting='dead.finishes.load'] input", "2");
        await Press(tab.Locator("#apply-settings"));

        Assert.False(await tab.IsVisibleAsync("#refusal"));
        Assert.Equal(14 * 8 * 2, LeadingNumber(await Figure(tab, "Dead load")) - bare, tolerance: 1);
        Assert.Equal(Houses.Site + "\n[[dead.finishes]]\non = \"roofs\"\nload = 2\n", await served.SettingsText());
    }

    [SkippableFact]
    public async Task One_press_confirms_what_was_assumed_and_moves_no_load()
    {
        await using var served = await ServedPage.Start();
        await served.Drop(("house.ifc", Houses.WithUnknownWall().ToIfc()), ("site.toml", Houses.Site));
        var tab = await browser.Open(served);

        await Press(tab.Locator("[data-code=material-unknown]").GetByRole(AriaRole.Button, new() { Name = "Confirm" }));

        Assert.Contains(
            "No element's own load changed. 1 warning settled.",
            await tab.InnerTextAsync("#moved"),
            StringComparison.Ordinal
        );
    }

    private static async Task Drop(IPage tab, string name, string text)
    {
        var files = await tab.EvaluateHandleAsync(
            "([name, text]) => { const held = new DataTransfer(); held.items.add(new File([text], name)); return held; }",
            new[] { name, text }
        );
        await tab.DispatchEventAsync("#drop-zone", "drop", new { dataTransfer = files });
        await Settled(tab);
    }

    /// <summary>From the keyboard alone: the first town that is offered, a dwelling, and terrain category 2.</summary>
    private static async Task GiveSite(IPage tab, string typed)
    {
        await tab.Locator("#town").PressSequentiallyAsync(typed);
        await tab.Locator("#towns [aria-selected=true]", new() { HasTextString = "Pune" }).WaitForAsync();
        foreach (var key in new[] { "Enter", "Tab", "Tab", "d", "Tab", "ArrowRight", "Tab", "Enter" })
        {
            await tab.Keyboard.PressAsync(key);
        }

        await tab.Locator("#step-decide").WaitForAsync();
        await Settled(tab);
    }

    private static async Task Press(ILocator control)
    {
        await control.ClickAsync();
        await Settled(control.Page);
    }

    private static Task<string> Figure(IPage tab, string label) =>
        tab.InnerTextAsync($"#figures dt:has(span:text-is('{label}')) + dd");

    private static double LeadingNumber(string text) => double.Parse(text.Split(' ')[0], CultureInfo.InvariantCulture);

    private static async Task<double> WindPressureOn(IPage tab, string name)
    {
        await tab.ClickAsync("#tab-elements");
        await tab.Locator("#tab-panel li", new() { HasTextString = name }).GetByRole(AriaRole.Button).ClickAsync();
        await tab.Locator("#working").WaitForAsync();
        var pressure = LeadingNumber(await tab.InnerTextAsync("#working dt:text-is('Wind pressure') + dd"));
        await tab.Keyboard.PressAsync("Escape");
        return pressure;
    }

    /// <summary>Downloads everything, and runs the command that the page shows.</summary>
    private async Task AssertCommandLineAgrees(IPage tab, string model)
    {
        await Press(tab.Locator("#to-take"));
        var settings = await tab.RunAndWaitForDownloadAsync(() => tab.ClickAsync("#download-settings"));
        await settings.SaveAsAsync(_folder.PathOf(settings.SuggestedFilename));
        var all = await tab.RunAndWaitForDownloadAsync(() => tab.ClickAsync("#download-all"));
        ZipFile.ExtractToDirectory(await all.PathAsync(), _folder.PathOf("page"));

        var command = (await tab.InnerTextAsync("#command")).Split(' ');
        Assert.Equal(["is875", "analyze", "house.ifc", "--settings", "house.is875.toml"], command[..5]);
        var run = CommandLine.Run([
            "analyze",
            model,
            "--settings",
            _folder.PathOf(command[4]),
            .. command[5..],
            "--out",
            _folder.PathOf("line"),
        ]);

        Assert.Equal(0, run.ExitCode);
        var written = Directory.GetFiles(_folder.PathOf("line"));
        Assert.Equal(command[^1].Split(',').Length, written.Length);
        Assert.All(written, file =>
            Assert.Equal(
                File.ReadAllBytes(file),
                File.ReadAllBytes(Path.Combine(_folder.PathOf("page"), Path.GetFileName(file)))
            )
        );
    }
}
