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
            ? best with { Outlook = Outlook.Unknown }
            : x < region.Cost.Price && !region.Price.IsPoint ? Sample.Infeasible(1, -1) // Demand so far below cost that the stock overflows.
            : throw new NotConvergedException(
                $"At the price {Words.Number(x)}, no cycle that the limits allow can be computed to 1e-9. Check that all rates use the same unit of time, and declare the breakpoints of your own parts.");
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

    private Sample Search(double bar)
    {
        (double low, double high) = region.Price;
        var curve = new PriceCurve(engine, region);

        // Past the choke price nothing changes, unless other times still have buyers. It is a price to try only if it is a bound and no quantity is required.
        bool endsAtChoke = double.IsFinite(curve.Choke) && curve.IsAlwaysSilentAt(curve.Choke, engine.Shortage is null ? region.StockoutRange(mayRunOut: false).High : region.Cycle.High);
        bool isOpen = double.IsInfinity(high) || (endsAtChoke && region.Quantity.Low + region.Peak.Low > 0);
        double top = !endsAtChoke ? high : isOpen ? curve.Choke - (1e-9 * (curve.Choke - curve.Floor)) : curve.Choke;
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], low, top, lowIsOpen: !(curve.DemandAt(low) < 1e100))
        {
            HighIsOpen = isOpen,
            Centre = curve.Floor + curve.Markup,
        };
        foreach (double share in ladder.LowIsOpen ? [1e-6, 1e-3, 0.1, 0.5] : (ReadOnlySpan<double>)[0.5])
        {
            double price = low + (share * ((curve.Floor > low ? curve.Floor : ladder.Centre) - low));
            ladder.Add(curve.DemandAt(price) < 1e100 ? price : low);
        }

        ladder.Add(curve.Floor);
        ladder.Divide(curve.Floor, Math.Min(high, curve.Choke), double.IsFinite(curve.Choke) ? 8 : 4);

        // Just under the choke price, stock on display can still pay when nothing else does.
        foreach (double share in (ReadOnlySpan<double>)[0.03, 1e-3, 1e-9])
        {
            ladder.Add(curve.Choke - (share * (curve.Choke - curve.Floor)));
        }

        foreach (double ratio in endsAtChoke ? [] : (ReadOnlySpan<double>)[0.1, 0.25, 0.5, 0.7, 1, 1.4, 2, 2.8, 4, 6, 10, 20, 45, 100, 1e3, 1e5, 1e7, 1e9])
        {
            ladder.Add(curve.Floor + (ratio * curve.Markup));
            if (ratio > 1 && double.IsInfinity(curve.Choke) && curve.HasFaded(Math.Min(high, curve.Floor + (ratio * curve.Markup))))
            {
                break;
            }
        }

        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.LowerPrice, Runaway.HigherPrice), bar);
        return isOpen && best.IsFeasible && best.Value < -engine.Model.Overhead && ladder.Rungs is [.., var dear, var dearest] && LossAsSalesEnd(dear, dearest) is var limit && limit > best.Limit
            ? best with { Limit = limit, Cause = (int)Runaway.HigherPrice }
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
            Probe(price, double.NegativeInfinity) is { IsFeasible: true } cycle && cycle.Value > cycle.Limit ? (cycle.Value, cycle.X + stockout.ShortageAfter(cycle.X)) : (double.NaN, 0);
    }

    /// <summary>Adds the plan to the best sample at the engine's price, unless that plan is itself the end of a runaway.</summary>
    private Outcome Finish(Sample best, double stockoutTime)
    {
        if (!best.IsFeasible || new Outcome(best, null).RunsAway)
        {
            return new Outcome(best, null);
        }

        double shortage = stockout.ShortageAfter(stockoutTime), cycleLength = region.Cycle.Clamp(stockoutTime + shortage);
        cycleLength = Snap(cycleLength, region.Cycle, 1e-15) ?? cycleLength;
        Plan plan = engine.Evaluate(new Policy(cycleLength, shortage > 0 ? Math.Min(stockoutTime, cycleLength) : null, engine.Price));

        // Two runaways are reached along a ridge and not at the end of one line: the cycle shrinking with both its
        // phases, and a price at which production only just keeps up, where the best run grows without end.
        bool vanishing = engine.Model.OrderCost == 0 && region.Cycle.Low + region.Stockout.Low + region.Quantity.Low + region.Peak.Low == 0 && cycleLength < 1e-6 * stockout.Scale;
        bool endless = engine.Model.ProductionRate is { } supply && plan.OrderQuantity > supply * cycleLength * (1 - 1e-6) && cycleLength > 1e4 * stockout.Scale
            && Math.Min(region.Cycle.High / cycleLength, Math.Min(shortage > stockoutTime ? double.PositiveInfinity : region.Stockout.High / cycleLength, region.Quantity.High / plan.OrderQuantity)) > 2;
        return vanishing || endless
            ? new Outcome(best with { Limit = best.Value, Cause = (int)(vanishing ? Runaway.ShorterCycle : Runaway.LongerStock) }, null)
            : new Outcome(best, Snap(plan.OrderQuantity, region.Quantity, 1e-11) is { } quantity ? plan.WithOrderQuantity(quantity) : plan);
    }

    /// <summary>The end of a range that a value misses only by rounding, if there is one.</summary>
    private static double? Snap(double value, Interval range, double tolerance) =>
        Math.Abs(value - range.Low) <= tolerance * value ? range.Low : Math.Abs(value - range.High) <= tolerance * value ? range.High : null;
}
