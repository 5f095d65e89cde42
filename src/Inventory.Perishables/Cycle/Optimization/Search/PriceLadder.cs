using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>Where to look first for the best price.</summary>
internal static class PriceLadder
{
    /// <summary>Demands outside this range leave no room in a double for the stock that serves them.</summary>
    private const double LeastDemand = 1e-200;
    private const double MostDemand = 1e100;

    /// <summary>A ladder has room for the fine markups of this many bands above the lowest.</summary>
    private const int MostBands = 2;

    /// <summary>Multiples of the best markup.</summary>
    private static ReadOnlySpan<double> Markups =>
        [0.1, 0.25, 0.5, 0.7, 1, 1.4, 2, 2.8, 4, 6, 10, 20, 45, 100, 220, 450, 1e3, 1e5, 1e7, 1e9];

    private static ReadOnlySpan<double> FineMarkups =>
        [0.33, 0.38, 0.44, 0.5, 0.58, 0.66, 0.76, 0.88, 1, 1.16, 1.33, 1.53, 1.76, 2, 2.3, 2.7, 3.1];

    /// <summary>Shares of the way down from the choke price, where stock on display can still pay when nothing else does.</summary>
    private static ReadOnlySpan<double> UnderChoke => [0.03, 1e-3, 1e-9];

    /// <summary>
    /// Shares of the way from the lowest price up to the cost. Unless demand is infinite at that price, the last will do.
    /// </summary>
    private static ReadOnlySpan<double> BelowCost => [1e-6, 1e-3, 0.1, 0.5];

    public static Ladder For(Span<double> buffer, Region region)
    {
        ((double low, double high), var curve) = (region.Price, new PriceCurve(region));

        // Past the choke price nothing changes, unless other times still have buyers.
        // That price itself is tried only if the range reaches it and no quantity is required.
        bool endsAtChoke = double.IsFinite(curve.Choke) && curve.IsAlwaysSilentAt(curve.Choke, region.LongestCycle),
            isOpen = double.IsInfinity(high) || (endsAtChoke && region.LeastLot > 0);
        double lastSelling = isOpen ? Under(curve, UnderChoke[^1]) : curve.Choke;
        var ladder = new Ladder(buffer, low, endsAtChoke ? lastSelling : high, lowIsOpen: !(curve.DemandAt(low) < MostDemand))
        {
            HighIsOpen = isOpen,
            Terrain = region.Model.IsMade ? Terrain.Kinked : Terrain.Smooth,
            TakesAnyPoint = region.TakesAnyPlan,
            Centre = curve.Floor + curve.Markup,
        };
        AddBelowCost(ref ladder, curve);
        ladder.Divide(curve.Floor, Math.Min(high, curve.Choke), double.IsFinite(curve.Choke) ? 8 : 4);
        foreach (double share in UnderChoke)
        {
            ladder.Add(Under(curve, share));
        }

        if (!endsAtChoke)
        {
            AddMarkups(ref ladder, curve, double.IsFinite(curve.Choke) || region.Model.StockResponse == StockResponse.General);
        }

        // Above a stock threshold demand may have another best price, and the choice of band makes peaks that lie close together.
        double[] levels = region.Model.Levels;
        for (int band = 0; levels.Length > 0 && band <= Math.Min(MostBands, levels.Length); band++)
        {
            PriceCurve own = band == 0 ? curve : new PriceCurve(region, Math.BitIncrement(levels[band - 1]));
            foreach (double ratio in FineMarkups)
            {
                ladder.Add(own.Floor + (ratio * own.Markup));
            }
        }

        return ladder;
    }

    private static double Under(in PriceCurve curve, double share) => curve.Choke - (share * (curve.Choke - curve.Floor));

    private static void AddBelowCost(ref Ladder ladder, scoped in PriceCurve curve)
    {
        double top = curve.Floor > ladder.Low ? curve.Floor : ladder.Centre;
        foreach (double share in ladder.LowIsOpen ? BelowCost : BelowCost[^1..])
        {
            double price = ladder.Low + (share * (top - ladder.Low));
            if (curve.DemandAt(price) < MostDemand)
            {
                ladder.Add(price);
            }
        }

        ladder.Add(curve.Floor);
    }

    private static void AddMarkups(ref Ladder ladder, scoped in PriceCurve curve, bool maySellAtZeroDemand)
    {
        foreach (double ratio in Markups)
        {
            double price = curve.Floor + (ratio * curve.Markup);
            if (price >= ladder.High)
            {
                return;
            }

            // A demand that has only underflowed would look like a choke price, and the rise before it like a peak.
            double demand = curve.DemandAt(price);
            if (demand < LeastDemand && (demand > 0 || !maySellAtZeroDemand))
            {
                return;
            }

            ladder.Add(price);
            if (ratio > 1 && double.IsInfinity(curve.Choke) && curve.HasFaded(price))
            {
                return;
            }
        }
    }
}
