using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>What follows from today's order, averaged over sample paths on which the rule goes on ordering.</summary>
/// <param name="LeftAtDelivery">The stock on the morning of the delivery, before it, less any backlog.</param>
/// <param name="CoverPeriods">The periods from the delivery to the next, in the median path.</param>
/// <param name="DemandToCover">Their mean demand.</param>
/// <param name="StockoutChance">The chance that some demand finds no stock between the delivery and the next.</param>
/// <param name="EarlyStockoutChance">The chance that some finds none before the delivery.</param>
/// <param name="WasteOfOrder">The units of today's order that spoil or expire.</param>
/// <param name="WasteOfStock">The units already on hand or on order that do.</param>
internal sealed record Outlook(
    double LeftAtDelivery,
    int CoverPeriods,
    double DemandToCover,
    double StockoutChance,
    double EarlyStockoutChance,
    double WasteOfOrder,
    double WasteOfStock
)
{
    /// <summary>With this many stratified paths a chance is good to about 2 points, and the rest to a few percent.</summary>
    private const int Paths = 512;

    /// <summary>A path's work grows with the square of the lead time, so beyond this one there are fewer.</summary>
    private const int UsualLeadTime = 30;
    private const int FewestPaths = 64;

    /// <summary>A shortage below this share of a period's demand is rounding.</summary>
    private const double Rounding = 1e-5;

    /// <summary>A path ends when this share of the stock that it follows is left, or at the latest this long after the delivery.</summary>
    private const double Remnant = 1e-3;
    private const int LongestPath = 2 * CoverPricing.LongestCover;

    /// <summary>The outlook from the first morning of a run, which it uses up.</summary>
    public static Outlook Of(ShelfState state, LaneTerms lanes, IOrderRule rule, double order, bool ordersAgain)
    {
        (ShelfTerms terms, int today) = (state.Run.Terms, state.Period);
        int count = lanes.IsKnown ? 1 : Math.Clamp(Paths * UsualLeadTime / (terms.LeadTime + 1), FewestPaths, Paths);
        var demand = new StratifiedDays(lanes, today, count);
        Path[] paths = [.. Enumerable.Range(0, count).Select(path => Follow(state, rule, order, ordersAgain, demand, path))];
        int cover = paths.Select(path => path.Cover).Order().ElementAt(paths.Length / 2);
        return new Outlook(
            paths.Average(path => path.Left),
            cover,
            terms.DemandOver(today + terms.LeadTime, cover),
            paths.Average(path => path.FirstShortage < path.Cover ? 1.0 : 0),
            paths.Average(path => path.IsShortEarly ? 1.0 : 0),
            paths.Average(path => path.WasteOfOrder),
            paths.Average(path => path.WasteOfStock)
        );
    }

    private static Path Follow(ShelfState state, IOrderRule rule, double order, bool ordersAgain, StratifiedDays demand, int index)
    {
        (ShelfRun run, ShelfTerms terms) = (state.Run, state.Run.Terms);
        state.CancellationToken.ThrowIfCancellationRequested();
        run.Restart();
        (int lead, double others) = (terms.LeadTime, run.OnHand + run.Pipeline.Total);
        var path = new Path { Cover = ordersAgain ? 0 : terms.Shelf.GapAfter(run.Period), FirstShortage = int.MaxValue };
        for (int period = 0; period < lead + LongestPath; period++)
        {
            double placed = period == 0 ? order : state.OrderBy(rule);
            bool bringsNextDelivery = period > 0 && (placed > 0 || run.Pipeline.OpeningDueIn(lead) > 0);
            path.Cover = path.Cover == 0 && bringsNextDelivery ? period : path.Cover;
            path.Left = period == lead ? run.OnHand + run.Pipeline.OpeningDueIn(0) - run.Backlog : path.Left;
            bool isShort = run.Trade(placed, demand.Of(period, index)) > Rounding * terms.MeanDemand;
            path.IsShortEarly |= isShort && period < lead;
            path.FirstShortage = isShort && period >= lead ? Math.Min(path.FirstShortage, period - lead) : path.FirstShortage;

            (double older, double ofOrder, double ofStock) = (0, 0, 0);
            foreach (HeldLot lot in run.Lots)
            {
                double left = run.Unsold.Of(older, lot.Quantity),
                    lasts = left * terms.Ages[lot.Age].Keeps;
                older += lot.Quantity;
                if (!lot.IsOrdered)
                {
                    (path.WasteOfStock, ofStock) = (path.WasteOfStock + left - lasts, ofStock + lasts);
                }
                else if (lot.Age == period - lead)
                {
                    (path.WasteOfOrder, ofOrder) = (path.WasteOfOrder + left - lasts, ofOrder + lasts);
                }
            }

            run.Sleep();
            bool isCovered = path.Cover > 0 && period + 1 >= lead + path.Cover,
                hasAllArrived = !run.Pipeline.AwaitsOpening;
            if (isCovered && hasAllArrived && ofOrder <= Remnant * order && ofStock <= Remnant * others)
            {
                break;
            }
        }

        return path with
        {
            Cover = path.Cover > 0 ? path.Cover : LongestPath,
        };
    }

    private record struct Path
    {
        public double Left;
        public int Cover;
        public int FirstShortage;
        public bool IsShortEarly;
        public double WasteOfOrder;
        public double WasteOfStock;
    }

    /// <summary>Demand for the paths, in which each period meets its whole law evenly.</summary>
    private sealed class StratifiedDays(LaneTerms terms, int today, int paths)
    {
        private readonly RandomStream random = new(0);
        private readonly List<double[]> periods = [];

        public double Of(int period, int path)
        {
            while (periods.Count <= period)
            {
                SlicedLaw law = terms[today + periods.Count].Demand;
                double[] demands = new double[paths];
                for (int i = 0; i < paths; i++)
                {
                    double demand = law.Variance > 0 ? law.At((i + 0.5) / paths) : law.Mean;
                    demands[i] = law.IsWhole ? Math.Round(demand) : demand;
                }

                random.Shuffle<double>(demands);
                periods.Add(demands);
            }

            return periods[period][path];
        }
    }
}
