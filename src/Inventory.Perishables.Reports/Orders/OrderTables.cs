using Inventory.Perishables.IO;
using static Inventory.Perishables.Reports.Html;

namespace Inventory.Perishables.Reports;

/// <summary>The order list of the report: today's orders and the steady cycles, by supplier if the catalogue names any.</summary>
internal static class OrderTables
{
    public static string Of(OrderList orders)
    {
        string none = orders.ToOrder.Any() ? string.Empty : Paragraph("There is no order for today.");
        if (orders.Suppliers.Count == 0)
        {
            string cycles = Cycles(orders.Plans, orders.Plans.Sum(item => item.Cycle?.CostRate ?? 0), null);
            return none + Today(orders.ToOrder) + (cycles.Length > 0 ? $"<h3>Steady cycles</h3>\n{cycles}" : string.Empty);
        }

        return none + Totals(orders.Suppliers) + string.Concat(orders.Suppliers.Select(Section));
    }

    private static string Name(SupplierOrders supplier) => Markup.Html(supplier.Name ?? "No supplier");

    private static string Totals(IReadOnlyList<SupplierOrders> suppliers)
    {
        static string[] Row(string name, IEnumerable<SupplierOrders> some) =>
            [
                name,
                Quantity(some.Sum(each => each.ToOrder.Count())),
                Money(some.Sum(each => each.CostToday)),
                Money(some.Sum(each => each.CycleCostRate)),
            ];

        return Table(
            ["Supplier", "#Items today", "#Cost today", "#Steady cycles, a day"],
            suppliers.Select((supplier, i) => Row($"<a href=\"#supplier{i}\">{Name(supplier)}</a>", [supplier])),
            Row("Total", suppliers)
        );
    }

    private static string Section(SupplierOrders supplier, int index)
    {
        string tables = Today(supplier.ToOrder) + Cycles(supplier.Plans, supplier.CycleCostRate, supplier.GroupPlan);
        return $"<h3 id=\"supplier{index}\">{Name(supplier)}</h3>\n"
            + (
                tables.Length > 0
                    ? tables
                    : Paragraph(supplier.Plans.Any(item => item.OrderToday is not null) ? "Nothing to order." : "No item has a plan.")
            )
            + (supplier.Message is { } message ? Paragraph(message) : string.Empty);
    }

    private static string Today(IEnumerable<ItemPlan> toOrder)
    {
        static string[] Row(ItemPlan item) =>
            [
                ItemCard.Link(item),
                $"<b>{Quantity(item.OrderToday)}</b>",
                Quantity(item.Packs),
                Day(item.Arrives!.Value),
                Quantity(item.Stock!.OnHand),
                Quantity(item.Stock.Awaited),
                Estimate(item.DemandToday!.Value),
                Money(item.CostToday!.Value),
            ];

        string[] headings = ["Item", "#Order", "#Packs", "#Arrives", "#On hand", "#On order", "#Demand today", "#Cost"];
        return toOrder.Any()
            ? Table(headings, toOrder.Select(Row), Total(headings, toOrder.Sum(item => item.CostToday!.Value)))
            : string.Empty;
    }

    private static string Cycles(IEnumerable<ItemPlan> items, double costRate, GroupPlan? group)
    {
        string[] Row(string name, string order, double every, string reorderPoint, string delivery, double cost) =>
            [name, order, Figures.Amount(every), reorderPoint, .. group is null ? [] : new[] { delivery }, Money(cost)];

        List<string[]> rows =
        [
            .. from item in items
            where item.Cycle is not null
            select Row(
                ItemCard.Link(item),
                Figures.Amount(item.Cycle!.OrderQuantity),
                item.Cycle!.CycleLength,
                item.ReorderPoint is { } point ? Figures.Amount(point) : string.Empty,
                Words.Every(item.Multiple ?? 1),
                item.Cycle!.CostRate
            ),
        ];
        if (group?.BasePeriod is { } period)
        {
            rows.Add(
                Row(
                    "Deliveries",
                    string.Empty,
                    period,
                    string.Empty,
                    string.Empty,
                    group.CostRate - group.Items.Sum(item => item.Plan.CostRate)
                )
            );
        }

        string[] headings =
        [
            "Item",
            "#Order",
            "#Every (days)",
            "#Reorder point",
            .. group is null ? [] : (string[])["Delivery"],
            "#Cost a day",
        ];
        return rows.Count > 0 ? Table(headings, rows, Total(headings, costRate)) : string.Empty;
    }

    private static string[] Total(string[] headings, double money) =>
        ["Total", .. Enumerable.Repeat(string.Empty, headings.Length - 2), Money(money)];
}
