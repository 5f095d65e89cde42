using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>Where to look first for the best price.</summary>
internal static class PriceLadder
{
    /// <summary>Demands outside this range leave no room in a double for the stock that serves them.</summary>
    private const double LeastDemand = 1e-200,
        MostDemand = 1e100;

    private const int MostBands = 2;

    private static ReadOnlySpan<double> Markups =>
        [0.1, 0.25, 0.5, 0.7, 1, 1.4, 2, 2.8, 4, 6, 10, 20, 45, 100, 220, 450, 1e3, 1e5, 1e7, 1e9];

    /// <summary>Just under the choke price, stock on display can still pay when nothing else does.</summary>
    private static ReadOnlySpan<double> UnderChoke => [0.03, 1e-3, 1e-9];

    public static Ladder For(Span<double> buffer, Engine engine, scoped in Region region)
    {
        (double low, double high) = region.Price;
        var curve = new PriceCurve(engine, region);

        // Past the choke price nothing changes, unless other times still have buyers.
        // That price itself is tried only if the range reaches it and no quantity is required.
        double latest = engine.Shortage is null ? region.StockoutRange(mayRunOut: false).High : region.Cycle.High;
        bool endsAtChoke = double.IsFinite(curve.Choke) && curve.IsAlwaysSilentAt(curve.Choke, latest);
        bool isOpen = double.IsInfinity(high) || (endsAtChoke && region.Quantity.Low + region.Peak.Low > 0);
        double top =
            !endsAtChoke ? high
            : isOpen ? Under(curve, UnderChoke[^1])
            : curve.Choke;
        var ladder = new Ladder(buffer, low, top, lowIsOpen: !(curve.DemandAt(low) < MostDemand))
        {
            HighIsOpen = isOpen,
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
            AddMarkups(ref ladder, curve, double.IsFinite(curve.Choke) || engine.Rates.StockResponse == StockResponse.General);
        }

        // Above a stock threshold demand may have another best price, and the choice of band makes peaks that lie close together.
        foreach (double level in engine.Rates.Levels.AsSpan(0, Math.Min(MostBands, engine.Rates.Levels.Length)))
        {
            AddFinely(ref ladder, new PriceCurve(engine, region, Math.BitIncrement(level)));
        }

        if (engine.Rates.Levels.Length > 0)
        {
            AddFinely(ref ladder, curve);
        }

        return ladder;
    }

    private static double Under(in PriceCurve curve, double share) => curve.Choke - (share * (curve.Choke - curve.Floor));

    private static void AddBelowCost(ref Ladder ladder, scoped in PriceCurve curve)
    {
        ReadOnlySpan<double> shares = ladder.LowIsOpen ? [1e-6, 1e-3, 0.1, 0.5] : [0.5];
        foreach (double share in shares)
        {
            double price = ladder.Low + (share * ((curve.Floor > ladder.Low ? curve.Floor : ladder.Centre) - ladder.Low));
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

            // A demand that has only underflowed would look like a choke price, and the rise before it like a peak.
            if (price >= ladder.High || (curve.DemandAt(price) is < LeastDemand and var demand && (demand > 0 || !maySellAtZeroDemand)))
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

    private static void AddFinely(ref Ladder ladder, scoped in PriceCurve curve)
    {
        for (double ratio = 0.33; ratio < 3.5; ratio *= 1.15)
        {
            ladder.Add(curve.Floor + (ratio * curve.Markup));
        }
    }
}
