using System.Text;
using Inventory.Perishables.IO;
using static Inventory.Perishables.Reports.Html;

namespace Inventory.Perishables.Reports;

/// <summary>The page for a whole catalogue: the order list, what needs attention, any backtest, and then each item.</summary>
internal sealed class OrderReport(OrderList orders, Backtest? backtest)
{
    /// <summary>Cards off the screen are not laid out until they are needed, which keeps thousands of them quick.</summary>
    private const string Style = """
        nav { display: flex; flex-wrap: wrap; gap: .5rem; } nav a { border: 1px solid #bbb; border-radius: .3rem; padding: .4rem .8rem; text-decoration: none; color: inherit; }
        nav b { display: block; font-size: 1.4rem; line-height: 1.2; } nav .urgent { border-color: #b3401c; color: #9c3414; }
        a { color: #17527f; } td { overflow-wrap: break-word; max-width: 46rem; } td a, li, .card h3 { overflow-wrap: anywhere; } td:first-child { min-width: 9rem; } h3 { margin: 1.4rem 0 .3rem; }
        tfoot td { font-weight: 600; border-top: 2px solid #777; } thead th { position: sticky; top: 0; background: #fff; }
        .names { max-width: none; font-size: 14px; } .key { font-size: 14px; color: #444; }
        .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr)); gap: 0 2rem; }
        .card { border-top: 1px solid #bbb; padding: .5rem 0 1rem; font-size: 14px; break-inside: avoid; content-visibility: auto; contain-intrinsic-size: auto 24rem; }
        .card:target { background: #fff8e1; } .card h3 { margin: 0; font-size: 16px; } .card h3 span { float: right; margin-left: 1rem; }
        .card p { margin: .3rem 0; } .card .table { margin: .3rem 0; } .card table { font-size: 13px; } .card td, .card th { padding: .05rem .6rem .05rem 0; min-width: 0; position: static; } .card th { border-bottom-width: 1px; }
        .alert { color: #9c3414; } .bar { display: inline-block; height: .7em; border-left: 0 solid #6f8fa8; } .bar.due { border-color: #c5d3de; }
        svg text { font-size: 11px; fill: #444; } svg path { fill: none; stroke-width: 6; } .sold { stroke: #6f8fa8; } .out { stroke: #9c3414; } .shut { stroke: #999; }
        .wide { stroke: #f6dfb4; } .narrow { stroke: #e6ac48; } svg .mean { stroke: #1b1b1b; stroke-width: 2; } svg .axis { stroke: #bbb; stroke-width: 1; }
        @page { margin: 14mm; }
        @media print { body { font-size: 11px; margin: 0; } table, .names, .key, .card, .card table { font-size: 10px; } .card h3 { font-size: 12px; } a { color: inherit; text-decoration: none; }
          h2, h3 { break-after: avoid; } tr { break-inside: avoid; } tfoot { display: table-row-group; } .table { overflow: visible; } thead th { position: static; } #items { break-before: page; }
          .cards { display: block; } .card { content-visibility: visible; display: inline-block; vertical-align: top; width: 48%; margin-right: 2%; } }
        """;

    private static readonly (AlertKind Kind, string Title, bool IsUrgent)[] Matters =
    [
        (AlertKind.NoPlan, "No plan", true),
        (AlertKind.Expiring, "Stock about to expire", true),
        (AlertKind.StockOut, "Likely stock-outs", true),
        (AlertKind.DoesNotPay, "Items that do not pay", true),
        (AlertKind.Doubt, "Doubtful records", false),
        (AlertKind.StoppedSelling, "Stopped selling", false),
    ];

    private readonly ILookup<AlertKind, ItemPlan> needing = orders
        .Items.SelectMany(item => item.Alerts.Select(alert => alert.Kind).Distinct().Select(kind => (kind, item)))
        .ToLookup(pair => pair.kind, pair => pair.item);

    public Report Build()
    {
        var page = new StringBuilder(Contents());
        page.Append(Heading("orders", "Order list")).Append(OrderTable());
        page.Append(Heading("attention", "Needs attention")).Append(Attention());
        if (backtest is not null)
        {
            page.Append(Heading("backtest", "Backtest")).Append(BacktestTable(backtest));
        }

        page.Append(Heading("items", "Items")).Append("<p class=\"key\">").Append(SalesChart.Key).Append("</p>\n<div class=\"cards\">\n");
        foreach (ItemPlan item in orders.Items)
        {
            page.Append(ItemCard.Of(item, orders.Today));
        }

        return new Report($"Orders for {orders.Today.DayOfWeek} {Date(orders.Today)}") { ExtraStyle = Style }.Append(
            page.Append("</div>").ToString()
        );
    }

    private static string Heading(string id, string text) => $"<h2 id=\"{id}\">{text}</h2>\n";

    private static string Link(ItemPlan item) => $"<a href=\"#row{item.Item.Row}\">{ItemCard.Name(item)}</a>";

