using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// What can be proven of a model's shape, each of which allows a shortcut. All rest on what the parts and the books say of themselves, and
/// a part that says nothing gets the general search.
/// </summary>
internal static class Proofs
{
    /// <summary>Whether each further unit of demand costs more to serve than the last, so that what the stock earns is concave.</summary>
    public static bool IsStockConcave(Region region) =>
        region.Model is { IsDemandSteady: true, DemandIgnoresStock: true, IsMade: false }
        && region.Model.Books.ChargesForStock(region.Cost);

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

        (double Net, double Size) At(double time) => region.Earned(priced.Price, priced.Stock.Totals(time), ShortageTotals.None, time);
        bool bendsOneWay = region.Model is { IsClosedForm: true, Levels: [], IsMade: false } && region.Model.Books.IsLinear(region.Cost);
        double from = double.PositiveInfinity;
        for (double to = Math.Min(region.Model.LastBreakpoint + (2 * scale), region.Stockout.High); bendsOneWay && to > 0; to = from)
        {
            (double start, (double last, double size)) = (Breaks.Next(region.Model.Breakpoints, to, 0), At(to));
            bendsOneWay = At(start).Net - (2 * At((start + to) / 2).Net) + last < -Tolerance.Noise * size;
            from = bendsOneWay ? start : from;
        }

        return from;
    }

    /// <summary>Whether a shortage's marginal earnings have a formula, which falls and then at most rises.</summary>
    public static bool IsShortageSteady(Region region) =>
        region.Model is { IsDemandSteady: true, IsMade: false, Terms.Shortage.Backlog: var backlog }
        && backlog.Fading(0) is not null
        && region.Model.Books.IsLinear(region.Cost);

    /// <summary>
    /// Whether a concave stock phase gives the rate one peak in the stock-out time. It does if the phases meet only in the rate that they
    /// share, or if the shortage is concave too and the limits are linear.
    /// </summary>
    public static bool KeepsSinglePeak(Region region)
    {
        if (!region.MayRunOut || region is { Cycle.IsFree: true, Quantity.IsFree: true, MinFill: 0 })
        {
            return true;
        }

        Shortage shortage = region.Model.Terms.Shortage!;
        bool isShortageConcave =
            IsShortageSteady(region) && shortage.Backlog.Fading(0) == 0 && shortage.BacklogCost * shortage.Backlog.Share(0) > 0;
        return isShortageConcave && region.Quantity.IsFree && (region.MinFill == 0 || region.Model.DemandIgnoresStock);
    }

    /// <summary>Whether no cycle at a price, or at any lower one, can earn anything toward the overhead.</summary>
    public static bool NeverPays(Region region, double price) =>
        price <= region.Cost.Price && region.Cost.Offset >= 0 && region.Model.Books.ChargesForStock(region.Cost);

    /// <summary>Whether no shortage and no choice of price can change what a cycle of a given length needs.</summary>
    public static bool IsOrderSetByCycle(Region region) => region.Price.IsPoint && (!region.MayRunOut || region.MinFill == 1);
}
