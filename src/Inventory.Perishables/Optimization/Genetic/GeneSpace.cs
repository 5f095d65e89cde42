using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>A plan as a genetic solver judges it. One that breaks a limit ranks below every one that does not.</summary>
internal readonly record struct Candidate(Plan? Plan, double Violation, double Merit, double? ExtraValue = null, bool IsNearEdge = false);

/// <summary>Turns genes from 0 to 1 into policies, and moves each onto the limits that chance alone would never meet.</summary>
internal sealed class GeneSpace
{
    /// <summary>How many times its rough scale an unbounded decision may be.</summary>
    private const double Reach = 64;

    /// <summary>The share of a gene's range, at each end, that stands for the bound itself, where optima often lie.</summary>
    private const double Margin = 0.02;

    private readonly Problem problem;
    private readonly WorkBudget budget;
    private readonly Engine first;
    private readonly Region region;
    private readonly Interval prices,
        stockouts;
    private readonly bool mayRunOut;

    public GeneSpace(Problem problem, WorkBudget budget)
    {
        (this.problem, this.budget, first) = (problem, budget, new Engine(problem.Model, budget));
        if (problem.ExtraDecision is { Bounds.Max: null } extra)
        {
            throw new ArgumentException(
                $"A genetic solver needs an upper bound on {extra.Name}, but it was {extra.Bounds}.",
                nameof(problem)
            );
        }

        region = Region.Of(problem, PriceCurve.RangeFor(first, problem), problem.Model.UnitCost.Lines[0]);
        region = region with
        {
            Quantity = region.Quantity.OnMultiplesOf(problem.Limits.PackSize),
            Cycle = region.Cycle.OnMultiplesOf(problem.Limits.CycleStep),
        };
        (mayRunOut, prices) = (first.Shortage is not null, region.Price);
        stockouts = region.StockoutRange(mayRunOut);
        if (!prices.IsPoint && new PriceCurve(first, region) is var curve)
        {
            prices = prices.Within(
                double.IsFinite(curve.DemandAt(prices.Low)) ? 0 : curve.Floor / 2,
                Math.Min(curve.Choke, curve.Floor + (8 * curve.Markup))
            );
        }

        Genes = 1 + (mayRunOut && !region.Cycle.IsPoint ? 1 : 0) + (prices.IsPoint ? 0 : 1) + (problem.ExtraDecision is null ? 0 : 1);
    }

    public int Genes { get; }

    public Candidate Judge(double[] genes)
    {
        budget.Spend();
        var unread = new Queue<double>(genes.Select(gene => Math.Clamp((gene - Margin) / (1 - (2 * Margin)), 0, 1)));
        double? extraValue = problem.ExtraDecision is { } extra ? Along(new Interval(extra.Low, extra.High), unread.Dequeue()) : null;
        Engine engine = extraValue is null ? first : new Engine(problem.ModelAt(extraValue), budget);
        engine.Price = prices.IsPoint ? prices.Low : Along(prices, unread.Dequeue());
        if (region.IsEmpty(mayRunOut) || double.IsInfinity(engine.Rates.Demand(1e-9 * Math.Min(1, region.Cycle.High), 0)))
        {
            return new Candidate(null, double.PositiveInfinity, 0);
        }

        bool nearEdge = double.IsInfinity(region.Price.High) && engine.Price > 0.95 * prices.High;
        double scale = Scales.Stockout(engine, region, stockouts.High > 0 ? stockouts.High : region.Cycle.High);
        double stockoutTime = Stretch(stockouts, scale, unread.Dequeue(), ref nearEdge),
            cycleLength = stockoutTime;
        if (engine.Shortage is { } phase)
        {
            stockoutTime = OnPeakLimits(engine, stockoutTime, scale);
            var lengths = new Interval(Math.Max(0, region.Cycle.Low - stockoutTime), Math.Max(0, region.Cycle.High - stockoutTime));
            cycleLength =
                stockoutTime
                + (
                    unread.Count == 0
                        ? lengths.Low
                        : Stretch(lengths, Scales.Shortage(engine, phase, region, scale), unread.Dequeue(), ref nearEdge)
                );
        }
        else
        {
            stockoutTime = cycleLength = OnPeakLimits(engine, stockoutTime, scale);
        }

        cycleLength = region.Cycle.Clamp(Nearest(cycleLength, problem.Limits.CycleStep));
        (stockoutTime, cycleLength) = OnQuantityLimits(engine, mayRunOut ? Math.Min(stockoutTime, cycleLength) : cycleLength, cycleLength);
        return Rate(engine, stockoutTime, cycleLength) with { ExtraValue = extraValue, IsNearEdge = nearEdge };
    }

