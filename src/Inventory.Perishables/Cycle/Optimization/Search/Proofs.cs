using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// What can be proven of a model's shape, each of which allows a shortcut. All rest on what the parts and the books say of themselves, and
/// a part that says nothing gets the general search.
/// </summary>
internal static class Proofs
{
    /// <summary>An integral of the decay rate after which nothing of the start of the cycle is left.</summary>
    public const double LongDecayed = 30;

    /// <summary>A lot that is this many times its sales has only fed the decay.</summary>
    private const double Swamped = 1e4;

    /// <summary>Whether each further unit of demand costs more to serve than the last, so that what the stock earns is concave.</summary>
    public static bool IsStockConcave(Region region) =>
        region.Model is { IsDemandSteady: true, DemandIgnoresStock: true, IsMade: false, Leftover: 0, Stores: null }
        && ChargesForStock(region);

    /// <summary>
    /// The time from which what the stock earns is concave, or infinity. A closed form bends one way between breakpoints and has no corner
    /// at them, so three points on each stretch tell.
    /// </summary>
    public static double ConcaveFrom(PricedModel priced, Region region, double scale)
    {
        if (IsStockConcave(region))
        {
            return 0;
        }

        CompiledModel model = region.Model;
        if (model is not { IsClosedForm: true, Levels: [], IsMade: false, Stores: null } || !region.Promises.HasFlag(Promises.Linear))
        {
            return double.PositiveInfinity;
        }

        // A leftover puts a corner at each breakpoint.
        double earliest = model.Leftover == 0 && region.Promises.HasFlag(Promises.Steady) ? 0 : model.LastBreakpoint,
            from = double.PositiveInfinity;
        for (double to = Math.Min(model.LastBreakpoint + (2 * scale), region.Stockout.High); to > earliest; to = from)
        {
            double start = Breaks.Next(model.Breakpoints, to, 0);
            if (!BendsDown(priced, region, start, to))
            {
                break;
            }

            from = start;
        }

        return from;
    }

    /// <summary>Whether, past the last change in any part, a longer stock phase can only feed the decay.</summary>
    public static bool IsSwampedByDecay(PricedModel priced, double time, in StockTotals stock)
    {
        CompiledModel model = priced.Model;
        if (!model.IsMade)
        {
            // Beside a rented store, the own one can lose no more than it holds.
            return stock.Received - (model.Stores?.Capacity ?? 0) > Swamped * (stock.Sold + stock.Leftover)
                && time > Math.Max(model.LastBreakpoint, model.Stores?.Rented.LastBreakpoint ?? 0);
        }

        // A line is saved by a demand that rises toward its rate.
        return model is { IsClosedForm: false, HasOneTrend: true }
            && time > model.LastBreakpoint
            && model.DecayIntegral(time) > LongDecayed
            && priced.Rates.Demand(time, stock.Peak) <= priced.Rates.Demand(time / 2, stock.Peak);
    }

    /// <summary>Whether a shortage's marginal earnings have a formula, which falls and then at most rises.</summary>
    public static bool IsShortageSteady(Region region) =>
        region.Model is { IsShortageSteady: true, IsMade: false, Terms.Shortage.Backlog: var backlog }
        && backlog.Fading(0) is not null
        && region.Promises.HasFlag(Promises.Linear);

    /// <summary>
    /// Whether a concave stock phase gives the rate one peak in the stock-out time. It does if the phases meet only in the rate that they
    /// share, or if the shortage is concave too and the limits are linear.
    /// </summary>
    public static bool KeepsSinglePeak(Region region)
    {
        if (!region.MayRunOut || region is { Cycle.IsFree: true, Quantity.IsFree: true, MinFill: 0, Levy: null })
        {
            return true;
        }

        Shortage shortage = region.Model.Terms.Shortage!;
        bool isShortageConcave =
            IsShortageSteady(region) && shortage.Backlog.Fading(0) == 0 && shortage.BacklogCost * shortage.Backlog.Share(0) > 0;
        return isShortageConcave
            && region.Model.Discount is null
            && region.Quantity.IsFree
            && KeepsOnePeakUnderRent(region)
            && (region.MinFill == 0 || region.Model.DemandIgnoresStock);
    }

