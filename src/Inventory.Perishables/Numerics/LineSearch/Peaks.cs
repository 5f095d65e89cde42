namespace Inventory.Perishables.Numerics;

/// <summary>The peaks of a scanned line.</summary>
internal static class Peaks
{
    /// <summary>A line need not be concave, so a peak is given this many times the rise that concavity would allow.</summary>
    public const double Doubt = 2;

    /// <summary>
    /// A point that its own limit beats may be only a stand-in. It, or a limit at the end of a line, can gain at most this many times the
    /// drop beside it.
    /// </summary>
    private const double StandInDoubt = 4;

    /// <summary>The highest peak between two samples, after climbing each that could win.</summary>
    public static Sample Best(ILine line, ReadOnlySpan<Sample> samples, int first, int last, double bar, double centre)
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

        Sample best = PlateauAround(samples, highest) is { Length: > 2 } plateau
            ? Central(plateau, centre)
            : new Climb(line, ofLimit: false, bar).From(samples, highest, samples[highest]);
        for (int i = first; i <= last; i++)
        {
            bool isRival = i != highest && IsPeak(samples, i) && !IsLevel(samples[i], samples[highest]);
            if (isRival && Hope(samples, i) > best.Value + (Tolerance.Noise * best.Size))
            {
                // The scan saw this point only roughly, since it was below the best.
                var climb = new Climb(line, ofLimit: false, Math.Max(bar, best.Value));
                Sample top = climb.From(samples, i, climb.Probe(samples[i].X, samples[i]));
                best = top.Height() > best.Value + (Tolerance.Flat * best.Size) ? top : best;
            }
        }

        return best;
    }

    public static int Highest(ReadOnlySpan<Sample> samples, bool ofLimit = false)
    {
        int top = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            top = samples[i].Height(ofLimit) > samples[top].Height(ofLimit) ? i : top;
        }

        return top;
    }

    /// <summary>The most to expect of a peak of the scan: what concavity allows, with some doubt.</summary>
    public static double Hope(ReadOnlySpan<Sample> samples, int i, bool ofLimit = false)
    {
        bool isAtEnd = i == 0 || i == samples.Length - 1,
            mayStandIn = ofLimit ? isAtEnd : samples[i].Value < samples[i].Limit;
        double headroom = isAtEnd
            ? double.PositiveInfinity
            : new Bracket(samples[i - 1].Point(ofLimit), samples[i].Point(ofLimit), samples[i + 1].Point(ofLimit)).MostGain(0);
        return samples[i].Height(ofLimit)
            + (Doubt * (mayStandIn ? Math.Min(headroom, StandInDoubt * Drop(samples, i, ofLimit)) : headroom));
    }

    /// <summary>How far a point lies above its lower neighbour.</summary>
    public static double Drop(ReadOnlySpan<Sample> samples, int i, bool ofLimit) =>
        samples[i].Height(ofLimit)
        - Math.Min(samples[Math.Max(0, i - 1)].Height(ofLimit), samples[Math.Min(samples.Length - 1, i + 1)].Height(ofLimit));

    /// <summary>The last feasible point up to the centre, or else the first feasible one.</summary>
    private static Sample Central(ReadOnlySpan<Sample> samples, double centre)
    {
        int central = -1;
        for (int i = 0; i < samples.Length; i++)
        {
            central = samples[i].IsFeasible && (central < 0 || samples[i].X <= centre) ? i : central;
        }

        Sample chosen = samples[central];
        chosen.EndOn(Side.Inside);
        return chosen;
    }

    /// <summary>The neighbouring points whose values differ from one point's by rounding alone.</summary>
    private static ReadOnlySpan<Sample> PlateauAround(ReadOnlySpan<Sample> samples, int i)
    {
        (int from, int to) = (i, i);
        while (from > 0 && IsLevel(samples[from - 1], samples[i]))
        {
            from--;
        }

        while (to + 1 < samples.Length && IsLevel(samples[to + 1], samples[i]))
        {
            to++;
        }

        return samples[from..(to + 1)];
    }

    private static bool IsLevel(in Sample other, in Sample top) =>
        other.Height() >= top.Value - (Tolerance.Flat * Math.Min(other.Size, top.Size));

    private static bool IsPeak(ReadOnlySpan<Sample> samples, int i) =>
        samples[i].IsFeasible
        && (i == 0 || samples[i].Value > samples[i - 1].Height())
        && (i == samples.Length - 1 || samples[i].Value >= samples[i + 1].Height());
}
