using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The best price in a region, each with its best cycle.</summary>
internal sealed class PriceSearch(Engine engine, Objective objective) : ILine
{
    private readonly StockoutSearch stockout = new(engine, objective);
    private Region region;

    public Outcome Run(in Region region, double bar)
    {
        this.region = region;
        if (region.IsEmpty(mayRunOut: engine.Shortage is not null))
        {
            return new Outcome(Sample.Infeasible(1, 1), null);
        }

        if (region.Price.IsPoint)
        {
            engine.Price = region.Price.Low;
            engine.RequireFiniteDemand(1e-9 * Math.Min(1, region.Cycle.High));
            Sample only = Probe(region.Price.Low, bar);
            return Finish(only, only.X);
        }

        Sample best = Search(bar);
        return Finish(best, best.IsFeasible ? Probe(best.X, double.NegativeInfinity).X : 0);
    }

    public Sample Probe(double x, double bar)
    {
        engine.Price = x;
        return stockout.Run(region, bar) is { IsReachable: true } best
                ? best with
                {
                    Inner = best.IsFeasible ? best.X : 0,
                    Outlook = Outlook.Unknown,
                }
            : IsOverflowHarmless(x) ? Sample.Infeasible(1, -1)
            : throw new NotConvergedException(
                $"At the price {Words.Number(x)}, no cycle that the limits allow can be computed to 1e-9. "
                    + "Check that all rates use the same unit of time, and declare the breakpoints of your own parts."
            );
    }

    /// <summary>What an endless stock phase would need at the last price searched, or null if that has no bound.</summary>
    public double? MostEverSold()
    {
        double received = 0;
        for (double time = stockout.Scale; time < 1e9 * stockout.Scale && engine.Stock.Totals(time) is { IsFinite: true } stock; time *= 2)
        {
            if (received > 0 && stock.Received <= received * (1 + 1e-12))
            {
                return stock.Received;
            }

            received = stock.Received;
        }

        return null;
    }

    /// <summary>
    /// Whether a price at which even the shortest cycle overflows can be ruled out: it is below cost, or the stock has a cap.
    /// </summary>
    private bool IsOverflowHarmless(double price) =>
        (price < region.Cost.Price && !region.Price.IsPoint)
        || (
            engine.Model.ProductionRate is null
            && double.IsInfinity(engine.Stock.GaveUpAt)
            && Math.Min(region.Peak.High, region.Quantity.High) < Climb.Astronomical
        );

