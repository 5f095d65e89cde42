using System.Diagnostics.CodeAnalysis;
using System.Text;
using Inventory.Perishables.Files;

namespace Inventory.Perishables.Reports;

/// <summary>An HTML page of text, tables and charts. It is one file that fetches nothing, and all text given to it stays text.</summary>
public sealed class Report
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, Arial, sans-serif; color: #1b1b1b; background: #fff; max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
        h1, h2 { line-height: 1.2; overflow-wrap: anywhere; } h2 { margin-top: 2.2rem; border-bottom: 1px solid #bbb; padding-bottom: .3rem; }
        p { max-width: 48rem; overflow-wrap: anywhere; }
        .table { overflow-x: auto; margin: 1rem 0; } table { border-collapse: collapse; font-size: 14px; }
        th, td { padding: .25rem .6rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; } th { border-bottom: 2px solid #777; vertical-align: bottom; }
        .n { text-align: right; font-variant-numeric: tabular-nums; } td.n { white-space: nowrap; }
        figure { display: inline-block; width: 35rem; max-width: 100%; margin: .5rem 0; break-inside: avoid; } svg { width: 100%; height: auto; }
        """;

    private readonly string title;
    private readonly StringBuilder body = new();

    /// <summary>An empty page.</summary>
    /// <param name="title">Its title and first heading.</param>
    public Report(string title) => this.title = Markup.Html(Guard.NotNull(title));

    internal bool NeedsHtmlName { get; init; }

    internal string ExtraStyle { get; init; } = string.Empty;

    /// <summary>
    /// A whole report on one item: the recommendation in plain words, the reorder point at some lead times, the ledger, the binding limits,
    /// charts and sensitivity. Without a plan, it gives the verdict.
    /// </summary>
    /// <param name="solution">The item's solution.</param>
    /// <param name="title">The item's name.</param>
    /// <param name="timeUnit">The model's unit of time in the singular, such as "day".</param>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload has no optional parameter, so no call is ambiguous.")]
    public static Report For(Solution solution, string title, string? timeUnit = null) =>
        new ItemReport(Guard.NotNull(solution), new Labels(timeUnit)).Build(new Report(title));

    /// <summary>A whole report on one item, with the reorder point for its lead time.</summary>
    /// <param name="solution">The item's solution.</param>
    /// <param name="title">The item's name.</param>
    /// <param name="timeUnit">The model's unit of time in the singular, such as "day".</param>
    /// <param name="leadTime">The time from placing an order to its arrival.</param>
    public static Report For(Solution solution, string title, string? timeUnit, double leadTime) =>
        new ItemReport(Guard.NotNull(solution), new Labels(timeUnit)) { LeadTime = Guard.NonNegative(leadTime) }.Build(new Report(title));

    /// <summary>
    /// A whole report on one row of a catalogue, in days: its cycle with the reorder point for its lead time, or else today's order with
    /// its sales and stock.
    /// </summary>
    /// <param name="item">The row's plan.</param>
    public static Report ForItem(IO.ItemPlan item)
    {
        if (Guard.NotNull(item).Cycle is null)
        {
            return OrderReport.ForRow(item);
        }

        return new ItemReport(item.Solution, new Labels("day"))
        {
            LeadTime = item.Item.LeadTime,
            RowMessage = item.Message,
            IsInGroup = item.Multiple is not null,
        }.Build(new Report(ItemCard.Name(item)));
    }

    /// <summary>
    /// A whole report on a catalogue: today's order list, what needs attention, and each item's sales, forecast and stock by age.
    /// </summary>
    /// <param name="orders">The plans, from <see cref="IO.Catalogue.PlanOrders"/>.</param>
    /// <param name="backtest">A backtest to show with them.</param>
    public static Report ForOrders(IO.OrderList orders, IO.Backtest? backtest = null) =>
        new OrderReport(Guard.NotNull(orders), backtest).Build();

    /// <summary>Starts a section, and returns this report.</summary>
    /// <param name="text">The heading.</param>
    public Report AddHeading(string text) => Append($"<h2>{Markup.Html(Guard.NotNull(text))}</h2>");

    /// <summary>Adds a paragraph, and returns this report.</summary>
    /// <param name="text">Plain text.</param>
    public Report AddText(string text) => Append($"<p>{Markup.Html(Guard.NotNull(text))}</p>");

    /// <summary>Adds a table as it now stands, and returns this report.</summary>
    /// <param name="table">The table.</param>
    public Report AddTable(Table table) => Append(Guard.NotNull(table).ToHtml());

    /// <summary>Adds a chart, and returns this report.</summary>
    /// <param name="chart">The chart.</param>
    public Report AddChart(Chart chart) => Append($"<figure>{Guard.NotNull(chart).ToSvg()}</figure>");

    /// <summary>The whole page.</summary>
    public string ToHtml() =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title>
            <style>
            {Style}{ExtraStyle}
            </style>
            </head>
            <body>
            <h1>{title}</h1>
            {body}</body>
            </html>

            """;

    /// <summary>Writes the page to a file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="path">The file. For a report on orders it must end in .html, so that it cannot replace the shop's own files.</param>
    public void Save(string path)
    {
        if (NeedsHtmlName)
        {
            WholeFile.Extension(path, ".html", ".htm");
            WholeFile.Extension(WholeFile.Resolve(path), ".html", ".htm");
        }

        WholeFile.Write(path, ToHtml());
    }

    internal Report Append(string html)
    {
        body.Append(html).Append('\n');
        return this;
    }
}