    /// <summary>Whether no cycle at a price, or at any lower one, can earn anything toward the overhead.</summary>
    public static bool NeverPays(Region region, double price) =>
        price <= region.Charges.PerUnit
        && region.Cost.Offset >= 0
        && region.Promises.HasFlag(Promises.NoBonus)
        && ChargesForStock(region)
        && ClearsAtALoss(region);

    /// <summary>Whether a leftover can do nothing but meet a floor on the order or on the peak stock.</summary>
    public static bool LeftoverOnlyCosts(Region region) =>
        region.Model is { StockResponse: StockResponse.None, Levels: [] } && ChargesForStock(region) && ClearsAtALoss(region);

    /// <summary>
    /// Whether each cycle's rate is a straight line in the leftover, and no limit sees it, so that the best is at an end.
    /// </summary>
    public static bool IsLinearInLeftover(Region region) =>
        region
            is
        {
            Quantity.IsFree: true,
            Peak.IsFree: true,
            MinFill: 0,
            Model: { StockResponse: not StockResponse.General, Levels: [], IsMade: false, Stores: null }
        }
        && region.Promises.HasFlag(Promises.Linear);

    /// <summary>Whether no shortage and no other decision can change what a cycle of a given length needs.</summary>
    public static bool IsOrderSetByCycle(Region region) =>
        region is { Price.IsPoint: true, Model.Terms: { Clearance: null, Preservation: null } }
        && (
            !region.MayRunOut
            || (region is { MinFill: 1, Model.IsShortageSteady: true } && region.Model.At(region.Price.Low).Rates.EmptyShelfDemand > 0)
        );

    /// <summary>Whether nothing can add to the order after a demand that changes has died away.</summary>
    public static bool IsOrderSetByStock(Region region) =>
        region is { Price.IsPoint: true, Model: { IsDemandSteady: false, Terms.Clearance: null } }
        && !(region.MayRunOut && region.Model.JumpsAtZero);

    /// <summary>
    /// A group's rent is not divided by the cycle, and can make both all stock and all backlog better than a mix. It cannot if the cycle is
    /// fixed, or if a sale from stock never earns more than one that has only just begun to wait.
    /// </summary>
    private static bool KeepsOnePeakUnderRent(Region region)
    {
        bool waitingStartsFree = region.Model.Terms.Shortage is { BackorderFee: 0 } shortage && shortage.Backlog.Share(0) == 1;
        return region.Levy is null
            || region.Cycle.IsPoint
            || (waitingStartsFree && region.Promises.HasFlag(Promises.NoBonus) && IsStockConcave(region));
    }

    /// <summary>Whether the books are linear, and no unit earns anything by being held or by spoiling.</summary>
    private static bool ChargesForStock(Region region) => region.Promises.HasFlag(Promises.Linear) && region.Charges.OfUnitSpoiled >= 0;

    private static bool ClearsAtALoss(Region region) => region.Charges.OfUnitLeft >= 0;

    /// <summary>Whether what the stock earns over a stretch lies above the chord, against the duration by which it is divided.</summary>
    private static bool BendsDown(PricedModel priced, Region region, double from, double to)
    {
        (double Duration, double Net, double Size) At(double time)
        {
            double duration = region.Model.Duration(time);
            (double net, double size) = region.Earned(priced.Price, priced.Stock.Totals(time), ShortageTotals.None, duration);
            return (duration, net, size);
        }

        var (first, middle, last) = (At(from), At((from + to) / 2), At(to));
        double share = (middle.Duration - first.Duration) / (last.Duration - first.Duration);
        return middle.Net - first.Net - (share * (last.Net - first.Net)) > Tolerance.Noise * last.Size;
    }
}
