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

    /// <summary>The highest price, in best markups above the floor.</summary>
    private const double Markups = 8;

    /// <summary>A decision beyond this share of a range that is really endless may be running away.</summary>
    private const double Outer = 0.95;

    private readonly Problem problem;
    private readonly WorkBudget budget;
    private readonly Compiler compiler;
    private readonly Region region;
    private readonly Interval prices,
        stockouts;
    private readonly bool mayRunOut;

    public GeneSpace(Problem problem, WorkBudget budget)
    {
        (this.problem, this.budget, compiler) = (problem, budget, new Compiler(budget));
        if (problem.ExtraDecision is { Bounds.Max: null } extra)
        {
            throw new ArgumentException(
                $"A genetic solver needs an upper bound on {extra.Name}, but it was {extra.Bounds}.",
                nameof(problem)
            );
        }

        region = RegionOf(problem.Model, OuterLadders.Spends(problem.Limits, problem.Model).Low);
        (mayRunOut, prices, stockouts) = (region.Model.MayRunOut, region.Price, region.Stockout);
        if (!prices.IsPoint && new PriceCurve(region) is var curve)
        {
            prices = prices.Within(
                double.IsFinite(curve.DemandAt(prices.Low)) ? 0 : curve.Floor / 2,
                Math.Min(curve.Choke, curve.Floor + (Markups * curve.Markup))
            );
        }

        Genes =
            1
            + (mayRunOut && !region.Cycle.IsPoint ? 1 : 0)
            + (prices.IsPoint ? 0 : 1)
            + (problem.ExtraDecision is null ? 0 : 1)
            + (problem.Model.Preservation is null ? 0 : 1)
            + (problem.Model.Clearance is null ? 0 : 1);
    }

    public int Genes { get; }

    public Candidate Judge(double[] genes)
    {
        budget.Spend();
        var unread = new Queue<double>(genes.Select(gene => Math.Clamp((gene - Margin) / (1 - (2 * Margin)), 0, 1)));
        double? extraValue = problem.ExtraDecision is { } extra ? Along(new Interval(extra.Low, extra.High), unread.Dequeue()) : null;
        bool nearEdge = false;
        if (RegionAt(problem.ModelAt(extraValue), unread, ref nearEdge) is not { } own)
        {
            return new Candidate(null, double.PositiveInfinity, 0);
        }

        PricedModel priced = own.Model.At(prices.IsPoint ? prices.Low : Along(prices, unread.Dequeue()));
        if (own.IsEmpty || priced.HasInfiniteDemand(region.EarlyTime))
        {
            return new Candidate(null, double.PositiveInfinity, 0);
        }

        nearEdge |= double.IsInfinity(region.Price.High) && priced.Price > Outer * prices.High;
        double scale = Scales.Stockout(priced, own);
        double stockoutTime = Stretch(stockouts, scale, unread.Dequeue(), ref nearEdge),
            cycleLength = stockoutTime;
        if (priced.Shortage is { } phase)
        {
            stockoutTime = OnPeakLimits(priced, stockoutTime, scale);
            var lengths = new Interval(Math.Max(0, region.Cycle.Low - stockoutTime), Math.Max(0, region.Cycle.High - stockoutTime));
            cycleLength =
                stockoutTime
                + (
                    unread.Count == 0
                        ? lengths.Low
                        : Stretch(lengths, Scales.Shortage(priced, phase, own, scale), unread.Dequeue(), ref nearEdge)
                );
        }
        else
        {
            stockoutTime = cycleLength = OnPeakLimits(priced, stockoutTime, scale);
        }

        cycleLength = region.Cycle.Clamp(Nearest(cycleLength, problem.Limits.CycleStep));
        (stockoutTime, cycleLength, double price) = OnQuantityLimits(
            priced,
            mayRunOut ? Math.Min(stockoutTime, cycleLength) : cycleLength,
            cycleLength
        );
        return Rate(ToppedUp(own.Model.At(price), stockoutTime, cycleLength), stockoutTime, cycleLength) with
        {
            ExtraValue = extraValue,
            IsNearEdge = nearEdge,
        };
    }

    private static double Along(Interval range, double gene) => range.Clamp(range.Low + (gene * (range.High - range.Low)));

    private static double Nearest(double value, double? step) => step is { } size ? Limit.NearestMultiple(value, size) : value;

    /// <summary>A length in its range, with the genes crowded toward the lengths near its scale.</summary>
    private static double Stretch(Interval range, double scale, double gene, ref bool nearEdge)
    {
        double width = double.IsFinite(range.High) ? range.High - range.Low : Reach * scale,
            knee = Math.Min(width, scale) / 4;
        nearEdge |= double.IsInfinity(range.High) && gene > Outer;
        return width > 0 ? range.Clamp(range.Low + (knee * (Math.Pow(1 + (width / knee), gene) - 1))) : range.Low;
    }

    private static double Quantity(PricedModel priced, double stockoutTime, double cycleLength) =>
        priced.Stock.Totals(stockoutTime).Received + priced.ShortageTotals(stockoutTime, cycleLength - stockoutTime).Backlogged;

    private Region RegionOf(InventoryModel model, double spend) => RegionOf(compiler.Compile(problem, model, spend));

    private Region RegionOf(CompiledModel model) => new(problem, model, Branch.Of(problem.Limits, Branch.AnyTier));

    /// <summary>The region at the preservation spend and the leftover that the next genes stand for, or null if none is allowed.</summary>
    private Region? RegionAt(InventoryModel model, Queue<double> unread, ref bool nearEdge)
    {
        Interval spends = OuterLadders.Spends(problem.Limits, model);
        double ofSpend = problem.Model.Preservation is null ? 0 : unread.Dequeue(),
            ofLeftover = problem.Model.Clearance is null ? 0 : unread.Dequeue();
        if (spends.IsEmpty)
        {
            return null;
        }

        Region own = RegionOf(model, spends.IsPoint ? spends.Low : Stretch(spends, 1 / model.Preservation!.Effect, ofSpend, ref nearEdge));
        if (model.Clearance is null || own.IsEmpty)
        {
            return own;
        }

        // The tiers are not taken one by one here, so any leftover may help to reach one.
        Interval leftovers = Interval.Of(problem.Limits.Leftover).Within(0, own.MostLot);
        return leftovers.IsEmpty ? null : RegionOf(own.Model.Leaving(Stretch(leftovers, Scales.Lot(own), ofLeftover, ref nearEdge)));
    }

    private double OnPeakLimits(PricedModel priced, double stockoutTime, double scale)
    {
        if (region.Peak.IsFree || (priced.Stock.Totals(stockoutTime).Peak is var peak && region.Peak.Clamp(peak) == peak))
        {
            return stockoutTime;
        }

        double target = double.IsNaN(peak) ? region.Peak.High : region.Peak.Clamp(peak);
        return target == 0
            ? 0
            : stockouts.Clamp(OrderTiming.Reach(time => (priced.Stock.Totals(time).Peak / target) - 1, scale) ?? stockoutTime);
    }

    /// <summary>Reaches the nearest allowed quantity by moving whichever is free: the cycle, the stock-out time or the price.</summary>
    private (double StockoutTime, double CycleLength, double Price) OnQuantityLimits(
        PricedModel priced,
        double stockoutTime,
        double cycleLength
    )
    {
        if (region.Quantity.IsFree || cycleLength == 0)
        {
            return (stockoutTime, cycleLength, priced.Price);
        }

        double quantity = Quantity(priced, stockoutTime, cycleLength),
            target = region.Quantity.Clamp(Nearest(quantity, problem.Limits.PackSize));
        bool cycleIsFree = problem.Limits.CycleStep is null && !region.Cycle.IsPoint,
            stockIsFree = !stockouts.IsPoint && !region.Peak.IsPoint;
        if (target == quantity || !double.IsFinite(target))
        {
            return (stockoutTime, cycleLength, priced.Price);
        }

        if (cycleIsFree && stockIsFree)
        {
            double factor = OrderTiming.Reach(x => (Quantity(priced, x * stockoutTime, x * cycleLength) / target) - 1, 1) ?? 1;
            return (factor * stockoutTime, factor * cycleLength, priced.Price);
        }

        if (mayRunOut && cycleIsFree)
        {
            return (
                stockoutTime,
                stockoutTime + (OrderTiming.Reach(x => (Quantity(priced, stockoutTime, stockoutTime + x) / target) - 1, cycleLength) ?? 0),
                priced.Price
            );
        }

        if (
            mayRunOut
            && stockIsFree
            && OrderTiming.Reach(x => (Quantity(priced, Math.Min(x, cycleLength), cycleLength) / target) - 1, cycleLength) is { } time
        )
        {
            return (Math.Min(time, cycleLength), cycleLength, priced.Price);
        }

        double PriceAt(double rise) => prices.Clamp(prices.Low + rise);
        double Undersupply(double rise) => 1 - (Quantity(priced.Model.At(PriceAt(rise)), stockoutTime, cycleLength) / target);
        double? needed = prices.IsPoint ? null : OrderTiming.Reach(Undersupply, prices.High - prices.Low);
        return (stockoutTime, cycleLength, needed is { } found ? PriceAt(found) : priced.Price);
    }

    /// <summary>Where nothing else could bring the order to an allowed quantity, a leftover does.</summary>
    private PricedModel ToppedUp(PricedModel priced, double stockoutTime, double cycleLength)
    {
        if (priced.Model.Terms.Clearance is null || region.Quantity.IsFree || problem.Limits.Leftover.IsFixed)
        {
            return priced;
        }

        double quantity = Quantity(priced, stockoutTime, cycleLength),
            target = region.Quantity.Clamp(Nearest(quantity, problem.Limits.PackSize));
        if (!(Math.Abs(quantity - target) > Tolerance.Climb * target))
        {
            return priced;
        }

        PricedModel Leaving(double leftover) => priced.Model.Leaving(leftover).At(priced.Price);
        return OrderTiming.Reach(x => (Quantity(Leaving(x), stockoutTime, cycleLength) / target) - 1, target) is { } found
            ? Leaving(found)
            : priced;
    }

    private Candidate Rate(PricedModel priced, double stockoutTime, double cycleLength)
    {
        StockTotals stock = priced.Stock.Totals(stockoutTime);
        ShortageTotals shortage = priced.ShortageTotals(stockoutTime, cycleLength - stockoutTime);
        double overreach = Math.Max(
            Math.Max(stock.Overreach, shortage.Overreach),
            Math.Max(stock.Unbuilt, (stockoutTime / priced.Model.Life) - 1)
        );
        if (
            cycleLength == 0
            || !(stock.Received + stock.Held + stock.Area + shortage.Backlogged + shortage.Lost + shortage.Area < Tolerance.Astronomical)
            || overreach > PricedModel.Leeway
        )
        {
            return new Candidate(null, overreach > 0 ? 1 + overreach : double.PositiveInfinity, 0);
        }

        Plan plan = Evaluator.PlanOf(priced, Policy.At(priced, cycleLength, stockoutTime));
        return new Candidate(plan, Limit.In(problem.Limits).Sum(limit => limit.Breach(plan)), problem.MeritOf(plan));
    }
}
