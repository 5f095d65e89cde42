namespace Inventory.Perishables;

/// <summary>What a plan must respect. Everything is free unless set, and every limit is inclusive to 1e-9 of its value.</summary>
public sealed record Limits
{
    /// <summary>No limits at all.</summary>
    public static Limits None { get; } = new();

    /// <summary>p, in money per unit. The cost objective does not choose a price, so fix it there if demand depends on it.</summary>
    public Bounds Price
    {
        get;
        init => field = Checked(value, nameof(Price), mayBeZero: true);
    }

    /// <summary>T, the time between orders.</summary>
    public Bounds CycleLength
    {
        get;
        init => field = Checked(value, nameof(CycleLength), mayBeZero: false);
    }

    /// <summary>t₁, the time at which the stock runs out.</summary>
    public Bounds StockoutTime
    {
        get;
        init => field = Checked(value, nameof(StockoutTime), mayBeZero: true);
    }

    /// <summary>Q, the units ordered or made in each cycle.</summary>
    public Bounds OrderQuantity
    {
        get;
        init => field = Checked(value, nameof(OrderQuantity), mayBeZero: false);
    }

    /// <summary>S, the most units on hand. Its upper bound is the storage space.</summary>
    public Bounds PeakStock
    {
        get;
        init => field = Checked(value, nameof(PeakStock), mayBeZero: true);
    }

    /// <summary>The units left at the stock-out time. It is a decision only if the model has a <see cref="Clearance"/>.</summary>
    public Bounds Leftover
    {
        get;
        init => field = Checked(value, nameof(Leftover), mayBeZero: true);
    }

    /// <summary>
    /// The money per unit time that slows the decay. It is a decision only if the model has a <see cref="Preservation"/>.
    /// </summary>
    public Bounds PreservationSpend
    {
        get;
        init => field = Checked(value, nameof(PreservationSpend), mayBeZero: true);
    }

    /// <summary>The time by which all stock must be sold: the latest stock-out time.</summary>
    public double? ShelfLife
    {
        get;
        init => field = Guard.Positive(value, nameof(ShelfLife));
    }

    /// <summary>The units in a case. The order quantity is a whole multiple of this.</summary>
    public double? PackSize
    {
        get;
        init => field = Guard.Positive(value, nameof(PackSize));
    }

    /// <summary>The time between delivery days. The cycle length is a whole multiple of this.</summary>
    public double? CycleStep
    {
        get;
        init => field = Guard.Positive(value, nameof(CycleStep));
    }

    /// <summary>The least share of demand to serve off the shelf, from 0 to 1.</summary>
    public double? MinFillRate
    {
        get;
        init => field = value is { } share ? Guard.Share(share, nameof(MinFillRate)) : null;
    }

    /// <summary>The limits that are set.</summary>
    public override string ToString() =>
        Words.List(Limit.In(this).Select(limit => limit.ToString())) is { Length: > 0 } text ? text : "no limits";

    /// <summary>The shelf life, or the life of a deterioration if that is shorter.</summary>
    internal double LongestKept(double life) => Math.Min(life, ShelfLife ?? double.PositiveInfinity);

    private static Bounds Checked(Bounds bounds, string name, bool mayBeZero)
    {
        _ = mayBeZero ? Guard.NonNegative(bounds.Max, name) : Guard.Positive(bounds.Max, name);
        Guard.NonNegative(bounds.Min, name);
        return bounds;
    }
}
