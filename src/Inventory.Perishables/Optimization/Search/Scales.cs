using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>Rough sizes of the decisions, taken from the model, so that a search goes the same way in any units.</summary>
internal static class Scales
{
    /// <summary>
    /// About when the stock's own costs reach the order cost, or sooner if by then it has mostly gone or outgrown a limit.
    /// </summary>
    public static double Stockout(Engine engine, in Region region, double latest) =>
        Roots.Magnitude((Engine: engine, Region: region), static (s, time) => StockPressure(s.Engine, s.Region, time), latest)
            is var scale
                and > 0
            ? scale
            : Math.Min(1, latest);

    /// <summary>About when a shortage's costs reach the order cost, or half its customers have stopped waiting.</summary>
    public static double Shortage(Engine engine, ShortagePhase shortage, in Region region, double stockoutScale)
    {
        double order = OrderCost(engine, region),
            demand = engine.Rates.Demand(stockoutScale / 2, 0);
        double pressure = order > 0 ? demand * (engine.Model.Shortage?.BacklogCost ?? 0) / (2 * order) : 0;
        return
            Roots.Magnitude(
                (Shortage: shortage, Pressure: pressure, Eager: shortage.Share(0), Unit: stockoutScale),
                static (s, x) =>
                    Math.Max(
                        s.Pressure * x * s.Unit * x * s.Unit,
                        s.Eager > 0 ? Square(2 * (1 - (s.Shortage.Share(x * s.Unit) / s.Eager))) : 0
                    ),
                Math.Min(1e3, region.Cycle.High / stockoutScale)
            )
                is var scale
                    and > 0
                    and < 1e3
            ? scale * stockoutScale
            : stockoutScale;
    }

    private static double OrderCost(Engine engine, in Region region) => engine.Model.OrderCost + Math.Max(0, region.Cost.Offset);

    private static double Square(double x) => x * x;

    /// <summary>
    /// Roughly the stock that sells itself in a time. For a demand that goes as I^e, it solves I = (1 − e)·time·D(I);
    /// e is taken where the last estimate lies.
    /// </summary>
    private static double SelfSold(Rates rates, double time, double withEmptyShelf)
    {
        double stock = Math.Max(withEmptyShelf, 1);
        for (int round = 0; round < 4; round++)
        {
            double demand = rates.Demand(time / 2, stock),
                rest = 1 - Math.Log2(demand / rates.Demand(time / 2, stock / 2));
            if (!(rest is > 1e-6 and < 2))
            {
                return demand * time < stock || rest >= 2 ? withEmptyShelf : 1e50;
            }

            stock = Math.Clamp(stock * Math.Pow(rest * time * demand / stock, 1 / rest), 1e-200, 1e50);
        }

        return stock;
    }

    private static double StockPressure(Engine engine, in Region region, double time)
    {
        (Rates rates, InventoryModel model) = (engine.Rates, engine.Model);
        double middle = time / 2,
            decay = rates.DecayIntegral(time),
            sold = rates.Demand(middle, 0) * time;
        if (!double.IsFinite(sold + decay))
        {
            return double.PositiveInfinity;
        }

        sold = rates.StockResponse == StockResponse.General ? Math.Max(sold, SelfSold(rates, time, sold)) : sold;
        double display = rates.StockResponse == StockResponse.Affine ? rates.DemandLine(middle, 0).Effect * time : 0;
        double perUnit =
            ((rates.Holding(middle) + (rates.HoldingShare * region.Cost.Price)) * time)
            + (Math.Abs(region.Cost.Price + model.SpoilageCost - model.SalvageValue) * decay);
        double order = OrderCost(engine, region),
            least = Math.Max(region.Quantity.Low, region.Peak.Low);
        double costs = order > 0 ? sold * perUnit / (2 * order) : 0;
        double wanted =
            least == 0 ? costs
            : order > 0 ? Math.Min(costs, Square(sold / least))
            : Square(sold / least);
        return Math.Max(
            Math.Max(wanted, Square((decay + display) / 1.5)),
            Square(sold / Math.Min(region.Quantity.High, region.Peak.High > 0 ? region.Peak.High : double.PositiveInfinity))
        );
    }
}
