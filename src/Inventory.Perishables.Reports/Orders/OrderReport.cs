using System.Text;
using Inventory.Perishables.IO;
using static Inventory.Perishables.Reports.Html;

namespace Inventory.Perishables.Reports;

/// <summary>The page for a whole catalogue: the order list, what needs attention, any backtest, and then each item.</summary>
internal sealed class OrderReport(OrderList orders, Backtest? backtest)
{
    private static readonly (AlertKind Kind, string Title, bool IsUrgent)[] Matters =
    [
        (AlertKind.NoPlan, "No plan", true),
        (AlertKind.Expiring, "Expired or about to", true),
        (AlertKind.StockOut, "Likely to run out", true),
        (AlertKind.DoesNotPay, "Not paying", true),
        (AlertKind.Doubt, "In doubt", false),
        (AlertKind.StoppedSelling, "Stopped selling", false),
    ];

    private readonly ILookup<AlertKind, ItemPlan> needing = orders
        .Plans.SelectMany(item => item.Alerts.Select(alert => alert.Kind).Distinct().Select(kind => (kind, item)))
        .ToLookup(pair => pair.kind, pair => pair.item);

    public Report Build()
    {
        var page = new StringBuilder(Contents());
        page.Append(Heading("orders", "Order list")).Append(OrderTables.Of(orders));
        page.Append(Heading("attention", "Needs attention")).Append(Attention());
        if (backtest is not null)
        {
            page.Append(Heading("backtest", "Backtest")).Append(BacktestTable(backtest));
        }

        return WithCards($"Orders for {DayInFull(orders.Today)}", page.Append(Heading("items", "Items")), orders.Plans);
    }

    /// <summary>The page for one row that has no steady cycle to tell of.</summary>
    public static Report ForRow(ItemPlan item) => WithCards($"{ItemCard.Name(item)}, {DayInFull(item.Today)}", new StringBuilder(), [item]);

    private static Report WithCards(string title, StringBuilder page, IReadOnlyList<ItemPlan> items)
    {
        bool anyHasSales = items.Any(item => item.Item.Sales.Count > 0);
        if (anyHasSales || items.Any(item => item.Shelf is not null))
        {
            page.Append("<p class=\"key\">")
                .Append(anyHasSales ? SalesChart.KeyOfSales : null)
                .Append(SalesChart.KeyOfForecast)
                .Append("</p>\n");
        }

        page.Append("<div class=\"cards\">\n").AppendJoin(null, items.Select(ItemCard.Of)).Append("</div>");
        return new Report(title) { ExtraStyle = OrderStyle.Css, NeedsHtmlName = true }.Append(page.ToString());
    }

    private static string Heading(string id, string text) => $"<h2 id=\"{id}\">{text}</h2>\n";

    private static string Tile(string id, int count, string text, bool isUrgent = false) =>
        $"<a href=\"#{id}\"{(isUrgent ? " class=\"urgent\"" : string.Empty)}><b>{Quantity(count)}</b>{text}</a>";

    private static string BacktestTable(Backtest backtest)
    {
        static string[] Cells(BacktestScore score) => [Money(score.Profit), Percent(score.WasteShare), Percent(score.FillRate)];
        string[] Row(string name, BacktestScore ours, BacktestScore plain, bool plainWins) =>
            [name, .. Cells(ours), .. Cells(plain), plainWins ? "plain rule wins" : string.Empty];

        return Paragraph(backtest.Message)
            + Paragraph(
                "The plain rule orders up to the same weekdays' average of the last eight weeks, plus safety stock. "
                    + "Recorded sales stand in for demand."
            )
            + Table(
                ["Item", "#Profit", "#Waste", "#Fill rate", "#Plain: profit", "#Plain: waste", "#Plain: fill rate", string.Empty],
                backtest.Items.Select(item => Row(Markup.Html(item.Sku), item.Recommended, item.Plain, item.PlainWins)),
                Row("Total", backtest.Recommended, backtest.Plain, backtest.PlainWins)
            )
            + (
                backtest.LeftOut.Count > 0
                    ? "<details><summary>Not replayed: "
                        + $"{Words.Count(backtest.LeftOut.Count, "item")}</summary>{List(backtest.LeftOut)}</details>\n"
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
            .. orders.Warnings.Count > 0 ? [Tile("files", orders.Warnings.Count, "On the files")] : Array.Empty<string>(),
            .. backtest is not null ? [Tile("backtest", backtest.Items.Count, "Backtested")] : Array.Empty<string>(),
            Tile("items", orders.Plans.Count, "In all"),
        ];
        return $"<nav>{string.Concat(tiles)}</nav>\n";
    }

    private string Attention()
    {
        var html = new StringBuilder();
        foreach ((AlertKind kind, string title, _) in Matters.Where(matter => needing.Contains(matter.Kind)))
        {
            string[] Row(ItemPlan item) =>
                [ItemCard.Link(item), Markup.Html(string.Join(' ', item.Alerts.Where(alert => alert.Kind == kind)))];
            html.Append("<h3 id=\"").Append(kind).Append("\">").Append(title).Append("</h3>\n");
            html.Append(
                kind == AlertKind.StoppedSelling
                    ? $"<p class=\"names\">{string.Join(", ", needing[kind].Select(ItemCard.Link))}</p>\n"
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
