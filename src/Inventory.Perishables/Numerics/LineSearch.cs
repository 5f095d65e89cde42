namespace Inventory.Perishables.Numerics;

/// <summary>
/// The global maximum of a line under constraints: scans a ladder, then climbs every peak that could win.
/// A rise that lasts to an open end is kept apart as a limit, so that it neither passes for a peak nor hides one.
/// </summary>
internal static class LineSearch
{
    /// <summary>The share of a value's size below which a difference may be the error of an inner search.</summary>
    public const double Noise = 1e-10;

    /// <summary>The share of a value's size below which a difference is rounding.</summary>
    public const double Flat = 1e-14;

    /// <summary>The line as one sample: its best point, its best limit, and how near it comes to meeting the constraints.</summary>
    /// <param name="line">The function.</param>
    /// <param name="ladder">Where to look first.</param>
    /// <param name="causes">The codes for a limit at this line's own ends.</param>
    /// <param name="bar">The value to beat, or infinity if only the constraints matter.</param>
    public static Sample Maximize(ILine line, scoped in Ladder ladder, Causes causes, double bar)
    {
        var scan = new Scan(line, stackalloc Sample[Scan.Capacity]);
        scan.Run(ladder.Rungs);
        Span<Sample> samples = scan.Samples;
        if (samples.IsEmpty)
        {
            return Sample.OutOfReach;
        }

        Sample result = Slacks(samples);
        if (!result.IsFeasible || double.IsPositiveInfinity(bar))
        {
            return result;
        }

        (int first, int last) = (0, samples.Length - 1);
        if (
            (scan.MetHorizon || (scan.IsComplete && ladder.HighIsOpen))
            && Tails.RiseToEnd(samples, last, -1, ladder.Centre) is var top
            && top < last
        )
        {
            Offer(
                ref result,
                ladder.IsAverage ? Tails.Extrapolate(samples, top, ladder.High) : samples[^1].Value,
                scan.MetHorizon && !ladder.HighIsOpen ? causes.Horizon : causes.High
            );
            last = top;
        }

        if (ladder.LowIsOpen && Tails.RiseToEnd(samples, 0, 1, ladder.Centre) is var bottom && bottom > 0)
        {
            Offer(ref result, samples[0].Value, causes.Low);
            first = bottom;
        }

        foreach (ref readonly Sample sample in samples)
        {
            Offer(ref result, sample.Height(ofLimit: true), sample.Cause);
        }

        Sample best = Peaks.Best(line, samples, first, last, Math.Max(bar, result.Limit), ladder.Centre);
        (result.X, result.Value, result.Size) = (best.X, best.Value, best.Size);
        Offer(ref result, best.Limit, best.Cause);
        RefineLimit(line, samples, Math.Max(bar, best.Value), ref result);
        return result;
    }

    private static void Offer(ref Sample result, double limit, int cause)
    {
        if (limit > result.Limit)
        {
            (result.Limit, result.Cause) = (limit, cause);
        }
    }

    /// <summary>
    /// The line's slacks, both at most 0 exactly when some point is feasible. When none is, the shortfall is that
    /// left after the upper constraints are met, so that an outer search can follow it to 0.
    /// </summary>
    private static Sample Slacks(ReadOnlySpan<Sample> samples)
    {
        Sample least = samples[0];
        double shortfall = double.PositiveInfinity,
            shortfallWithin = double.PositiveInfinity;
        foreach (ref readonly Sample sample in samples)
        {
            least = sample.Excess < least.Excess ? sample : least;
            shortfall = Math.Min(shortfall, sample.Shortfall);
            shortfallWithin = sample.Excess <= Sample.Leeway ? Math.Min(shortfallWithin, sample.Shortfall) : shortfallWithin;
        }

        return Sample.Infeasible(
            least.Excess,
            shortfallWithin <= Sample.Leeway
                ? shortfall
                : Math.Min(shortfallWithin, least.Excess > Sample.Leeway ? least.Shortfall : double.PositiveInfinity)
        );
    }

    /// <summary>The inner limits may peak between rungs too. That matters only where they come near the value to beat.</summary>
    private static void RefineLimit(ILine line, ReadOnlySpan<Sample> samples, double bar, ref Sample result)
    {
        int top = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            top = samples[i].Height(true) > samples[top].Height(true) ? i : top;
        }

        double limit = samples[top].Height(true),
            size = Math.Max(result.Size, Math.Abs(bar));
        double neighbour = Math.Min(
            samples[Math.Max(0, top - 1)].Height(true),
            samples[Math.Min(samples.Length - 1, top + 1)].Height(true)
        );
        if (
            limit - neighbour > 1e-7 * size
            && Math.Abs(limit - bar) < size
            && limit + (2 * Peaks.Headroom(samples, top, ofLimit: true)) > bar
        )
        {
            Sample peak = Peaks.Refine(new Climb(line, ofLimit: true, bar), samples, top, samples[top]);
            Offer(ref result, peak.Limit, peak.Cause);
        }
    }
}
