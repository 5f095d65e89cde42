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
    /// Whether what the stock earns is concave past the last breakpoint. A closed form bends one way for good there, so three points tell.
    /// </summary>
    public static bool EndsConcave(PricedModel priced, Region region, double scale)
    {
        double from = region.Model.LastBreakpoint;
        bool bendsOneWay = region.Model is { IsClosedForm: true, Levels: [], IsMade: false } && region.Model.Books.IsLinear(region.Cost);
        if (!bendsOneWay || from + (2 * scale) > region.Stockout.High)
        {
            return false;
        }

        (double Net, double Size) At(double time) => region.Earned(priced.Price, priced.Stock.Totals(time), ShortageTotals.None, time);
        (double last, double size) = At(from + (2 * scale));
        return At(from).Net - (2 * At(from + scale).Net) + last < -Tolerance.Noise * size;
    }

    /// <summary>Whether a shortage's marginal earnings have a formula, which falls and then at most rises.</summary>
    public static bool IsShortageSteady(Region region) =>
        region.Model is { IsDemandSteady: true, IsMade: false, Terms.Shortage.Backlog: var backlog }
        && backlog.Fading(0) is not null
        && region.Model.Books.IsLinear(region.Cost);

    /// <summary>Whether the rate has one peak in the stock-out time, as concave earnings over a length have within linear limits.</summary>
    public static bool HasSinglePeak(Region region)
    {
        if (region.Model.Terms.Shortage is not { Backlog: var backlog } shortage)
        {
            return IsStockConcave(region);
        }

        bool isShortageConcave = IsShortageSteady(region) && backlog.Fading(0) == 0 && shortage.BacklogCost * backlog.Share(0) > 0;
        return IsStockConcave(region) && isShortageConcave && region.Quantity.IsFree;
    }

    /// <summary>Whether no cycle at a price, or at any lower one, can earn anything toward the overhead.</summary>
    public static bool NeverPays(Region region, double price) =>
        price <= region.Cost.Price && region.Cost.Offset >= 0 && region.Model.Books.ChargesForStock(region.Cost);

    /// <summary>Whether the length of the stock phase and that of the shortage meet only in the rate that they share.</summary>
    public static bool ArePhasesUncoupled(Region region) => region.Cycle.IsFree && region.Quantity.IsFree && region.MinFill == 0;

    /// <summary>Whether no shortage and no choice of price can change what a cycle of a given length needs.</summary>
    public static bool IsOrderSetByCycle(Region region) => region.Price.IsPoint && (!region.MayRunOut || region.MinFill == 1);
}