    private static string Tile(string id, int count, string text, bool isUrgent = false) =>
        $"<a href=\"#{id}\"{(isUrgent ? " class=\"urgent\"" : string.Empty)}><b>{Quantity(count)}</b>{text}</a>";

    private static double CostOf(ItemPlan item) => item.Shelf!.UnitCost[0].LineFor(item.OrderToday!.Value).CostOf(item.OrderToday.Value);

    private static string BacktestTable(Backtest backtest)
    {
        static string[] Figures(BacktestScore score) => [Money(score.Profit), Percent(score.WasteShare), Percent(score.FillRate)];
        string[] Row(string name, BacktestScore ours, BacktestScore plain, bool plainWins) =>
            [name, .. Figures(ours), .. Figures(plain), plainWins ? "plain rule wins" : string.Empty];

        return Paragraph(backtest.Message)
            + Paragraph(
                "The plain rule orders up to the same weekdays' average of the last eight weeks, plus safety stock. Recorded sales stand in for demand."
            )
            + Table(
                ["Item", "#Profit", "#Waste", "#Fill rate", "#Plain: profit", "#Plain: waste", "#Plain: fill rate", string.Empty],
                backtest.Items.Select(item => Row(Markup.Html(item.Sku), item.Recommended, item.Plain, item.PlainWins)),
                Row("Total", backtest.Recommended, backtest.Plain, backtest.PlainWins)
            )
            + (
                backtest.LeftOut.Count > 0
                    ? $"<details><summary>Not replayed: {Words.Count(backtest.LeftOut.Count, "item")}</summary>{List(backtest.LeftOut)}</details>\n"
                    : string.Empty
            );
    }

    private string Contents()
    {
        IEnumerable<string> tiles =
        [
            Tile("orders", orders.ToOrder.Count(), "To order"),
            .. Matters
                .Where(matter => needing.Contains(matter.Kind))
                .Select(matter => Tile($"{matter.Kind}", needing[matter.Kind].Count(), matter.Title, matter.IsUrgent)),
            .. orders.Warnings.Count > 0 ? [Tile("files", orders.Warnings.Count, "Notes on the files")] : Array.Empty<string>(),
            .. backtest is not null ? [Tile("backtest", backtest.Items.Count, "Backtested")] : Array.Empty<string>(),
            Tile("items", orders.Items.Count, "Items"),
        ];
        return $"<nav>{string.Concat(tiles)}</nav>\n";
    }

    private string OrderTable()
    {
        static string[] Row(ItemPlan item) =>
            [
                Link(item),
                $"<b>{Quantity(item.OrderToday)}</b>",
                Quantity(item.Packs),
                Day(item.Arrives!.Value),
                Quantity(item.Stock!.Lots.Sum(lot => lot.Quantity)),
                Quantity(item.Stock.OnOrder.Sum(delivery => delivery.Quantity)),
                Estimate(item.DemandToday!.Value),
                Money(CostOf(item)),
            ];

        string[] headings = ["Item", "#Order", "#Packs", "#Arrives", "#On hand", "#On order", "#Demand today", "#Cost"];
        string today = orders.ToOrder.Any()
            ? Table(
                headings,
                orders.ToOrder.Select(Row),
                ["Total", .. Enumerable.Repeat(string.Empty, headings.Length - 2), Money(orders.ToOrder.Sum(CostOf))]
            )
            : Paragraph("There is no order for today.");
        ItemPlan[] cycles = [.. orders.Items.Where(item => item is { Method: PlanMethod.Cycle, Solution.HasPlan: true })];
        return cycles.Length == 0
            ? today
            : $"{today}<h3>Steady cycles</h3>\n"
                + Table(
                    ["Item", "#Order", "#Every (days)", "#Reorder point"],
                    cycles.Select(item =>
                        new[]
                        {
                            Link(item),
                            Quantity(item.Solution.Plan.OrderQuantity),
                            Quantity(item.Solution.Plan.CycleLength),
                            Quantity(item.ReorderPoint),
                        }
                    )
                );
    }

    private string Attention()
    {
        var html = new StringBuilder();
        foreach ((AlertKind kind, string title, _) in Matters.Where(matter => needing.Contains(matter.Kind)))
        {
            string[] Row(ItemPlan item) => [Link(item), Markup.Html(string.Join(' ', item.Alerts.Where(alert => alert.Kind == kind)))];
            html.Append("<h3 id=\"").Append(kind).Append("\">").Append(title).Append("</h3>\n");
            html.Append(
                kind == AlertKind.StoppedSelling
                    ? $"<p class=\"names\">{string.Join(", ", needing[kind].Select(Link))}</p>\n"
                    : Table(["Item", "Why"], needing[kind].Select(Row))
            );
        }

        if (orders.Warnings.Count > 0)
        {
            html.Append("<h3 id=\"files\">Notes on the files</h3>\n").Append(List(orders.Warnings));
        }

        return html.Length > 0 ? html.ToString() : Paragraph("Nothing does.");
    }
}
