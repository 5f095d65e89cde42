using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The best stock-out time at one price, each with its best shortage.</summary>
internal sealed class StockoutSearch : ILine
{
    /// <summary>Running out of steps is expected beyond this many times the scale, where the verdict is already plain.</summary>
    private const double FarOut = 30;

    private readonly PricedModel priced;
    private readonly Region region;
    private readonly ShortageSearch? shortage;
    private readonly double scale;

    /// <summary>The time from which what the stock earns is known to be concave, if that can end the search.</summary>
    private readonly double concaveFrom;

    public StockoutSearch(PricedModel priced, Region region)
    {
        (this.priced, this.region, scale) = (priced, region, Scales.Stockout(priced, region));
        shortage = region.MayRunOut && priced.Shortage is { } phase ? new ShortageSearch(priced, phase, region, scale) : null;
        concaveFrom = Proofs.KeepsSinglePeak(region) ? Proofs.ConcaveFrom(priced, region, scale) : double.PositiveInfinity;
    }

    /// <summary>The best cycle. Its stock-out time is the result's X, and its shortage the inner decision.</summary>
    /// <param name="bar">The value to beat.</param>
    /// <param name="likely">The best stock-out time at a price very near this one, or 0.</param>
    public Sample Run(double bar, double likely)
    {
        Interval range = region.Stockout;
        if (range.IsPoint)
        {
            Sample only = Probe(range.Low, bar) with { Outlook = Outlook.Unknown };
            only.PlaceAt(range.Low);
            return only;
        }

        bool needsStock = shortage is null || (region.MinFill > 0 && priced.Shortage!.Asked(0, scale) > 0);
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], range.Low, range.High, lowIsOpen: range.Low == 0 && needsStock)
        {
            IsAverage = region.Model.Discount is null,
            Terrain = TerrainOf(),
            TakesAnyPoint = region.TakesAnyPlan,
        };
        ladder.Spread(scale);
        if (ladder.Terrain == Terrain.SinglePeak)
        {
            ladder.StartAt(likely);
        }
        else
        {
            ladder.Divide(range.Low, range.High, ladder.Terrain == Terrain.Rugged ? 8 : 4);
            ladder.Mark(region.Model.Breakpoints);
            ladder.Add(region.Cycle.Low);
        }

        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.ShorterCycle, Runaway.LongerStock), bar);
        RequireSeen(best);
        return best;
    }

    public Sample Probe(double x, double bar)
    {
        if (priced.HasFadedAway(x))
        {
            return Sample.OutOfReach;
        }

        StockTotals stock = priced.Stock.Totals(x);
        if (!stock.IsFinite)
        {
            return Sample.OutOfReach;
        }

        // What is received and its peak only grow with the stock-out time.
        Slacks own = region.SlacksOf(priced, stock);
        if (own[Region.Capacity] > Region.ClearExcess && shortage is not null)
        {
            return Sample.Valueless(Sample.Barred.Slacks.With(Region.Capacity, own[Region.Capacity])) with { Outlook = Outlook.DeadEnd };
        }

        Sample best = shortage is null
            ? region.Rate(priced, stock, ShortageTotals.None, x)
            : shortage.Run(x, stock, own.AreMet ? bar : double.PositiveInfinity);
        if (!priced.IsMeaningful(stock, x, x * best.Value, x * best.Size))
        {
            return Sample.OutOfReach;
        }

        best.Slacks |= own;
        if (!best.IsFeasible && best.Slacks.FirstBroken != Region.Floors && own[best.Slacks.FirstBroken] > Region.ClearExcess)
        {
            best.Outlook = Outlook.DeadEnd;
        }
        else if (x > 2 * concaveFrom || Proofs.IsSwampedByDecay(priced, x, stock))
        {
            // Twice the time, since the fall to x must have started past any breakpoint.
            best.Outlook = Outlook.SinglePeak;
        }

        return best;
    }

    private Terrain TerrainOf()
    {
        if (concaveFrom == 0)
        {
            return Terrain.SinglePeak;
        }

        if (!region.Model.HasOneTrend || region.Model.Levels.Length > 0)
        {
            return Terrain.Rugged;
        }

        bool changes = region.Model.Breakpoints.Length > 0 || !region.Model.IsDemandSteady;
        bool isConcaveNearBest = Proofs.IsStockConcave(region) || concaveFrom < scale / 2;
        return changes && !isConcaveNearBest ? Terrain.Kinked : Terrain.Smooth;
    }

    /// <summary>Refuses an answer if the integrals gave out where a better or the only feasible cycle could lie.</summary>
    private void RequireSeen(in Sample best)
    {
        double gaveUpAt = priced.Stock.GaveUpAt;
        bool gaveUpEarly = gaveUpAt < FarOut * scale && !(region.Model.DecayIntegral(gaveUpAt) > Proofs.LongDecayed),
            mayBeFeasibleLater = best.Slacks.FirstBroken == Region.Floors && gaveUpAt < region.Stockout.High;
        if (gaveUpEarly || (mayBeFeasibleLater && double.IsFinite(region.Stockout.High)))
        {
            throw new NotConvergedException(
                $"The stock up to time {Words.Number(gaveUpAt)} cannot be integrated to 1e-9. "
                    + "Declare the breakpoints at which your own parts jump or are infinite, or shorten the cycle."
            );
        }
    }
}
