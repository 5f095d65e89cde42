using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>A closed range of non-negative numbers, whose high end may be infinite.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public bool IsEmpty => Low > High;

    public bool IsPoint => Low == High;

    public bool IsFree => Low == 0 && double.IsInfinity(High);

    public static Interval Of(Bounds bounds) => new(bounds.Min ?? 0, bounds.Max ?? double.PositiveInfinity);

    /// <summary>The part of this range inside another. Ends that cross by no more than the leeway meet at this range's end.</summary>
    public Interval Within(double low, double high) =>
        (Math.Max(Low, low), Math.Min(High, high)) switch
        {
            var (from, to) when from > to && from <= to * (1 + Sample.Leeway) && !IsEmpty && low <= high => from == Low
                ? new(Low, Low)
                : new(High, High),
            var (from, to) => new(from, to),
        };

    /// <summary>The range from its first positive multiple of a step to its last.</summary>
    public Interval OnMultiplesOf(double? step) =>
        step is { } size ? new(size * Math.Max(1, Math.Ceiling(Whole(Low / size))), size * Math.Floor(Whole(High / size))) : this;

    public double Clamp(double x) => Math.Max(Low, Math.Min(High, x));

    /// <summary>How far x is above the range, as a share of its high end.</summary>
    public double Excess(double x) =>
        double.IsInfinity(High) ? double.NegativeInfinity
        : High > 0 ? (x / High) - 1
        : Math.Sign(x);

    /// <summary>How far x is below the range, as a share of its low end.</summary>
    public double Shortfall(double x) => Low > 0 ? 1 - (x / Low) : double.NegativeInfinity;

    private static double Whole(double count) => Math.Abs(count - Math.Round(count)) <= Sample.Leeway * count ? Math.Round(count) : count;
}

/// <summary>
/// The limits as plain ranges, with the goods bought on one tier and no whole multiples: what one continuous search covers.
/// </summary>
internal readonly record struct Region(
    Interval Price,
    Interval Stockout,
    Interval Cycle,
    Interval Quantity,
    Interval Peak,
    double MinFill,
    CostLine Cost
)
{
    public static Region Of(Problem problem, Interval price, CostLine cost)
    {
        Limits limits = problem.Limits;
        return new Region(
            price,
            Interval.Of(limits.StockoutTime).Within(0, limits.ShelfLife ?? double.PositiveInfinity),
            Interval.Of(limits.CycleLength),
            Interval.Of(limits.OrderQuantity),
            Interval.Of(limits.PeakStock),
            limits.MinFillRate ?? 0,
            cost
        );
    }

    /// <summary>Whether the length of the stock phase and that of the shortage can be chosen with no regard to each other.</summary>
    public bool PhasesAreUncoupled => Cycle.IsFree && Quantity.IsFree && MinFill == 0;

    /// <summary>The stock-out times that the limits on time allow.</summary>
    public Interval StockoutRange(bool mayRunOut) => mayRunOut ? Stockout.Within(0, Cycle.High) : Cycle.Within(Stockout.Low, Stockout.High);

    public bool IsEmpty(bool mayRunOut) =>
        Stockout.IsEmpty
        || Cycle.IsEmpty
        || Quantity.IsEmpty
        || StockoutRange(mayRunOut) is { IsEmpty: true }
        || (StockoutRange(mayRunOut).High == 0 && (!mayRunOut || MinFill > 0));
}
