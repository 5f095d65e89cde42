namespace Inventory.Perishables.IO;

/// <summary>The part of an <see cref="OrderList"/> that goes to one supplier, with its totals.</summary>
public sealed class SupplierOrders
{
    private readonly Deliveries? deliveries;

    internal SupplierOrders(string? name, IReadOnlyList<ItemPlan> items) =>
        (Name, Plans, deliveries) = (name, items, items.Select(item => item.Deliveries).FirstOrDefault(each => each is not null));

    /// <summary>The supplier, or null for the rows that name none.</summary>
    public string? Name { get; }

    /// <summary>Its rows, in the catalogue's order.</summary>
    public IReadOnlyList<ItemPlan> Plans { get; }

    /// <summary>The items of which something is ordered today.</summary>
    public IEnumerable<ItemPlan> ToOrder => Plans.Where(item => item.OrderToday > 0);

    /// <summary>What the goods of today's orders cost.</summary>
    public double CostToday => Plans.Sum(item => item.CostToday ?? 0);

    /// <summary>What its steady cycles cost a day, with their shared deliveries.</summary>
    public double CycleCostRate =>
        Plans.Sum(item => item.Cycle?.CostRate ?? 0) + (deliveries?.Supplier.DeliveryCost / GroupPlan?.BasePeriod ?? 0);

    /// <summary>The plan of its cycle rows together, or null if they share no delivery cost.</summary>
    public GroupPlan? GroupPlan => deliveries?.Plan;

    /// <summary>The verdict on those rows together, with which each of their messages starts; or null.</summary>
    public string? Message => deliveries?.Verdict;

    /// <summary>The totals, and which items come on which delivery.</summary>
    public override string ToString()
    {
        (int ordered, int cycles) = (ToOrder.Count(), Plans.Count(item => item.Cycle is not null));
        string?[] sentences =
        [
            ordered > 0 ? $"Today's order has {Words.Count(ordered, "item")} and costs {Figures.Money(CostToday)}." : null,
            ordered == 0 && Plans.Any(item => item.OrderToday is not null) ? "No item that is planned day by day is ordered today." : null,
            cycles > 0
                ? $"The steady cycles cost {Figures.Money(CycleCostRate)} a day{(GroupPlan is null ? null : ", deliveries included")}."
                : null,
            GroupPlan is { } plan ? $"Deliveries bring {plan.Rhythm}." : null,
        ];
        return $"{Name ?? "No supplier"}: {(sentences.Any(sentence => sentence is not null) ? string.Join(' ', sentences.OfType<string>()) : "No item has a plan.")}";
    }
}
