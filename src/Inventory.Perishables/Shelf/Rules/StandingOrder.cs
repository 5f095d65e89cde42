namespace Inventory.Perishables.Shelves;

/// <summary>The same quantity at steady intervals, whatever the stock. The interval need not be a whole number of periods.</summary>
internal sealed record StandingOrder(double Interval, double Quantity) : IOrderRule
{
    /// <summary>An order that falls due this close to the end of a period, as a share of the interval, belongs to the next.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Orders all that falls due from today until the next order day, so that no delivery is late.</summary>
    public double Order(ShelfState today)
    {
        int gap = Guard.NotNull(today).Shelf.GapAfter(today.Period);
        return Quantity * (DueBefore(today.Period + gap) - DueBefore(today.Period));
    }

    public override string ToString() => $"order {Words.Number(Quantity)} every {Words.Number(Interval)}";

    private double DueBefore(int period) => Math.Ceiling((period / Interval) - Rounding);
}
