using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Shelves;

/// <summary>
/// How deliveries that arrive later than today's order change that order. Only an opening stock can have any, so no rule is tuned for
/// them, and newsvendor formulas set the bounds. The stock is counted once today's order is in.
/// </summary>
/// <param name="Serves">The demand in the order's usual cover that they will serve.</param>
/// <param name="Bridge">The stock that lasts until the first of them, with some to spare.</param>
/// <param name="Ceiling">The stock beyond which a unit is more likely to push one of theirs past its date than is worth its sale.</param>
internal sealed record LateDeliveries(float Serves, float Bridge, float Ceiling)
{
    /// <summary>The bridge has this many standard deviations to spare, or more under a fill rate.</summary>
    private const double Spare = 1;
    private const double SpareForFillRate = 2.5;

    /// <summary>The late deliveries of a run, or null if it has none.</summary>
    public static LateDeliveries? Of(ShelfRun run, LaneTerms terms, Moments moments, int cover)
    {
        (Shelf shelf, int arrival) = (terms.Shelf, run.Period + terms.LeadTime);
        (double due, double waiting, double serves, double bridge, double ceiling) = (0, 0, 0, 0, double.PositiveInfinity);
        for (int after = 1; terms.LeadTime + after < Math.Max(run.Pipeline.Horizon, due > 0 ? terms.LeadTime + cover : 0); after++)
        {
            double quantity = run.Pipeline.DueIn(terms.LeadTime + after);
            if (quantity > 0)
            {
                double spare = shelf.MinFillRate > 0 ? SpareForFillRate : Spare;
                bridge = due > 0 ? bridge : moments.Mean(arrival, after) + (spare * Math.Sqrt(moments.Variance(arrival, after)));
                due += quantity;
                ceiling = Math.Min(ceiling, CeilingFor(terms, moments, arrival, after, due));
            }

            double sold = after < cover ? Math.Min(waiting + quantity, terms[arrival + after].Demand.Mean) : 0;
            (waiting, serves) = (waiting + quantity - sold, serves + sold);
        }

        return due > 0 ? new LateDeliveries((float)serves, (float)bridge, (float)ceiling) : null;
    }

    /// <summary>A wish, given the stock that is there besides.</summary>
    public T Adjust<T>(T wanted, T stock)
        where T : unmanaged, ILanes<T> => T.Min(T.Max(wanted - Serves, T.Min(wanted, T.All(Bridge) - stock)), T.All(Ceiling) - stock);

    private static double CeilingFor(LaneTerms terms, Moments moments, int arrival, int after, double due)
    {
        Shelf shelf = terms.Shelf;
        if (shelf.ShelfLife is not { } life || shelf.MinFillRate > 0)
        {
            return double.PositiveInfinity;
        }

        double price = terms[arrival - terms.LeadTime].Tiers[0].Price,
            needed = moments.Mean(arrival, after),
            room = Math.Max(0, moments.Mean(arrival + after, life) - due);
        var vendor = new Newsvendor(
            Math.Sqrt(moments.Variance(arrival, after)),
            Underage: Math.Max(0, shelf.Underage(price)),
            Overage: 0,
            WasteCost: Math.Max(0, price + shelf.WasteCost),
            Unsold: terms.FreshestFirst,
            LaterDemand: room,
            LaterSpread: Math.Sqrt(moments.Variance(arrival, after + life)),
            Demand: terms.MeanDemand
        );

        // Where the deliveries leave room for days of demand, today's order is not what puts them at risk.
        double safety = vendor.BestSafety() * vendor.Spread;
        return needed + (room > vendor.LaterSpread ? Math.Max(safety, room - vendor.LaterSpread) : safety);
    }
}
