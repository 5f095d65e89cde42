namespace Inventory.Perishables.Numerics;

/// <summary>
/// The global maximum of a line under constraints: scans a ladder, then climbs every peak that could win.
/// A rise that lasts to an open end is kept apart as a limit, so that it neither passes for a peak nor hides one.
/// </summary>
internal static class LineSearch
{
    /// <summary>Inner limits that differ by less than this share of the size are level, as far as extrapolation can tell.</summary>
    private const double LevelLimits = 1e-7;

    /// <summary>Any feasible point is first looked for this many rungs above the centre, short of where probes grow dear.</summary>
    private const int RungsAbove = 4;

    /// <summary>The line as one sample: its best point, its best limit, and how near it comes to meeting the constraints.</summary>
    /// <param name="line">The function.</param>
    /// <param name="ladder">Where to look first.</param>
    /// <param name="causes">The codes for a limit at this line's own ends.</param>
    /// <param name="bar">The value to beat, or infinity if only the constraints matter.</param>
    public static Sample Maximize(ILine line, scoped in Ladder ladder, Causes causes, double bar)
    {
        if (ladder.TakesAnyPoint && double.IsNegativeInfinity(bar) && FeasibleNearCentre(line, ladder) is { } any)
        {
            return any;
        }

        var scan = new Scan(line, stackalloc Sample[Scan.Capacity]);
        scan.Run(ladder, bar);
        Span<Sample> samples = scan.Samples;
        if (samples.IsEmpty)
        {
            return Sample.OutOfReach;
        }

        Sample summary = Sample.Valueless(Slacks.Least(samples));
        if (!summary.IsFeasible || double.IsPositiveInfinity(bar))
        {
            return summary;
        }

        bool endsOpen = scan.MetHorizon || (scan.ReachedLastRung && ladder.HighIsOpen);
        int first = scan.ReachedFirstRung && ladder.LowIsOpen ? Tails.RiseToEnd(samples, 0, 1, ladder.Centre) : 0,
            last = endsOpen ? Tails.RiseToEnd(samples, samples.Length - 1, -1, ladder.Centre) : samples.Length - 1;
        if (last < samples.Length - 1)
        {
            double limit = ladder.IsAverage ? Tails.Extrapolate(samples, last, ladder.High) : samples[^1].Value;
            summary.Offer(limit, ladder.HighIsOpen ? causes.High : causes.Horizon);
        }

        summary.Offer(first > 0 ? samples[0].Value : double.NegativeInfinity, causes.Low);
        foreach (ref readonly Sample sample in samples)
        {
            summary.Offer(sample.Height(ofLimit: true), sample.Cause);
        }

        Sample best = Peaks.Best(line, samples, first, last, Math.Max(bar, summary.Limit), ladder.Centre);
        summary.Offer(best.Limit, best.Cause);
        (best.Slacks, best.Limit, best.Cause) = (summary.Slacks, summary.Limit, summary.Cause);
        best.Outlook = Outlook.Unknown;
        if (double.IsFinite(best.Limit))
        {
            RefineLimit(line, samples, Math.Max(bar, best.Value), ref best);
        }

        return best;
    }

    private static Sample? FeasibleNearCentre(ILine line, scoped in Ladder ladder)
    {
        int centre = Breaks.CountUpTo(ladder.Rungs, ladder.Centre) - 1;
        for (int i = 0; i < 2 * ladder.Rungs.Length; i++)
        {
            int rung = centre + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            if ((uint)rung >= (uint)ladder.Rungs.Length || rung > centre + RungsAbove)
            {
                continue;
            }

            Sample sample = line.Probe(ladder.Rungs[rung], double.NegativeInfinity) with { Outlook = Outlook.Unknown };
            if (sample.IsReachable && sample.IsFeasible)
            {
                sample.PlaceAt(ladder.Rungs[rung]);
                return sample;
            }
        }

        return null;
    }

    /// <summary>The inner limits may peak between rungs too. That matters only where they come near the value to beat.</summary>
    private static void RefineLimit(ILine line, ReadOnlySpan<Sample> samples, double bar, ref Sample result)
    {
        int top = Peaks.Highest(samples, ofLimit: true);
        (double limit, double size) = (samples[top].Height(ofLimit: true), Math.Max(result.Size, Math.Abs(bar)));
        bool isPeak = Peaks.Drop(samples, top, ofLimit: true) > LevelLimits * size,
            isNear = Math.Abs(limit - bar) < size && Peaks.Hope(samples, top, ofLimit: true) > bar;
        if (isPeak && isNear)
        {
            Sample peak = new Climb(line, ofLimit: true, bar).From(samples, top, samples[top]);
            result.Offer(peak.Limit, peak.Cause);
        }
    }
}
