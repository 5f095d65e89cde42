namespace Inventory.Perishables.IO;

/// <summary>The plans of a whole catalogue for one morning, held in memory.</summary>
public sealed class OrderList
{
    private readonly Source[] inputs;

    internal OrderList(IEnumerable<ItemPlan> plans, DateOnly today, IReadOnlyList<string> warnings, Source[] inputs) =>
        (Plans, Today, Warnings, this.inputs) = ([.. Summary.Counting(plans, plan => plan.Status)], today, warnings, inputs);

    /// <summary>The day on which the orders go out.</summary>
    public DateOnly Today { get; }

    /// <summary>A plan for each row of the catalogue, in order.</summary>
    public IReadOnlyList<ItemPlan> Plans { get; }

    /// <summary>The items of which something is ordered today.</summary>
    public IEnumerable<ItemPlan> ToOrder => Plans.Where(item => item.OrderToday > 0);

    /// <summary>
    /// The items by supplier, in order of first appearance, and last any that name none. It is empty if no row names one.
    /// </summary>
    public IReadOnlyList<SupplierOrders> Suppliers =>
        field ??= Plans.Any(item => item.Item.Supplier is not null)
            ?
            [
                .. Plans
                    .GroupBy(item => item.Item.Supplier, Supplier.SameName)
                    .OrderBy(rows => rows.Key is null)
                    .Select(rows => new SupplierOrders(rows.Key, [.. rows])),
            ]
            : [];

    /// <summary>What in the catalogue, the sales or the stock was ignored or guessed.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>How many items have each status.</summary>
    public RunSummary Summary { get; } = new();

    /// <summary>Writes the plans to a file, which replaces any earlier one only once it is complete.</summary>
    /// <param name="path">A .csv or .xlsx file. It must not be one of the inputs.</param>
    public void Save(string path)
    {
        SheetFormat format = SheetWriter.FormatOf(path);
        Source.WriteElsewhere(inputs, path, output => PlanTable.Write(output, format, Plans));
    }

    /// <summary>The date, and how many items are ordered.</summary>
    public override string ToString() => $"{Today.DayOfWeek} {Today.Iso()}: order {ToOrder.Count()} of {Words.Count(Plans.Count, "item")}.";
}
