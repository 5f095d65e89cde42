using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>Rough sizes of the decisions, taken from the model, so that a search goes the same way in any units.</summary>
internal static class Scales
{
    /// <summary>With this integral of decay and display, a lot has mostly gone.</summary>
    private const double MostlyGone = 1.5;

    /// <summary>A shortage that would be this many times as long as the stock phase has no scale of its own.</summary>
    private const double LongestShortage = 1e3;

    /// <summary>The range in which a stock that sells itself is estimated, and the rounds that bring it near enough.</summary>
    private const double SmallestLot = 1e-200;
    private const double LargestLot = 1e50;
    private const int Rounds = 4;

    /// <summary>A demand that only fades never uses up this share of what it would need in endless time.</summary>
    private const double NeverSold = 1e-8;

    /// <summary>An exponent this close to 1 makes the stock grow exponentially.</summary>
    private const double NearlyLinear = 1e-6;

    /// <summary>
    /// About when the stock's own costs reach the order cost, or sooner if by then it has mostly gone or outgrown a limit.
    /// </summary>
    public static double Stockout(PricedModel priced, Region region)
    {
        double latest = region.LatestTime,
            scale = Roots.Magnitude(
                (Priced: priced, Region: region),
                static (s, time) => StockPressure(s.Priced.Rates, s.Region, time),
                latest
            );
        return scale > 0 ? scale : Math.Min(1, latest);
    }

    /// <summary>About when a shortage's costs reach the order cost, or half its customers have stopped waiting.</summary>
    public static double Shortage(PricedModel priced, ShortagePhase phase, Region region, double stockoutScale)
    {
        double order = OrderCost(region),
            waiting = priced.Rates.Demand(stockoutScale / 2, 0) * region.Model.Terms.Shortage!.BacklogCost,
            eager = phase.Share(0);
        double Pressure(double length) =>
            Math.Max(
                order > 0 ? waiting * length * length / (2 * order) : 0,
                eager > 0 ? Square(2 * (1 - (phase.Share(length) / eager))) : 0
            );

        double ratio = Roots.Magnitude(
            stockoutScale,
            (unit, x) => Pressure(x * unit),
            Math.Min(LongestShortage, region.Cycle.High / stockoutScale)
        );
        return ratio is > 0 and < LongestShortage ? ratio * stockoutScale : stockoutScale;
    }

    /// <summary>About the size of a good order, or 1 if nothing sells.</summary>
    public static double Lot(Region region)
    {
        double price = region.Price.Low;
        if (!region.Price.IsPoint && new PriceCurve(region) is var curve)
        {
            price = region.Price.Clamp(curve.Floor + curve.Markup);
        }

        PricedModel priced = region.Model.At(price);
        double lot = priced.Stock.Totals(Stockout(priced, region)).Received;
        return lot > 0 && double.IsFinite(lot) ? lot : 1;
    }

    /// <summary>What an endless stock phase would need at a region's one price, or null if that has no bound.</summary>
    public static double? MostEverSold(Region region)
    {
        PricedModel priced = region.Model.At(region.Price.Low);
        (double scale, double before) = (Stockout(priced, region), 0);
        for (double time = scale; time < Ladder.Far * scale && priced.Stock.Totals(time) is { IsFinite: true } stock; time *= 2)
        {
            if (before > 0 && stock.Received <= before * (1 + (10 * Tolerance.Tie)))
            {
                return stock.Received * (priced.Rates.Demand(time, 0, band: 0) > 0 ? 1 - NeverSold : 1 + Tolerance.Climb);
            }

            before = stock.Received;
        }

        return null;
    }

    private static double OrderCost(Region region) => region.Charges.PerOrder + Math.Max(0, region.Cost.Offset);

    private static double Square(double x) => x * x;

    /// <summary>
    /// Roughly the stock that sells itself in a time. For a demand that goes as I^e, it solves I = (1 − e)·time·D(I), and e is taken where
    /// the last estimate lies.
    /// </summary>
    private static double SelfSold(Rates rates, double time, double withEmptyShelf)
    {
        double stock = Math.Max(withEmptyShelf, 1);
        for (int round = 0; round < Rounds; round++)
        {
            double demand = rates.Demand(time / 2, stock),
                rest = 1 - Math.Log2(demand / rates.Demand(time / 2, stock / 2));
            if (rest is not (> NearlyLinear and < 2))
            {
                return demand * time < stock || rest >= 2 ? withEmptyShelf : LargestLot;
            }

            stock = Math.Clamp(stock * Math.Pow(rest * time * demand / stock, 1 / rest), SmallestLot, LargestLot);
        }

        return stock;
    }

    /// <summary>
    /// A number that grows as the square of the time, and is 1 where the first of the reasons to end the stock phase bites.
    /// </summary>
    private static double StockPressure(Rates rates, Region region, double time)
    {
        (CompiledModel model, double middle) = (region.Model, time / 2);

        // A falling trend counts at its first rate, or the pressure would fade with it.
        double first = model.HasOneTrend ? rates.EmptyShelfDemand : 0,
            sold = (model.IsDemandSteady ? first : Math.Max(first, rates.Demand(middle, 0))) * time,
            decay = model.DecayIntegral(time);
        if (!double.IsFinite(sold + decay))
        {
            return double.PositiveInfinity;
        }

        sold = model.StockResponse == StockResponse.General ? Math.Max(sold, SelfSold(rates, time, sold)) : sold;
        double display = model.StockResponse == StockResponse.Affine ? rates.DemandLine(middle, 0).Effect * time : 0,
            waste = Math.Abs(region.Charges.OfUnitSpoiled) * decay,
            rent = region.Levy?.Rent(1, region.Cost.Price) ?? 0,
            carrying = sold * (((model.PlainHolding(middle) + region.Charges.PerUnitHeld + (2 * rent)) * time) + waste),
            order = OrderCost(region),
            least = region.LeastLot,
            most = Math.Min(region.Quantity.High, region.Peak.High > 0 ? region.Peak.High : double.PositiveInfinity),
            wanted = Math.Min(order > 0 ? carrying / (2 * order) : double.MaxValue, least > 0 ? Square(sold / least) : double.MaxValue);
        return Math.Max(
            order + least > 0 ? wanted : 0,
            Math.Max(Square((decay + display + (model.DiscountRate * time)) / MostlyGone), Square(sold / most))
        );
    }
}
