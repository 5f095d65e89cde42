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
    private const double Flat = 1e-14;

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
        if ((scan.MetHorizon || (scan.IsComplete && ladder.HighIsOpen)) && RiseToEnd(samples, last, -1, ladder.Centre) is var top && top < last)
        {
            Offer(ref result, ladder.IsAverage ? Extrapolate(samples, top, ladder.High) : samples[^1].Value, scan.MetHorizon && !ladder.HighIsOpen ? causes.Horizon : causes.High);
            last = top;
        }

        if (ladder.LowIsOpen && RiseToEnd(samples, 0, 1, ladder.Centre) is var bottom && bottom > 0)
        {
            Offer(ref result, samples[0].Value, causes.Low);
            first = bottom;
        }

        foreach (ref readonly Sample sample in samples)
        {
            Offer(ref result, sample.Height(ofLimit: true), sample.Cause);
        }

        Sample best = BestPeak(line, samples, first, last, Math.Max(bar, result.Limit), ladder.Centre);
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
        double shortfall = double.PositiveInfinity, shortfallWithin = double.PositiveInfinity;
        foreach (ref readonly Sample sample in samples)
        {
            least = sample.Excess < least.Excess ? sample : least;
            shortfall = Math.Min(shortfall, sample.Shortfall);
            shortfallWithin = sample.Excess <= Sample.Leeway ? Math.Min(shortfallWithin, sample.Shortfall) : shortfallWithin;
        }

        return Sample.Infeasible(least.Excess, shortfallWithin <= Sample.Leeway ? shortfall : Math.Min(shortfallWithin, least.Excess > Sample.Leeway ? least.Shortfall : double.PositiveInfinity));
    }

    /// <summary>Where the rise that lasts to an end begins, or that end itself if there is no such rise.</summary>
    private static int RiseToEnd(ReadOnlySpan<Sample> samples, int end, int inward, double centre)
    {
        int start = end, lowest = end;
        while (samples[start].IsFeasible && (uint)(start + inward) < (uint)samples.Length && samples[start + inward] is { IsFeasible: true } inner
            && inner.Value <= samples[start].Value + (Noise * Math.Min(inner.Size, samples[start].Size)))
        {
            start += inward;
            if (inner.Value >= samples[end].Value - (Flat * Math.Min(inner.Size, samples[end].Size)) && inner.X / centre is >= 1.0 / 64 and <= 64 && Math.Abs(start - end) > 1)
            {
                // A point of ordinary size already has the end's value, so this is a plateau.
                return end;
            }

            lowest = inner.Value < samples[lowest].Value ? start : lowest;
        }

        return samples[end].Value > samples[lowest].Value + (Flat * samples[lowest].Size) ? start : end;
    }

    /// <summary>The end of a rise that goes as limit − constant/x, which is how a rate approaches its long-run value.</summary>
    private static double Extrapolate(ReadOnlySpan<Sample> samples, int start, double end)
    {
        int before = samples.Length - 2;
        while (before > start && samples[before].X > samples[^1].X / 2)
        {
            before--;
        }

        double rest = (samples[^1].Value - samples[before].Value) * Math.Min(1, samples[before].X / (samples[^1].X - samples[before].X));

        // A little is held back, or the rounding of a huge loss could pass for a gain.
        return samples[^1].Value + (Math.Max(0, rest) * (1 - Math.Clamp(1.01 * samples[^1].X / end, 1e-6, 1)));
    }

    private static Sample BestPeak(ILine line, ReadOnlySpan<Sample> samples, int first, int last, double bar, double centre)
    {
        int highest = -1;
        for (int i = first; i <= last; i++)
        {
            highest = IsPeak(samples, i) && (highest < 0 || samples[i].Value > samples[highest].Value) ? i : highest;
        }

        // With no peak, any feasible point stands in: it keeps an outer search's values finite, and cannot beat the limit.
        if (highest < 0)
        {
            return Central(samples, centre);
        }

        if (PlateauAround(samples, highest) is { Length: > 2 } plateau)
        {
            return Central(plateau, centre);
        }

        Sample best = Refine(new Climb(line, ofLimit: false, bar), samples, highest, samples[highest]);
        for (int i = first; i <= last; i++)
        {
            if (i != highest && IsPeak(samples, i) && Hope(samples, i) > best.Value + (Noise * best.Size))
            {
                // The scan saw this point only roughly, since it was below the best.
                var climb = new Climb(line, ofLimit: false, Math.Max(bar, best.Value));
                Sample top = Refine(climb, samples, i, climb.Probe(samples[i].X, samples[i]));
                best = top.Height(false) > best.Value + (Flat * best.Size) ? top : best;
            }
        }

        return best;
    }

    /// <summary>The last feasible point up to the centre, or else the first feasible one.</summary>
    private static Sample Central(ReadOnlySpan<Sample> samples, double centre)
    {
        int central = -1;
        for (int i = 0; i < samples.Length; i++)
        {
            central = samples[i].IsFeasible && (central < 0 || samples[i].X <= centre) ? i : central;
        }

        return samples[central];
    }

    /// <summary>The neighbouring points whose values differ from one point's by rounding alone.</summary>
    private static ReadOnlySpan<Sample> PlateauAround(ReadOnlySpan<Sample> samples, int i)
    {
        int from = i, to = i;
        while (from > 0 && IsLevel(samples[from - 1], samples[i]))
        {
            from--;
        }

        while (to + 1 < samples.Length && IsLevel(samples[to + 1], samples[i]))
        {
            to++;
        }

        return samples[from..(to + 1)];

        static bool IsLevel(in Sample other, in Sample top) => other.Height(false) >= top.Value - (Flat * Math.Min(other.Size, top.Size));
    }

    private static bool IsPeak(ReadOnlySpan<Sample> samples, int i) => samples[i].IsFeasible
        && (i == 0 || samples[i].Value > samples[i - 1].Height(false))
        && (i == samples.Length - 1 || samples[i].Value >= samples[i + 1].Height(false));

    /// <summary>The most to expect of a peak of the scan. One that its own limit beats may be only a stand-in, and gets less benefit of the doubt.</summary>
    private static double Hope(ReadOnlySpan<Sample> samples, int i)
    {
        double drop = samples[i].Value - Math.Min(samples[Math.Max(0, i - 1)].Height(false), samples[Math.Min(samples.Length - 1, i + 1)].Height(false));
        return samples[i].Value + (2 * Math.Min(Headroom(samples, i, ofLimit: false), samples[i].Value < samples[i].Limit ? 4 * drop : double.PositiveInfinity));
    }

    /// <summary>How far the function can rise above a peak of the scan, if it is concave there.</summary>
    private static double Headroom(ReadOnlySpan<Sample> samples, int i, bool ofLimit) => i == 0 || i == samples.Length - 1
        ? double.PositiveInfinity
        : Climb.MostGain(samples[i - 1].X, samples[i - 1].Height(ofLimit), samples[i].X, samples[i].Height(ofLimit), samples[i + 1].X, samples[i + 1].Height(ofLimit), 0);

    private static Sample Refine(Climb climb, ReadOnlySpan<Sample> samples, int i, in Sample peak) =>
        (i > 0 && samples[i - 1].IsFeasible, i < samples.Length - 1 && samples[i + 1].IsFeasible) switch
        {
            (true, true) => climb.Between(samples[i - 1], peak, samples[i + 1]),
            (true, false) => climb.FromEdge(peak, samples[i - 1]),
            (false, true) => climb.FromEdge(peak, samples[i + 1]),
            _ => peak,
        };

    /// <summary>The inner limits may peak between rungs too. That matters only where they come near the value to beat.</summary>
    private static void RefineLimit(ILine line, ReadOnlySpan<Sample> samples, double bar, ref Sample result)
    {
        int top = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            top = samples[i].Height(true) > samples[top].Height(true) ? i : top;
        }

        double limit = samples[top].Height(true), size = Math.Max(result.Size, Math.Abs(bar));
        double neighbour = Math.Min(samples[Math.Max(0, top - 1)].Height(true), samples[Math.Min(samples.Length - 1, top + 1)].Height(true));
        if (limit - neighbour > 1e-7 * size && Math.Abs(limit - bar) < size && limit + (2 * Headroom(samples, top, ofLimit: true)) > bar)
        {
            Sample peak = Refine(new Climb(line, ofLimit: true, bar), samples, top, samples[top]);
            Offer(ref result, peak.Limit, peak.Cause);
        }
    }
}