    private static double Along(Interval range, double gene) => range.Clamp(range.Low + (gene * (range.High - range.Low)));

    private static double Nearest(double value, double? step) => step is { } size ? size * Math.Max(1, Math.Round(value / size)) : value;

    /// <summary>A length in its range, with the genes crowded toward the lengths near its scale.</summary>
    private static double Stretch(Interval range, double scale, double gene, ref bool nearEdge)
    {
        double width = double.IsFinite(range.High) ? range.High - range.Low : Reach * scale,
            knee = Math.Min(width, scale) / 4;
        nearEdge |= double.IsInfinity(range.High) && gene > 0.95;
        return width > 0 ? range.Clamp(range.Low + (knee * (Math.Pow(1 + (width / knee), gene) - 1))) : range.Low;
    }

    private static double Quantity(Engine engine, double stockoutTime, double cycleLength) =>
        Engine.OrderQuantity(engine.Stock.Totals(stockoutTime), engine.ShortageTotals(stockoutTime, cycleLength - stockoutTime));

    private double OnPeakLimits(Engine engine, double stockoutTime, double scale)
    {
        if (region.Peak.IsFree || (engine.Stock.Totals(stockoutTime).Peak is var peak && region.Peak.Clamp(peak) == peak))
        {
            return stockoutTime;
        }

        double target = double.IsNaN(peak) ? region.Peak.High : region.Peak.Clamp(peak);
        return target == 0
            ? 0
            : stockouts.Clamp(OrderTiming.Reach(time => (engine.Stock.Totals(time).Peak / target) - 1, scale) ?? stockoutTime);
    }

    /// <summary>Reaches the nearest allowed quantity by moving whichever is free: the cycle, the stock-out time or the price.</summary>
    private (double StockoutTime, double CycleLength) OnQuantityLimits(Engine engine, double stockoutTime, double cycleLength)
    {
        if (region.Quantity.IsFree || cycleLength == 0)
        {
            return (stockoutTime, cycleLength);
        }

        double quantity = Quantity(engine, stockoutTime, cycleLength),
            target = region.Quantity.Clamp(Nearest(quantity, problem.Limits.PackSize));
        bool cycleIsFree = problem.Limits.CycleStep is null && !region.Cycle.IsPoint,
            stockIsFree = !stockouts.IsPoint && !region.Peak.IsPoint;
        if (target == quantity || !double.IsFinite(target))
        {
            return (stockoutTime, cycleLength);
        }

        if (cycleIsFree && stockIsFree)
        {
            double factor = OrderTiming.Reach(x => (Quantity(engine, x * stockoutTime, x * cycleLength) / target) - 1, 1) ?? 1;
            return (factor * stockoutTime, factor * cycleLength);
        }

        if (mayRunOut && cycleIsFree)
        {
            return (
                stockoutTime,
                stockoutTime + (OrderTiming.Reach(x => (Quantity(engine, stockoutTime, stockoutTime + x) / target) - 1, cycleLength) ?? 0)
            );
        }

        if (
            mayRunOut
            && stockIsFree
            && OrderTiming.Reach(x => (Quantity(engine, Math.Min(x, cycleLength), cycleLength) / target) - 1, cycleLength) is { } time
        )
        {
            return (Math.Min(time, cycleLength), cycleLength);
        }

        if (!prices.IsPoint)
        {
            double price = engine.Price;
            engine.Price = OrderTiming.Reach(Undersupply, prices.High - prices.Low) is { } rise ? prices.Clamp(prices.Low + rise) : price;
        }

        return (stockoutTime, cycleLength);

        double Undersupply(double rise)
        {
            engine.Price = prices.Clamp(prices.Low + rise);
            return 1 - (Quantity(engine, stockoutTime, cycleLength) / target);
        }
    }

    private Candidate Rate(Engine engine, double stockoutTime, double cycleLength)
    {
        StockTotals stock = engine.Stock.Totals(stockoutTime);
        ShortageTotals shortage = engine.ShortageTotals(stockoutTime, cycleLength - stockoutTime);
        double overreach = Math.Max(stock.Overreach, shortage.Overreach);
        if (
            cycleLength == 0
            || !(stock.Received + stock.Held + stock.Area + shortage.Backlogged + shortage.Lost + shortage.Area < 1e200)
            || overreach > Engine.Leeway
        )
        {
            return new Candidate(null, overreach > 0 ? 1 + overreach : double.PositiveInfinity, 0);
        }

        Plan plan = engine.Evaluate(new Policy(cycleLength, stockoutTime, engine.Price));
        return new Candidate(plan, Limit.In(problem.Limits).Sum(limit => limit.Breach(plan)), problem.MeritOf(plan));
    }
}
