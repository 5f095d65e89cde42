using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>A closed range of non-negative numbers, whose high end may be infinite.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public static Interval Free => new(0, double.PositiveInfinity);

    public bool IsEmpty => Low > High;

    public bool IsPoint => Low == High;

    public bool IsFree => Low == 0 && double.IsInfinity(High);

    public static Interval Of(Bounds bounds) => new(bounds.Min ?? 0, bounds.Max ?? double.PositiveInfinity);

    public static Interval At(double x) => new(x, x);

    public Bounds ToBounds() => Bounds.Between(Low > 0 ? Low : null, double.IsFinite(High) ? High : null);

    public Interval Within(Interval other) => Within(other.Low, other.High);

    /// <summary>The part of this range inside another. Ends that cross by no more than the leeway meet at this range's end.</summary>
    public Interval Within(double low, double high)
    {
        (double from, double to) = (Math.Max(Low, low), Math.Min(High, high));
        if (from <= to || from > to * (1 + Tolerance.Leeway) || IsEmpty || low > high)
        {
            return new(from, to);
        }

        return from == Low ? new(Low, Low) : new(High, High);
    }

    /// <summary>The range from its first positive multiple of a step to its last.</summary>
    public Interval OnMultiplesOf(double? step) =>
        step is { } size ? new(size * Math.Max(1, Math.Ceiling(Whole(Low / size))), size * Math.Floor(Whole(High / size))) : this;

    public double Clamp(double x) => Math.Max(Low, Math.Min(High, x));

    /// <summary>The end that a value misses by no more than a share of itself, or else the value.</summary>
    public double Snap(double x, double share)
    {
        double nearer = x - Low < High - x ? Low : High;
        return Math.Abs(x - nearer) <= share * x ? nearer : x;
    }

    /// <summary>How far x is above the range, as a share of its high end.</summary>
    public double Excess(double x) =>
        High switch
        {
            double.PositiveInfinity => double.NegativeInfinity,
            0 => Math.Sign(x),
            _ => (x / High) - 1,
        };

    /// <summary>How far x is below the range, as a share of its low end.</summary>
    public double Shortfall(double x) => Low > 0 ? 1 - (x / Low) : double.NegativeInfinity;

    private static double Whole(double count) =>
        Math.Abs(count - Math.Round(count)) <= Tolerance.Leeway * count ? Math.Round(count) : count;
}
