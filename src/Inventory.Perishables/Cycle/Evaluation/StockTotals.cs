namespace Inventory.Perishables.Evaluation;

/// <summary>The totals from the start of a cycle to its stock-out.</summary>
/// <param name="Received">The units delivered or made for stock.</param>
/// <param name="Peak">The most on hand.</param>
/// <param name="SwitchTime">When production stops, or a rented store is empty; otherwise 0.</param>
/// <param name="Sold">The units sold.</param>
/// <param name="Held">∫ h·I dt, discounted.</param>
/// <param name="Area">∫ I dt.</param>
/// <param name="Overreach">
/// Positive if the stock cannot last until the stock-out time, nor until any later one: the share by which it falls short. It passes
/// through 0 without a jump, so that a search can find where.
/// </param>
internal readonly record struct StockTotals(
    double Received,
    double Peak,
    double SwitchTime,
    double Sold,
    double Held,
    double Area,
    double Overreach
)
{
    /// <summary>The stock-out time, if there is a <see cref="Leftover"/>.</summary>
    public double Time { get; init; }

    public double Leftover { get; init; }

    /// <summary>For a line with a leftover, the share of that which it has not built up by the stock-out time.</summary>
    public double Unbuilt { get; init; }

    public Timed Timed { get; init; }

    /// <summary>What a rented store adds to the holding cost, as a multiple of the unit cost, beyond what the own store would.</summary>
    public double RentedCapital { get; init; }

    public double Spoiled => Received - (Sold + Leftover);

    public bool IsFinite => Math.Abs(Received + Sold + Held + Area) < Flow.Largest;
}
