using Inventory.Perishables.Evaluation;

namespace Inventory.Perishables.Optimization;

/// <summary>What demand alone says about price: whether it matters, where sales stop, and roughly which markup pays best.</summary>
internal readonly struct PriceCurve
{
    private readonly Engine engine;
    private readonly Interval range;
    private readonly double time,
        stock;

    public PriceCurve(Engine engine, in Region region, double stock = 0)
    {
        (this.engine, range) = (engine, region.Price);
        time = Math.Min(1, Math.Min(region.Cycle.High, region.Stockout.High > 0 ? region.Stockout.High : 1)) / 2;

        // A demand that needs stock on display is read with one unit there.
        this.stock = stock;
        this.stock = DemandAt(range.Low) > 0 ? stock : stock + 1;
        Floor = range.Clamp(region.Cost.Price) is var cost && cost < range.High && DemandAt(cost) > 0 ? cost : range.Low;
        Markup = BestMarkup(Math.Min(Floor, region.Cost.Price));
        double top = Math.Min(range.High, Floor + (32 * Markup));
        Choke = DemandAt(top) > 0 || DemandAt(Floor) == 0 ? double.PositiveInfinity : FirstWithNoSales(Floor, top);
    }

    /// <summary>The price from which a profit is possible: the unit cost, if anything sells at that.</summary>
    public double Floor { get; }

    /// <summary>Roughly the best distance above <see cref="Floor"/>.</summary>
    public double Markup { get; }

    /// <summary>The price at which sales stop, or infinity if they only fade.</summary>
    public double Choke { get; }

    /// <summary>The prices to search. The cost objective has one: that given, or else the lowest allowed if demand ignores it.</summary>
    public static Interval RangeFor(Engine engine, Problem problem)
    {
        Interval range = Interval.Of(problem.Limits.Price);
        if (problem.Objective == Objective.Profit || range.IsPoint)
        {
            return range;
        }

        double latest = Math.Min(problem.Limits.CycleLength.Max ?? 1, problem.Limits.ShelfLife ?? 1);
        return engine.Model.Demand.RespondsToPrice(latest)
            ? throw Guard.BadField(
                $"price must be fixed when the objective is cost and demand depends on price, but was {problem.Limits.Price}. "
                    + "Fix it in the limits, or maximise profit.",
                nameof(Limits.Price)
            )
            : new Interval(range.Low, range.Low);
    }

    public double DemandAt(double price)
    {
        engine.Price = price;
        return engine.Rates.IsDemandSteady
            ? engine.Rates.Demand(time, stock)
            : Math.Max(engine.Rates.Demand(time, stock), engine.Rates.Demand(1e-6 * time, stock));
    }

    /// <summary>Whether nothing sells at a price at any time up to the latest.</summary>
    public bool IsAlwaysSilentAt(double price, double latest)
    {
        engine.Price = price;
        bool silent = engine.Stock.HasNoDemand(Math.Min(time, latest));
        for (double reach = 1e-6 * time; silent && !engine.Rates.IsDemandSteady && reach < 1e9 * time; reach *= 100)
        {
            silent = engine.Stock.HasNoDemand(Math.Min(reach, latest));
        }

        return silent;
    }

    /// <summary>Whether revenue at a price is so far below its best that no higher price needs a look.</summary>
    public bool HasFaded(double price)
    {
        double best = (Floor + Markup) * DemandAt(Floor + Markup),
            rate = DemandAt(price);
        bool stockSells = !engine.Rates.DemandIgnoresStock && (rate > 0 || engine.Rates.StockResponse == StockResponse.General);
        return price * Math.Max(rate, stockSells ? engine.Rates.Demand(time, 1e9) : 0) < 1e-11 * best;
    }

    /// <summary>Doubles or halves the markup while the margin it earns rises. If it never stops rising, the first guess stands.</summary>
    private double BestMarkup(double cost)
    {
        double room = range.High - Floor,
            first = Math.Min(room, Floor > 0 ? Floor / 4 : 1),
            markup = first,
            earned = Earned(markup, cost);
        double factor = earned > 0 && Earned(Math.Min(room, 2 * markup), cost) > earned ? 2 : 0.5;
        for (int i = 0; i < 60; i++)
        {
            double next = Math.Min(room, factor * markup),
                nextEarned = Earned(next, cost);
            if (earned > 0 && (nextEarned <= earned || markup < 0.5 * (Floor - cost)))
            {
                return markup;
            }

            (markup, earned) = (next, nextEarned);
        }

        return first;
    }

    private double Earned(double markup, double cost) => (Floor + markup - cost) * DemandAt(Floor + markup);

    private double FirstWithNoSales(double selling, double silent)
    {
        while (silent - selling > 1e-13 * silent)
        {
            double middle = (selling + silent) / 2;
            (selling, silent) = DemandAt(middle) > 0 ? (middle, silent) : (selling, middle);
        }

        return silent;
    }
}
