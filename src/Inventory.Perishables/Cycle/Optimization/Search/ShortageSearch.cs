using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The innermost search: the best length of shortage after a given stock phase, at one price.</summary>
internal sealed class ShortageSearch(PricedModel priced, ShortagePhase phase, Region region, double stockoutScale)
{
    /// <summary>A shortage this many times its scale is far longer than any that pays for itself by saving orders.</summary>
    private const double Long = 16;

    private readonly SteadyShortage? steady = Proofs.IsShortageSteady(region) ? new(priced, region, stockoutScale) : null;
    private double scale;

    /// <summary>
    /// What an endless shortage earns, which no stock phase before it can change. It is known once a search has seen the rate run straight
    /// to it, and later searches at this price then need not follow.
    /// </summary>
    private double? endless;

    /// <summary>The rough length of a good shortage.</summary>
    private double Scale => scale > 0 ? scale : scale = Scales.Shortage(priced, phase, region, stockoutScale);

    /// <summary>The best shortage; its length is the result's X.</summary>
    public Sample Run(double stockoutTime, in StockTotals stock, double bar)
    {
        // A shortage that only rounding calls for is none: a line that demand has outrun could not clear even that.
        double rest = region.Cycle.Low - stockoutTime,
            shortest = rest > Tolerance.Rounding * region.Cycle.Low ? rest : 0,
            longest = Math.Max(shortest, region.Cycle.High - stockoutTime);
        if (region.MinFill == 0)
        {
            return Within(new Interval(shortest, longest), stockoutTime, stock, bar);
        }

        // The fill rate only falls as the shortage lengthens. If even the shortest breaks it, the stock phase is too short.
        double allowed = stock.Sold * (1 - region.MinFill) / region.MinFill,
            asked = stock.Sold + phase.Asked(stockoutTime, shortest);
        Sample best = Within(new Interval(shortest, Lasting(allowed, stockoutTime, shortest, longest)), stockoutTime, stock, bar);
        if (region.Cycle.Low > 0 && asked > 0)
        {
            best.Slacks |= Slacks.None.With(Region.Floors, 1 - (stock.Sold / asked / region.MinFill));
        }

        return best;
    }

    private Sample Within(Interval lengths, double stockoutTime, in StockTotals stock, double bar)
    {
        // When only feasibility is asked and no quantity is limited, having no shortage at all settles it.
        bool isSettled = double.IsPositiveInfinity(bar) && region.Quantity.IsFree && lengths.Low == 0 && stockoutTime > 0;
        if (lengths.IsPoint || isSettled)
        {
            Sample only = region.Rate(priced, stock, phase.Totals(stockoutTime, lengths.Low), stockoutTime + lengths.Low);
            only.X = lengths.Low;
            only.EndOn(Side.Low | Side.High);
            return only;
        }

        // With no fixed cost, a cycle of no length is an open end, which only the general search can judge.
        bool mayBeFree = region.Charges.PerOrder + region.Cost.Offset + (stock.Leftover * region.Charges.OfUnitLeft) <= 0;
        if (steady is null || (stockoutTime + lengths.Low == 0 && mayBeFree))
        {
            return Search(lengths, stockoutTime, stock, bar);
        }

        Sample best = steady.Best(lengths, stockoutTime, stock, bar);
        return best.IsReachable ? best : Search(lengths, stockoutTime, stock, bar);
    }

    private Sample Search(Interval lengths, double stockoutTime, in StockTotals stock, double bar)
    {
        CompiledModel model = region.Model;
        var ladder = new Ladder(stackalloc double[Ladder.Capacity], lengths.Low, lengths.High, lowIsOpen: stockoutTime + lengths.Low == 0)
        {
            IsAverage = model.Discount is null,
            Terrain = model.HasOneTrend ? Terrain.Smooth : Terrain.Rugged,
        };
        ladder.Spread(Scale);
        ladder.Divide(lengths.Low, lengths.High, model.HasOneTrend ? 2 : 6);
        ladder.Mark(model.DemandBreakpoints, stockoutTime);
        ladder.Mark(model.PatienceBreakpoints);
        bool isOpen =
            ladder.HighIsOpen
            && region is { Quantity.High: double.PositiveInfinity, Levy: null }
            && model is { HasOneTrend: true, Discount: null };
        var line = new Line(priced, region, stockoutTime, stock, lengths.Low + (Long * Scale), isOpen ? endless : null);
        Sample best = LineSearch.Maximize(line, ladder, Outcome.Causes(Runaway.ShorterCycle, Runaway.LongerShortage), bar);
        endless ??= isOpen && stockoutTime <= stockoutScale ? line.Trend : null;
        return best;
    }

    /// <summary>The longest shortage in which no more than the allowed demand arrives.</summary>
    private double Lasting(double allowed, double start, double shortest, double longest)
    {
        if (region.Model.IsShortageSteady)
        {
            return priced.Rates.EmptyShelfDemand > 0 ? Math.Clamp(allowed / priced.Rates.EmptyShelfDemand, shortest, longest) : longest;
        }

        if (allowed == 0)
        {
            return phase.Asked(start, Math.Min(longest, shortest + Scale)) > 0 ? shortest : longest;
        }

        return Roots.OfRising(
            (Phase: phase, Start: start, Allowed: allowed),
            static (s, length) => s.Phase.Asked(s.Start, length) - s.Allowed,
            shortest,
            longest,
            start > 0 ? start / 4 : Scale,
            Tolerance.Flat * allowed
        );
    }

    private sealed class Line(PricedModel priced, Region region, double stockoutTime, StockTotals stock, double longFrom, double? endless)
        : ILine
    {
        private (double Length, double Value) last = (0, double.NaN);
        private (bool Rose, bool Fell, bool WasBarred) turns;

        /// <summary>The rate of the longest shortage, if all the long ones were allowed and ran one way to it.</summary>
        public double? Trend =>
            last.Length > longFrom * Long * Long && turns is not ({ WasBarred: true } or { Rose: true, Fell: true }) ? last.Value : null;

        public Sample Probe(double x, double bar)
        {
            Sample sample = region.Rate(priced, stock, priced.ShortageTotals(stockoutTime, x), stockoutTime + x);

            // Unless demand fades, a longer shortage only adds to the order and to the load on the line.
            bool isGrowing =
                Math.Max(sample.Slacks[Region.Capacity], sample.Slacks[Region.OrderCap]) > Region.ClearExcess
                && priced.Model.HasOneTrend
                && priced.Rates.Demand(stockoutTime + x, 0) >= priced.Rates.Demand(stockoutTime, 0);
            sample.Outlook = isGrowing ? Outlook.DeadEnd : Outlook.Unknown;
            if (x < longFrom)
            {
                return sample;
            }

            if (endless is { } limit && sample.IsFeasible)
            {
                sample.Offer(limit, (short)Runaway.LongerShortage);
                sample.Outlook = sample.Value < limit ? Outlook.DeadEnd : Outlook.SinglePeak;
            }
            else if (x > last.Length)
            {
                (double rise, double noise) = (sample.Value - last.Value, Tolerance.Noise * sample.Size);
                turns = (
                    turns.Rose || rise > noise,
                    turns.Fell || rise < -noise,
                    turns.WasBarred || !sample.IsFeasible || !sample.IsReachable
                );
                last = (x, sample.Value);
            }

            return sample;
        }
    }
}
