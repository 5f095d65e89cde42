using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The best stock-out time at the engine's price, each with its best shortage.</summary>
internal sealed class StockoutSearch(Engine engine, Objective objective) : ILine
{
    /// <summary>An integral of the decay rate after which nothing of the start of the cycle is left.</summary>
    private const double LongDecayed = 30;

    private readonly ShortageSearch shortage = new(engine, objective);
    private Region region;
    private bool isConcave;
    private SplitSearch? split;

    /// <summary>The best shortage, if the last search was a split one and so has it already.</summary>
    private double? splitShortage;

    /// <summary>The rough stock-out time around which the last search looked.</summary>
    public double Scale { get; private set; }

    /// <summary>The best cycle; its stock-out time is the result's X.</summary>
    public Sample Run(in Region region, double bar)
    {
        (Rates rates, InventoryModel model, bool mayRunOut) = (engine.Rates, engine.Model, engine.Shortage is not null);
        Interval range = region.StockoutRange(mayRunOut);
        Prepare(region, range);
        if (range.IsPoint)
        {
            return Probe(range.Low, bar) with { X = range.Low };
        }

        // Each further unit of steady demand costs more to serve than the last, unless display, production or salvage pays for it.
        isConcave =
            rates.IsDemandSteady
            && rates.DemandIgnoresStock
            && model.ProductionRate is null
            && region.Cost.Price + model.SpoilageCost >= model.SalvageValue
            && region.Cost.Offset * rates.HoldingShare == 0;
        bool fine = !rates.IsDemandSteady || rates.Levels.Length > 0;
        bool needsStock = engine.Shortage is not { } phase || (region.MinFill > 0 && phase.Asked(0, Scale) > 0);
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], range.Low, range.High, lowIsOpen: range.Low == 0 && needsStock)
        {
            IsAverage = true,
        };
        ladder.Spread(0, Scale, fine);
        ladder.Divide(
            range.Low,
            range.High,
            fine ? 8
                : isConcave && !mayRunOut ? 1
                : 4
        );
        ladder.Mark(rates.Breakpoints, 0);
        ladder.Add(region.Cycle.Low);
        if (TrySplit(ladder, bar) is { } settled)
        {
            return settled;
        }

        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.ShorterCycle, Runaway.LongerStock), bar);

        // Running out of steps is expected far out, where the verdict is already plain, but not sooner.
        double gaveUpAt = engine.Stock.GaveUpAt;
        return
            (gaveUpAt < 30 * Scale && !(rates.DecayIntegral(gaveUpAt) > LongDecayed))
            || (!best.IsFeasible && best.Excess <= Sample.Leeway && gaveUpAt < range.High && double.IsFinite(range.High))
            ? throw new NotConvergedException(
                $"The stock up to time {Words.Number(gaveUpAt)} cannot be integrated to 1e-9. "
                    + "Declare the breakpoints at which your own parts jump or are infinite, or shorten the cycle."
            )
            : best;
    }

    /// <summary>The length of the best shortage after a stock-out time that the last search found.</summary>
    public double ShortageAfter(double stockoutTime) =>
        engine.Shortage is null
            ? 0
            : splitShortage ?? shortage.Run(stockoutTime, engine.Stock.Totals(stockoutTime), double.NegativeInfinity).X;

    public Sample Probe(double x, double bar)
    {
        StockTotals stock = engine.Stock.Totals(x);
        if (!stock.IsFinite || HasOutgrownItsDemand(x, stock))
        {
            return Sample.OutOfReach;
        }

        double excess = Math.Max(region.Peak.Excess(stock.Peak), stock.Overreach),
            shortfall = region.Peak.Shortfall(stock.Peak);
        Sample best = shortage.Run(x, stock, excess > Sample.Leeway || shortfall > Sample.Leeway ? double.PositiveInfinity : bar);
        if (engine.IsLostInRounding(stock, x, x * best.Value, x * best.Size))
        {
            return Sample.OutOfReach;
        }

        (best.Excess, best.Shortfall) = (Math.Max(best.Excess, excess), Math.Max(best.Shortfall, shortfall));

        // What is received and its peak only grow with the stock-out time.
        bool singlePeak =
            (isConcave && (engine.Shortage is null || (region.PhasesAreUncoupled && best.Value > best.Limit)))
            || IsSwampedByDecay(x, stock);
        best.Outlook =
            Math.Max(excess, region.Quantity.Excess(stock.Received)) > 1e-6 ? Outlook.DeadEnd
            : singlePeak ? Outlook.SinglePeak
            : Outlook.Unknown;
        return best;
    }

    private Sample? TrySplit(scoped in Ladder stockouts, double bar)
    {
        if (engine.Shortage is not { } phase || !SplitSearch.Applies(engine, region))
        {
            return null;
        }

        split ??= new SplitSearch(engine, objective);
        Sample? best = split.Run(
            stockouts,
            shortage.LadderFor(stackalloc double[Ladder.Capacity], phase, 0, region.Cycle, lowIsOpen: false),
            region.Cost,
            bar
        );
        splitShortage = best is null ? null : split.ShortageLength;
        return best;
    }

    /// <summary>
    /// Whether a fading demand has underflowed while the stock that it needs was still growing, so that the stock only seems to stop.
    /// </summary>
    private bool HasOutgrownItsDemand(double time, in StockTotals stock) =>
        engine.Rates is { IsDemandSteady: false, StockResponse: StockResponse.Affine }
        && engine.Rates.Demand(1e-9 * time, 0) * time is > 1e-200 and var plain
        && stock.Sold > 10 * plain
        && engine.Rates.Demand(time, 0) < 1e-290;

    /// <summary>Whether, past the last change in any part, a longer stock phase can only feed the decay.</summary>
    private bool IsSwampedByDecay(double time, in StockTotals stock) =>
        (engine.Rates.Breakpoints is not [.., var last] || time > last)
        && (
            engine.Model.ProductionRate is null
                ? stock.Received > 1e4 * stock.Sold
                : !engine.Rates.IsClosedForm && engine.Rates.DecayIntegral(time) > LongDecayed
        );

    private void Prepare(in Region region, Interval range)
    {
        (this.region, splitShortage) = (region, null);
        Scale = Scales.Stockout(engine, region, range.High > 0 ? range.High : region.Cycle.High);
        shortage.Prepare(
            region,
            engine.Shortage is { } phase && !region.Cycle.IsPoint ? Scales.Shortage(engine, phase, region, Scale) : Scale
        );
    }
}
