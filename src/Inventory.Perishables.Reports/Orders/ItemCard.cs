using Inventory.Perishables.IO;
using static Inventory.Perishables.Reports.Html;

namespace Inventory.Perishables.Reports;

/// <summary>One item in the order report: its order, its sales and forecast, its stock by age, and the reasons.</summary>
internal static class ItemCard
{
    /// <summary>The length of the longest bar of stock, in ems.</summary>
    private const double LongestBar = 8;

    public static string Link(ItemPlan item) => $"<a href=\"#row{item.Item.Row}\">{Markup.Html(Name(item))}</a>";

    public static string Name(ItemPlan item) =>
        item.Item.Sku.Length > 0 ? $"{item.Item.Sku} {item.Item.Description}".TrimEnd() : $"Row {item.Item.Row}";

    public static string Of(ItemPlan item)
    {
        string order = item.OrderToday switch
        {
            > 0 => $"<span>Order {Quantity(item.OrderToday)}</span>",
            0 => "<span>No order</span>",
            _ => string.Empty,
        };
        string alerts = string.Join(' ', item.Alerts.Where(alert => !item.Message.Contains(alert.Message, StringComparison.Ordinal)));
        return $"<section class=\"card\" id=\"row{item.Item.Row}\"><h3>{order}{Markup.Html(Name(item))}</h3>\n"
            + SalesChart.Of(item)
            + StockByAge(item)
            + (alerts.Length > 0 ? $"<p class=\"alert\">{Markup.Html(alerts)}</p>\n" : string.Empty)
            + Paragraph(Reasons(item))
            + "</section>\n";
    }

    private static string Reasons(ItemPlan item)
    {
        if (item.Recommendation is { HasOrder: true, LongRun: { MeanCycleLength: not null } run })
        {
            string money = item.Shelf!.Price > 0 ? $"profit {Money(run.ProfitRate)}" : $"cost {Money(run.CostRate)}";
            return $"{item.Message} In the long run: {money} a day, fill rate {Percent(run.FillRate)}, waste {Percent(run.WasteShare)}.";
        }

        return item.Cycle is { } cycle ? $"{cycle.InWords(PlainWording.InDays)} {item.Message}" : item.Message;
    }

    private static string StockByAge(ItemPlan item)
    {
        if (item is not { Stock: { } stock, Shelf: { } shelf })
        {
            return string.Empty;
        }

        (string What, double Quantity, int Age, string Bar)[] lots =
        [
            .. from lot in stock.Lots
            group lot.Quantity by lot.Age into alike
            orderby alike.Key descending
            select (alike.Key == 0 ? "Fresh" : $"{Words.Count(alike.Key, "day")} old", alike.Sum(), alike.Key, "bar"),
            .. from delivery in stock.OnOrder
            group delivery.Quantity by delivery.DueIn into alike
            orderby alike.Key
            select ($"Due {Day(item.Today.AddDays(alike.Key))}", alike.Sum(), -alike.Key, "bar due"),
        ];
        double largest = lots.Select(lot => lot.Quantity).DefaultIfEmpty().Max();
        string[] Row((string What, double Quantity, int Age, string Bar) lot) =>
            [
                lot.What,
                Quantity(lot.Quantity),
                FormattableString.Invariant(
                    $"<i class=\"{lot.Bar}\" style=\"border-left-width:{LongestBar * lot.Quantity / largest:0.#}em\"></i>"
                ),
                shelf.ShelfLife is { } life ? Day(item.Today.AddDays(life - 1 - lot.Age)) : string.Empty,
            ];
        return largest > 0
            ? Table(["Stock by age", "#Units", string.Empty, shelf.ShelfLife is null ? string.Empty : "Last day"], lots.Select(Row))
            : Paragraph("No stock.");
    }
}
