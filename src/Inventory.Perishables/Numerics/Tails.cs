namespace Inventory.Perishables.Numerics;

/// <summary>What a scanned line does at its ends.</summary>
internal static class Tails
{
    /// <summary>Where the rise that lasts to an end begins, or that end itself if there is no such rise.</summary>
    public static int RiseToEnd(ReadOnlySpan<Sample> samples, int end, int inward, double centre)
    {
        int start = end,
            lowest = end;
        while (
            samples[start].IsFeasible
            && (uint)(start + inward) < (uint)samples.Length
            && samples[start + inward] is { IsFeasible: true } inner
            && inner.Value <= samples[start].Value + (LineSearch.Noise * Math.Min(inner.Size, samples[start].Size))
        )
        {
            start += inward;
            if (
                inner.Value >= samples[end].Value - (LineSearch.Flat * Math.Min(inner.Size, samples[end].Size))
                && inner.X / centre is >= 1.0 / 64 and <= 64
                && Math.Abs(start - end) > 1
            )
            {
                // A point of ordinary size already has the end's value, so this is a plateau.
                return end;
            }

            lowest = inner.Value < samples[lowest].Value ? start : lowest;
        }

        return samples[end].Value > samples[lowest].Value + (LineSearch.Flat * samples[lowest].Size) ? start : end;
    }

    /// <summary>The end of a rise that goes as limit − constant/x, which is how a rate approaches its long-run value.</summary>
    public static double Extrapolate(ReadOnlySpan<Sample> samples, int start, double end)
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
}