    private Sample Search(double bar)
    {
        Ladder ladder = PriceLadder.For(stackalloc double[Ladder.Capacity], engine, region);
        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.LowerPrice, Runaway.HigherPrice), bar);
        return
            ladder.HighIsOpen
            && best.IsFeasible
            && best.Value < -engine.Model.Overhead
            && ladder.Rungs is [.., var dear, var dearest]
            && LossAsSalesEnd(dear, dearest) is var limit
            && limit > best.Limit
            ? best with
            {
                Limit = limit,
                Cause = (int)Runaway.HigherPrice,
            }
            : best;
    }

    /// <summary>
    /// What a loss tends to as the last customers go. It gets there slowly in the price, as a root or a logarithm,
    /// but as 1/T in the lengthening cycle, so two high prices are enough to extrapolate from.
    /// </summary>
    private double LossAsSalesEnd(double dear, double dearest)
    {
        ((double Value, double Length) near, (double Value, double Length) far) = (CycleAt(dear), CycleAt(dearest));
        bool mayLengthen = double.IsInfinity(engine.Shortage is null ? region.StockoutRange(mayRunOut: false).High : region.Cycle.High);
        return mayLengthen && far.Value > near.Value && far.Length > 1.02 * near.Length
            ? Math.Min(-engine.Model.Overhead, far.Value + ((far.Value - near.Value) * near.Length / (far.Length - near.Length)))
            : double.NegativeInfinity;

        (double Value, double Length) CycleAt(double price) =>
            Probe(price, double.NegativeInfinity) is { IsFeasible: true } cycle && cycle.Value > cycle.Limit
                ? (cycle.Value, cycle.X + stockout.ShortageAfter(cycle.X))
                : (double.NaN, 0);
    }

    /// <summary>
    /// Adds the plan to the best sample at the engine's price, unless a limit beats it or the plan is itself the end of a runaway.
    /// </summary>
    private Outcome Finish(Sample best, double stockoutTime)
    {
        if (!best.IsFeasible || best.Limit > best.Value + (1e-13 * best.Size))
        {
            return new Outcome(
                best.IsFeasible && IsStoppedOutOfSight((Runaway)best.Cause) ? best with { Cause = Outcome.BeyondReach } : best,
                null
            );
        }

        if (best.Size >= Climb.Astronomical)
        {
            return new Outcome(best with { Limit = best.Value, Cause = best.Limit > 0 ? best.Cause : Outcome.BeyondReach }, null);
        }

        double shortage = stockout.ShortageAfter(stockoutTime),
            cycleLength = region.Cycle.Clamp(stockoutTime + shortage);
        cycleLength = Snap(cycleLength, region.Cycle, 1e-15) ?? cycleLength;
        Plan plan = engine.Evaluate(new Policy(cycleLength, shortage > 0 ? Math.Min(stockoutTime, cycleLength) : null, engine.Price));
        if (RidgeEnd(plan) is { } runaway)
        {
            return new Outcome(best with { Limit = best.Value, Cause = (int)runaway }, null);
        }

        // A limit that only ties with a plan of ordinary size is attained by it.
        if (new Outcome(best, null).RunsAway)
        {
            if (cycleLength / stockout.Scale is < 1e-4 or > 1e4)
            {
                return new Outcome(best, null);
            }

            best.Limit = double.NegativeInfinity;
        }

        return new Outcome(
            best,
            Snap(plan.OrderQuantity, region.Quantity, 1e-11) is { } quantity ? plan.WithOrderQuantity(quantity) : plan
        );
    }

    /// <summary>Whether something must end a runaway after all, though only beyond where the search could look.</summary>
    private bool IsStoppedOutOfSight(Runaway runaway) =>
        runaway switch
        {
            Runaway.ShorterCycle => engine.Model.OrderCost > 0,
            Runaway.LongerStock => region.Price.IsPoint
                && engine.Rates is { IsDemandSteady: true, EmptyShelfDemand: > 0 }
                && (double.IsFinite(region.Quantity.High) || (double.IsFinite(region.Peak.High) && engine.Model.ProductionRate is null)),
            _ => false,
        };

    /// <summary>
    /// Two runaways are reached along a ridge and not at the end of one line: the cycle shrinking with both its phases,
    /// and a price at which production only just keeps up, where the best run grows without end.
    /// </summary>
    private Runaway? RidgeEnd(Plan plan)
    {
        double size = plan.CycleLength / stockout.Scale;
        if (size < 1e-6 && engine.Model.OrderCost + region.Cycle.Low + region.Stockout.Low + region.Quantity.Low + region.Peak.Low == 0)
        {
            return Runaway.ShorterCycle;
        }

        bool neverStops = plan.OrderQuantity > engine.Model.ProductionRate * plan.CycleLength * (1 - 1e-6);
        bool mayDouble =
            region.Cycle.High > 2 * plan.CycleLength
            && region.Quantity.High > 2 * plan.OrderQuantity
            && region.Stockout.High > 2 * plan.StockoutTime;
        return size > 1e4 && neverStops && mayDouble ? Runaway.LongerStock : null;
    }

    /// <summary>The end of a range that a value misses only by rounding, if there is one.</summary>
    private static double? Snap(double value, Interval range, double tolerance) =>
        Math.Abs(value - range.Low) <= tolerance * value ? range.Low
        : Math.Abs(value - range.High) <= tolerance * value ? range.High
        : null;
}
