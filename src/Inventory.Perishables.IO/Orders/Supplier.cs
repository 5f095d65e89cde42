namespace Inventory.Perishables.IO;

/// <summary>A supplier that charges for each delivery, so that its cycle rows are planned together.</summary>
/// <param name="Name">Its name, as its first row with a delivery cost spells it.</param>
/// <param name="DeliveryCost">The cost of one delivery.</param>
/// <param name="Doubt">What to tell its rows if they disagree on that cost.</param>
internal sealed record Supplier(string Name, double DeliveryCost, string? Doubt)
{
    /// <summary>Spellings that differ only in case are one supplier.</summary>
    public static StringComparer SameName => StringComparer.OrdinalIgnoreCase;

    /// <summary>The suppliers that have a delivery cost above 0 in any of their rows, by name.</summary>
    public static Dictionary<string, Supplier> In(IEnumerable<RowValues> rows) =>
        rows.Where(row => row.Supplier is not null)
            .Select(row => (Name: row.Supplier, row.Row, Cost: CostIn(row)))
            .Where(each => each.Cost is not null)
            .GroupBy(each => each.Name!, each => (each.Row, Cost: each.Cost!.Value), SameName)
            .Select(Of)
            .Where(supplier => supplier.DeliveryCost > 0)
            .ToDictionary(supplier => supplier.Name, SameName);

    private static Supplier Of(IGrouping<string, (int Row, double Cost)> costs)
    {
        ((int lowRow, double lowest), (int highRow, double highest)) = (costs.MinBy(each => each.Cost), costs.MaxBy(each => each.Cost));
        string doubt =
            $"The supplier's delivery_cost is {Words.Exact(lowest)} in row {lowRow} but {Words.Exact(highest)} in row {highRow}, so the highest is used.";
        return new Supplier(costs.Key, highest, lowest < highest ? doubt : null);
    }

    private static double? CostIn(RowValues row)
    {
        try
        {
            row.RequireShape();
            return row[Column.DeliveryCost];
        }
        catch (InvalidDataException)
        {
            // The row reports this itself, when it is read.
            return null;
        }
    }
}
