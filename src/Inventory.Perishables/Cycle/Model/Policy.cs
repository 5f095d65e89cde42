namespace Inventory.Perishables;

/// <summary>
/// The decisions of one cycle: how long it is, when the stock runs out, the selling price, and any that a further term adds.
/// </summary>
public sealed record Policy
{
    private readonly double? stockoutTime;

    /// <summary>A policy.</summary>
    /// <param name="cycleLength">T, the time between orders.</param>
    /// <param name="stockoutTime">t₁, the time at which the stock runs out. By default it lasts the whole cycle.</param>
    /// <param name="price">p, in money per unit. It is 0 by default, and must be given if demand depends on it.</param>
    public Policy(double cycleLength, double? stockoutTime = null, double? price = null)
    {
        CycleLength = Guard.Positive(cycleLength);
        GivenPrice = Guard.NonNegative(price);
        if (Guard.NonNegative(stockoutTime) > cycleLength)
        {
            throw Guard.Refuse(nameof(stockoutTime), stockoutTime.GetValueOrDefault(), $"at most cycleLength, {Words.Exact(cycleLength)}");
        }

        this.stockoutTime = stockoutTime < cycleLength ? stockoutTime : null;
    }

    /// <summary>T, the time between orders.</summary>
    public double CycleLength { get; }

    /// <summary>t₁, the time at which the stock runs out. Without a shortage it equals T.</summary>
    public double StockoutTime => stockoutTime ?? CycleLength;

    /// <summary>p, the selling price, in money per unit.</summary>
    public double Price => GivenPrice ?? 0;

    /// <summary>The units still on hand at the stock-out time, which are then cleared. It needs a <see cref="Clearance"/>.</summary>
    public double Leftover
    {
        get;
        init => field = Guard.NonNegative(value, nameof(Leftover));
    }

    /// <summary>The money per unit time that is spent to slow the decay. It needs a <see cref="Preservation"/>.</summary>
    public double PreservationSpend
    {
        get;
        init => field = Guard.NonNegative(value, nameof(PreservationSpend));
    }

    internal double? GivenPrice { get; }

    /// <summary>The decisions in words.</summary>
    public override string ToString() =>
        $"cycle {Words.Number(CycleLength)}"
        + (stockoutTime is { } time ? $", stock-out at {Words.Number(time)}" : string.Empty)
        + (Price > 0 ? $", price {Words.Number(Price)}" : string.Empty)
        + (Leftover > 0 ? $", leftover {Words.Number(Leftover)}" : string.Empty)
        + (PreservationSpend > 0 ? $", preservation spend {Words.Number(PreservationSpend)}" : string.Empty);

    /// <summary>Some times, with the decisions at which a model was compiled and priced.</summary>
    internal static Policy At(Evaluation.PricedModel priced, double cycleLength, double? stockoutTime) =>
        new(cycleLength, stockoutTime, priced.Price)
        {
            Leftover = priced.Model.Leftover,
            PreservationSpend = priced.Model.PreservationSpend,
        };

    /// <summary>Other times and another price, with the same further decisions.</summary>
    internal Policy Moved(double cycleLength, double? stockoutTime, double? price) =>
        new(cycleLength, stockoutTime, price) { Leftover = Leftover, PreservationSpend = PreservationSpend };
}
