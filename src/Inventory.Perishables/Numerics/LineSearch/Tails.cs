namespace Inventory.Perishables.Numerics;

/// <summary>What a scanned line does at its ends.</summary>
internal static class Tails
{
    /// <summary>A point within this factor of the centre is of ordinary size.</summary>
    private const double Ordinary = 64;

    /// <summary>The least share of an extrapolated gain that is held back, or the rounding of a huge loss could pass for a gain.</summary>
    private const double HeldBack = 1e-6;

    /// <summary>Where the rise that lasts to an end begins, or that end itself if there is no such rise.</summary>
    public static int RiseToEnd(ReadOnlySpan<Sample> samples, int end, int inward, double centre)
    {
        (int start, int lowest) = (end, end);
        while ((uint)(start + inward) < (uint)samples.Length && IsNoHigher(samples[start + inward], samples[start], Tolerance.Noise))
        {
            start += inward;
            bool isOrdinary = samples[start].X / centre is >= 1 / Ordinary and <= Ordinary;
            if (isOrdinary && Math.Abs(start - end) > 1 && IsNoHigher(samples[end], samples[start], Tolerance.Flat))
            {
                // A point of ordinary size already has the end's value, so this is a plateau.
                return end;
            }

            lowest = samples[start].Value < samples[lowest].Value ? start : lowest;
        }

        return samples[end].Value > samples[lowest].Value + (Tolerance.Flat * samples[lowest].Size) ? start : end;
    }

    /// <summary>The end of a rise that goes as limit − constant/x, which is how a rate approaches its long-run value.</summary>
    public static double Extrapolate(ReadOnlySpan<Sample> samples, int start, double end)
    {
        if (samples[^1].Size >= Tolerance.Astronomical)
        {
            // The error of such a loss could pass for a gain.
            return samples[^1].Value;
        }

        int before = samples.Length - 2;
        while (before > start && samples[before].X > samples[^1].X / 2)
        {
            before--;
        }

        double rest = (samples[^1].Value - samples[before].Value) * Math.Min(1, samples[before].X / (samples[^1].X - samples[before].X));
        return samples[^1].Value + (Math.Max(0, rest) * (1 - Math.Clamp(HeldBack + (samples[^1].X / end), 0, 1)));
    }

    private static bool IsNoHigher(in Sample one, in Sample other, double tolerance) =>
        one.IsFeasible && other.IsFeasible && one.Value <= other.Value + (tolerance * Math.Min(one.Size, other.Size));
}
