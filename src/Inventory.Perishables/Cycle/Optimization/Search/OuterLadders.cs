using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The ranges of the decisions that change the model, and where to look first in each.</summary>
internal static class OuterLadders
{
    /// <summary>A leftover of this many natural lots stands in for an endless one.</summary>
    public const double MostLots = 1 << 20;

    private const int PartsOfExtra = 24;

    /// <summary>
    /// Nothing tells the scale of an extra decision, so its low end is looked at in steps of this factor, over all these sizes.
    /// </summary>
    private const double Step = 3;
    private const double NarrowestShare = 1e-5;
    private const double Narrowest = 1e-6;
    private const double Widest = 1e12;

    /// <summary>A spend that slows decay by this exponent has stopped it, and more only costs.</summary>
    private const double Frozen = 64;

    private static ReadOnlySpan<double> Exponents => [0.8, 2, 4.5, 10, 20];

    /// <summary>Multiples of a natural lot.</summary>
    private static ReadOnlySpan<double> Lots => [1.0 / 16, 0.25, 1, 4, 32, 1 << 10, MostLots];

    public static Ladder ForExtra(Span<double> buffer, ExtraDecision extra)
    {
        var ladder = new Ladder(buffer, extra.Low, extra.High, lowIsOpen: false);
        ladder.Divide(extra.Low, extra.High, PartsOfExtra);
        double width = extra.High - extra.Low;
        (double widest, double narrowest) = double.IsFinite(width)
            ? (width / (2 * PartsOfExtra), NarrowestShare * width)
            : (Widest, Narrowest);
        for (double offset = widest; offset > narrowest; offset /= Step)
        {
            ladder.Add(extra.Low + offset);
        }

        return ladder;
    }

    /// <summary>The preservation spends that are allowed, up to the last that can help.</summary>
    public static Interval Spends(Limits limits, InventoryModel model)
    {
        Interval range = Interval.Of(limits.PreservationSpend).Within(0, model.Preservation?.MaxSpend ?? double.PositiveInfinity);
        double useful = model.Preservation is { Effect: > 0 and var effect } ? Frozen / effect : 0;
        return range.Within(0, Math.Max(range.Low, useful));
    }

    public static Ladder ForSpend(Span<double> buffer, Interval range, Preservation preservation, bool takesAnyPlan)
    {
        var ladder = new Ladder(buffer, range.Low, range.High, lowIsOpen: false) { TakesAnyPoint = takesAnyPlan };
        foreach (double exponent in Exponents)
        {
            ladder.Add(range.Low + (exponent / preservation.Effect));
        }

        return ladder;
    }

    /// <summary>The leftovers that are allowed, up to the last that can help.</summary>
    public static Interval Leftovers(Limits limits, Region region)
    {
        if (region.Model.Terms.Clearance is null)
        {
            return new Interval(0, 0);
        }

        double room = Math.Min(region.MostLot, region.Model.Stores?.Capacity ?? double.PositiveInfinity);
        Interval range = Interval.Of(limits.Leftover).Within(0, room);
        return Proofs.LeftoverOnlyCosts(region) ? range.Within(0, Math.Max(range.Low, region.LeastLot)) : range;
    }

    public static Ladder ForLeftover(Span<double> buffer, Interval range, Region region)
    {
        var ladder = new Ladder(buffer, range.Low, range.High, lowIsOpen: false) { TakesAnyPoint = region.TakesAnyPlan };
        double lot = Scales.Lot(region);
        foreach (double ratio in Lots)
        {
            ladder.Add(range.Low + (ratio * lot));
        }

        ladder.Divide(range.Low, range.High, 2);
        ladder.Mark(region.Model.Levels);
        return ladder;
    }
}
