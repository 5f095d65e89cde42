using Inventory.Perishables.IO;
using Inventory.Perishables.Reports;
using Inventory.Samples.Papers;
using Microsoft.Playwright;

namespace Inventory.Perishables.Tests.Reports;

/// <summary>Each kind of report, opened from a file in a real browser that is as narrow as a phone.</summary>
public sealed class BrowserTests : IAsyncLifetime, IDisposable
{
    private const int PhoneWidth = 360;

    /// <summary>What sticks out of the page, other than inside a table's own scroller, and any text that its chart cuts off.</summary>
    private const string FindOverflow = """
        () => {
          document.querySelectorAll('.card').forEach(card => card.style.contentVisibility = 'visible');
          const width = document.documentElement.clientWidth;
          const wide = [...document.querySelectorAll('html, body, body :not(.table *, svg *)')].filter(element =>
            element.getBoundingClientRect().right > width + 1 || (!element.matches('.table, svg') && element.scrollWidth > width + 1));
          const cut = [...document.querySelectorAll('svg text')].filter(text => {
            const own = text.getBoundingClientRect(), chart = text.closest('svg').getBoundingClientRect();
            return own.left < chart.left - 1 || own.right > chart.right + 1;
          });
          return [...wide, ...cut].map(element => `${element.tagName}: ${element.textContent.slice(0, 60)}`);
        }
        """;

    private static readonly string Unbroken = new('W', 90);

    private readonly Scratch scratch = new();
    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async Task InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = BrowserTheoryAttribute.Browser });
    }

    public Task DisposeAsync() => browser.CloseAsync();

    public void Dispose()
    {
        playwright.Dispose();
        scratch.Dispose();
    }

    [BrowserTheory]
    [InlineData("item")]
    [InlineData("terms")]
    [InlineData("no plan")]
    [InlineData("orders")]
    [InlineData("shelf row")]
    [InlineData("own")]
    [InlineData("papers")]
    public async Task A_report_has_no_error_no_overflow_and_no_outside_request(string kind) =>
        (await FaultsIn(Make(kind).ToHtml())).Should().BeEmpty();

    [BrowserTheory]
    [InlineData("<div style=\"width:30rem\">wide</div>", "Overflow: DIV: wide")]
    [InlineData("<svg viewBox=\"0 0 9 9\"><text x=\"-4\" y=\"5\">cut</text></svg>", "Overflow: text: cut")]
    [InlineData("<svg><path d=\"MNaN\"/></svg>", "Console: *")]
    [InlineData("<script>fail()</script>", "Error: *")]
    [InlineData("<img src=\"other.png\">", "Request: *other.png")]
    public async Task The_browser_sees_each_kind_of_fault(string html, string fault) =>
        (await FaultsIn($"<!DOCTYPE html><h1>Faulty</h1>{html}")).Should().ContainMatch(fault);

    private static Report Make(string kind) =>
        kind switch
        {
            "item" => Report.For(Items.Priced.MaximizeProfit(new Limits { ShelfLife = 2 }), Unbroken, "day"),
            "terms" => Report.For(Wholesale().MinimizeCost(), "Millions", "week", leadTime: 2),
            "no plan" => Report.For(Items.Durable.MaximizeProfit(), "Runaway"),
            "orders" => Report.ForOrders(Shop().PlanOrders(), Shop().Backtest(2)),
            "shelf row" => Report.ForItem(Shop().Plan().First()),
            "own" => new Report(Unbroken)
                .AddHeading(Unbroken)
                .AddText(Unbroken)
                .AddTable(new Table(Unbroken, "b").AddRow(Unbroken, 1e20))
                .AddChart(Chart.Orders(ShelfItems.TenOrThirty with { ShelfLife = 3 }, OrderRule.UpTo(40)))
                .AddChart(Chart.Lines(Unbroken, Unbroken, "y", new ChartLine(Unbroken, [0, 4e12], [1e-9, 3e-9]))),
            _ => ReplicationReport.Build(),
        };

    private static InventoryModel Wholesale() =>
        Items.Perishable with
        {
            Demand = Demand.Constant(4e9),
            OrderCost = 6e8,
            Shortage = new Shortage { BacklogCost = 0.3 },
            Carbon = new Carbon { Price = 0.1, PerOrder = 1e9 },
        };

    private static Catalogue Shop() =>
        Shops.Open(
            "sku,supplier,delivery_cost,demand,price,unit_cost,shelf_life,lead_time,pack_size,order_cost\n"
                + $"{Unbroken},{Unbroken},,,3,1,2,1,6,\nold,,,,3,1,2,1,,\nbad,,,,{Unbroken},1,2,1,,\nmilk,Dairy,20,90,2,1,5,1,,4\ncream,Dairy,,9,3,1,9,1,,4",
            Shops.Sales((Unbroken, _ => 12_000), ("old", day => 5 + (day % 3))),
            "sku,quantity,expires\nold,40,2026-12-21"
        );

    private async Task<List<string>> FaultsIn(string html)
    {
        string address = new Uri(scratch.Write("page.html", html)).AbsoluteUri;
        IPage page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = PhoneWidth, Height = 740 },
                Offline = true,
            }
        );
        var faults = new System.Collections.Concurrent.ConcurrentQueue<string>();
        page.Console += (_, message) => faults.Enqueue($"Console: {message.Text}");
        page.PageError += (_, error) => faults.Enqueue($"Error: {error}");
        page.Request += (_, request) => faults.Enqueue($"Request: {request.Url}");

        await page.GotoAsync(address);
        (await page.Locator("h1").IsVisibleAsync()).Should().BeTrue();
        string[] overflow = await page.EvaluateAsync<string[]>(FindOverflow);
        return [.. faults.Where(fault => fault != $"Request: {address}"), .. overflow.Select(element => $"Overflow: {element}")];
    }
}
