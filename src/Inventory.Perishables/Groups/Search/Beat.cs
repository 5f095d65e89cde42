using Inventory.Perishables.Numerics;
using Inventory.Perishables.Optimization;

namespace Inventory.Perishables.Groups;

/// <summary>A range of base periods. A cycle is on the beat if it is a whole multiple of any of them, so from 0 every cycle is.</summary>
internal readonly record struct Beat(double Low, double High)
{
    /// <summary>A cycle may miss a multiple by the leeway of an item's own limit, to which it is snapped, and by rounding.</summary>
    private const double Miss = 1.001 * Tolerance.Leeway;

    /// <summary>The ratio by which a range with an open end is followed toward it.</summary>
    private const double Stride = 4;

    /// <summary>A range narrower than this share of itself loses the bound far less than the tolerance of an optimum.</summary>
    private const double Narrowest = 1e-8;

    public static Beat Any => new(0, double.PositiveInfinity);

    public bool IsPoint => Low == High;

    /// <summary>The share of the longest period by which the shortest falls short.</summary>
    public double Width => 1 - (Low / High);

    public bool CanSplit => Width > Narrowest;

    public static Beat At(double period) => new(period, period);

    /// <summary>A period inside the range, and on the step if there is one. The guess serves where both ends are open.</summary>
    public double Middle(double? step, double guess)
    {
        double middle = (Low, High) switch
        {
            (0, double.PositiveInfinity) => guess,
            (0, _) => Math.Min(guess, High / Stride),
            (_, double.PositiveInfinity) => Math.Max(guess, Low * Stride),
            _ => Math.Sqrt(Low) * Math.Sqrt(High),
        };
        return Math.Clamp(step is { } size ? size * Math.Floor(middle / size) : middle, Low, High);
    }

    public bool Has(double cycle) => FirstFrom(cycle * (1 - Miss)) <= cycle * (1 + Miss);

    /// <summary>The multiple that a cycle on the beat has, taken near a period where there is a choice.</summary>
    public double MultipleOf(double cycle, double period)
    {
        double nearest = Math.Min(Math.Round(cycle / period), Math.Floor(cycle * (1 + Miss) / Low));
        return Math.Max(1, Math.Max(nearest, Math.Ceiling(cycle * (1 - Miss) / High)));
    }

    /// <summary>A range of cycles, from its first on the beat to its last.</summary>
    public Interval Trim(Interval cycles)
    {
        if (Low == 0)
        {
            return cycles;
        }

        double fits = Math.Floor(cycles.High * (1 + Tolerance.Flat) / Low);
        return fits < 1
            ? new Interval(Low, 0)
            : new Interval(FirstFrom(cycles.Low), double.PositiveInfinity).Within(0, Math.Min(cycles.High, fits * High));
    }

    private double FirstFrom(double cycle) => Math.Max(cycle, Low * Math.Max(1, Math.Ceiling(cycle * (1 - Tolerance.Flat) / High)));
}
