namespace Inventory.Perishables.Numerics;

/// <summary>The peaks of a scanned line.</summary>
internal static class Peaks
{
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

        if (PlateauAround(samples, highest) is { Length: > 2 } plateau)
        {
            return Central(plateau, centre);
        }

        Sample best = Refine(new Climb(line, ofLimit: false, bar), samples, highest, samples[highest]);
        for (int i = first; i <= last; i++)
        {
            if (i != highest && IsPeak(samples, i) && Hope(samples, i) > best.Value + (LineSearch.Noise * best.Size))
            {
                // The scan saw this point only roughly, since it was below the best.
                var climb = new Climb(line, ofLimit: false, Math.Max(bar, best.Value));
                Sample top = Refine(climb, samples, i, climb.Probe(samples[i].X, samples[i]));
                best = top.Height(false) > best.Value + (LineSearch.Flat * best.Size) ? top : best;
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
        int from = i,
            to = i;
        while (from > 0 && IsLevel(samples[from - 1], samples[i]))
        {
            from--;
        }

        while (to + 1 < samples.Length && IsLevel(samples[to + 1], samples[i]))
        {
            to++;
        }

        return samples[from..(to + 1)];

        static bool IsLevel(in Sample other, in Sample top) =>
            other.Height(false) >= top.Value - (LineSearch.Flat * Math.Min(other.Size, top.Size));
    }

    private static bool IsPeak(ReadOnlySpan<Sample> samples, int i) =>
        samples[i].IsFeasible
        && (i == 0 || samples[i].Value > samples[i - 1].Height(false))
        && (i == samples.Length - 1 || samples[i].Value >= samples[i + 1].Height(false));

    /// <summary>
    /// The most to expect of a peak of the scan. One that its own limit beats may be only a stand-in, and gets less benefit of the doubt.
    /// </summary>
    private static double Hope(ReadOnlySpan<Sample> samples, int i)
    {
        double drop =
            samples[i].Value
            - Math.Min(samples[Math.Max(0, i - 1)].Height(false), samples[Math.Min(samples.Length - 1, i + 1)].Height(false));
        return samples[i].Value
            + (
                2 * Math.Min(Headroom(samples, i, ofLimit: false), samples[i].Value < samples[i].Limit ? 4 * drop : double.PositiveInfinity)
            );
    }

    /// <summary>How far the function can rise above a peak of the scan, if it is concave there.</summary>
    public static double Headroom(ReadOnlySpan<Sample> samples, int i, bool ofLimit) =>
        i == 0 || i == samples.Length - 1
            ? double.PositiveInfinity
            : Climb.MostGain(
                samples[i - 1].X,
                samples[i - 1].Height(ofLimit),
                samples[i].X,
                samples[i].Height(ofLimit),
                samples[i + 1].X,
                samples[i + 1].Height(ofLimit),
                0
            );

    public static Sample Refine(Climb climb, ReadOnlySpan<Sample> samples, int i, in Sample peak) =>
        (i > 0 && samples[i - 1].IsFeasible, i < samples.Length - 1 && samples[i + 1].IsFeasible) switch
        {
            (true, true) => climb.Between(samples[i - 1], peak, samples[i + 1]),
            (true, false) => climb.FromEdge(peak, samples[i - 1]),
            (false, true) => climb.FromEdge(peak, samples[i + 1]),
            _ => peak,
        };
}
