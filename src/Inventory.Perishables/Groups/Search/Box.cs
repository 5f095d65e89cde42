using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>The ranges to which the group's search holds one item, on top of its own limits.</summary>
internal sealed record Box(Interval Cycle, Interval Quantity, Interval Peak, double MostPurchase = double.PositiveInfinity)
{
    public static Box Any { get; } = new(Interval.Free, Interval.Free, Interval.Free);

    public Box Under(Load cap) => this with { Peak = Peak.Within(0, cap.Peak), MostPurchase = Math.Min(MostPurchase, cap.Purchase) };
}
