using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The innermost search: the best length of shortage after a given stock phase.</summary>
internal sealed class ShortageSearch(Engine engine, Objective objective) : ILine
{
    private Region region;
    private StockTotals stock;
    private double stockoutTime,
        scale;

    /// <summary>Sets the limits, and the rough length of a good shortage.</summary>
    public void Prepare(in Region region, double scale) => (this.region, this.scale) = (region, scale);

    /// <summary>The best shortage; its length is the result's X.</summary>
    public Sample Run(double stockoutTime, in StockTotals stock, double bar)
    {
        (this.stockoutTime, this.stock) = (stockoutTime, stock);
        if (engine.Shortage is not { } phase)
        {
            return Probe(0, bar);
        }

        // The fill rate only falls as the shortage lengthens. If even the shortest breaks it, the stock phase is too short.
        double shortest = Math.Max(0, region.Cycle.Low - stockoutTime),
            longest = Math.Max(shortest, region.Cycle.High - stockoutTime);
        double unfilled = double.NegativeInfinity;
        if (region.MinFill > 0)
        {
            double allowed = stock.Sold * (1 - region.MinFill) / region.MinFill;
            unfilled = region.Cycle.Low > 0 ? Unfilled(phase, shortest) : unfilled;
            longest = LongestShortage(phase, allowed, shortest, longest);
        }

        // When only feasibility is asked and no quantity is limited, having no shortage at all settles it.
        bool settled = double.IsPositiveInfinity(bar) && region.Quantity.IsFree && shortest == 0 && stockoutTime > 0;
        Sample best = shortest < longest && !settled ? Search(phase, shortest, longest, bar) : Probe(shortest, bar) with { X = shortest };
        best.Shortfall = Math.Max(best.Shortfall, unfilled);
        return best;
    }

    public Sample Probe(double x, double bar)
    {
        engine.Rates.Budget.Spend();
        ShortageTotals shortage = engine.ShortageTotals(stockoutTime, x);
        double cycleLength = stockoutTime + x,
            perTime = 1 / cycleLength,
            quantity = Engine.OrderQuantity(stock, shortage);
        (double net, double size) = objective.Score(engine.Ledger(stock, shortage, cycleLength, region.Cost));
        return !(size * perTime < 1e290)
            ? Sample.OutOfReach
            : new Sample
            {
                Value = net * perTime,
                Limit = double.NegativeInfinity,
                Size = size * perTime,
                Excess = Math.Max(region.Quantity.Excess(quantity), shortage.Overreach),
                Shortfall = region.Quantity.Shortfall(quantity),
            };
    }

    /// <summary>Where to look for the best shortage after a stock-out time.</summary>
    public Ladder LadderFor(Span<double> buffer, ShortagePhase phase, double start, Interval lengths, bool lowIsOpen)
    {
        bool fine = !engine.Rates.IsDemandSteady;
        var ladder = new Ladder(buffer, lengths.Low, lengths.High, lowIsOpen) { IsAverage = true };
        ladder.Spread(0, scale, fine);
        ladder.Divide(lengths.Low, lengths.High, fine ? 6 : 2);
        ladder.Mark(engine.Rates.DemandBreakpoints, start);
        ladder.Mark(phase.Breakpoints, 0);
        return ladder;
    }

    private Sample Search(ShortagePhase phase, double shortest, double longest, double bar) =>
        LineSearch.Maximize(
            this,
            LadderFor(
                stackalloc double[Ladder.Capacity],
                phase,
                stockoutTime,
                new Interval(shortest, longest),
                lowIsOpen: stockoutTime + shortest == 0
            ),
            Outcome.Causes(Runaway.ShorterCycle, Runaway.LongerShortage),
            bar
        );

    private double Unfilled(ShortagePhase phase, double length) =>
        stock.Sold + phase.Asked(stockoutTime, length) is var asked and > 0
            ? 1 - (stock.Sold / asked / region.MinFill)
            : double.NegativeInfinity;

    /// <summary>The longest shortage in which no more than the allowed demand arrives.</summary>
    private double LongestShortage(ShortagePhase phase, double allowed, double shortest, double longest)
    {
        if (engine.Rates.IsDemandSteady)
        {
            return engine.Rates.EmptyShelfDemand > 0 ? Math.Clamp(allowed / engine.Rates.EmptyShelfDemand, shortest, longest) : longest;
        }

        if (allowed == 0)
        {
            return phase.Asked(stockoutTime, Math.Min(longest, shortest + scale)) > 0 ? shortest : longest;
        }

        return Roots.OfRising(
            (Phase: phase, Start: stockoutTime, Allowed: allowed),
            static (s, length) =>
                s.Phase.Asked(s.Start, length) - s.Allowed is var over && double.IsNaN(over) ? double.PositiveInfinity : over,
            shortest,
            longest,
            stockoutTime > 0 ? stockoutTime / 4 : scale,
            1e-14 * allowed
        );
    }
}
