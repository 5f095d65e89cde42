using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// The best shortage under a steady demand, from its marginal condition: it should last until one more moment of it earns no more than
/// the cycle's own rate. What a shortage earns does not depend on the stock before it, so Newton's steps start from the last answer.
/// The marginal earnings are convex while they fall, so a step never lands beyond the peak.
/// </summary>
internal sealed class SteadyShortage
{
    /// <summary>Even where each step only doubles the length, this many pass any that a search would look at.</summary>
    private const int MostSteps = 200;

    private readonly PricedModel priced;
    private readonly Region region;
    private readonly IBacklog backlog;
    private readonly double scale;

    /// <summary>What the demand of a unit of time earns if it is lost or if it waits, and what each unit of waiting adds to that.</summary>
    private readonly double whenLost;
    private readonly double whenWaiting;
    private readonly double perWait;

    private readonly double endless;
    private Mark last;

    public SteadyShortage(PricedModel priced, Region region, double scale)
    {
        (this.priced, this.region, this.scale, backlog) = (priced, region, scale, region.Model.Terms.Shortage!.Backlog);
        double demand = priced.Rates.EmptyShelfDemand;
        (whenLost, whenWaiting) = (Earned(new(0, demand, 0, 0, 0), 1).Net, Earned(new(demand, 0, 0, 0, 0), 1).Net);
        perWait = Earned(new(0, 0, demand, 0, 0), 0).Net;
        (endless, last) = (Marginal(Ladder.Far * Ladder.Far * scale), MarkAt(0));
    }

    /// <summary>The best shortage, with its length as X. It is out of reach if the general search must decide.</summary>
    public Sample Best(Interval lengths, double stockoutTime, in StockTotals stock, double bar)
    {
        region.Model.Budget.Spend();
        Slacks slacks = Slacks.None;
        if (!region.Quantity.IsFree)
        {
            double furthest = Math.Min(lengths.High, lengths.Low + (Ladder.Far * scale));
            slacks = slacks.With(Region.OrderCap, region.Quantity.Excess(stock.Received + Backlogged(lengths.Low)));
            slacks = slacks.With(Region.Floors, region.Quantity.Shortfall(stock.Received + Backlogged(furthest)));
            if (!slacks.AreMet || double.IsPositiveInfinity(bar))
            {
                return Sample.Valueless(slacks);
            }

            if (priced.Rates.EmptyShelfDemand * backlog.Share(0) > 0)
            {
                double shortest = Gathering(region.Quantity.Low, stock.Received, lengths.Low, furthest);
                lengths = new Interval(shortest, Gathering(region.Quantity.High, stock.Received, shortest, lengths.High));
            }
        }

        (double net, double size) = region.Earned(priced.Price, stock, ShortageTotals.None, stockoutTime);
        (var before, double limit) = (
            new Mark(stockoutTime, net, size, 0, 0, 0),
            double.IsInfinity(lengths.High) ? endless : double.NegativeInfinity
        );
        (double length, double rate) = Peak(lengths, before, Quick.Max(bar, limit));
        size = (size + last.Size) / (stockoutTime + Quick.Max(length, last.Length));
        if (double.IsFinite(lengths.High) && length < lengths.High && Marginal(lengths.High) > rate)
        {
            Mark longest = MarkAt(lengths.High);
            (length, rate) = longest.RateAfter(before) > rate ? (longest.Length, longest.RateAfter(before)) : (length, rate);
        }

        return new Sample
        {
            X = length,
            Value = size < Tolerance.Astronomical && double.IsFinite(rate) ? rate : double.NaN,
            Size = size,
            Limit = limit,
            Cause = (short)Runaway.LongerShortage,
            Slacks = slacks,
            Sides = (int)((length == lengths.Low ? Side.Low : Side.Inside) | (length == lengths.High ? Side.High : Side.Inside)),
        };
    }

    /// <summary>The first peak of the rate. If the rate rises for ever, a point of ordinary size stands in.</summary>
    private (double Length, double Rate) Peak(Interval lengths, in Mark before, double bar)
    {
        if (last.Length < lengths.Low || last.Length > lengths.High || last.Slope >= 0)
        {
            last = MarkAt(lengths.Low);
        }

        for (int step = 0; step < MostSteps; step++)
        {
            double cycleLength = before.Length + last.Length,
                net = before.Net + last.Net,
                lead = (last.Marginal * cycleLength) - net;
            if ((lead <= 0 && last.Length == lengths.Low) || (lead >= 0 && last.Length == lengths.High))
            {
                return (last.Length, net / cycleLength);
            }

            // With the marginal earnings as a straight line, the condition is a quadratic.
            double reach = -2 * lead / last.Slope,
                root = Math.Sqrt(Quick.Max(0, (cycleLength * cycleLength) + reach)),
                length = Quick.Min(lengths.High, Quick.Max(lengths.Low, last.Length + (reach / (cycleLength + root))));
            if (!(last.Slope < 0 && double.IsFinite(reach)) || length > Ladder.Far * scale)
            {
                last = MarkAt(lengths.Clamp(scale));
                return (last.Length, last.RateAfter(before));
            }

            double move = length - last.Length,
                perTime = 1 / (before.Length + length),
                rate = (net + (move * (last.Marginal + (move * last.Slope / 2)))) * perTime,
                bending = last.Fading * Math.Abs(move),
                error = bending * -last.Slope * move * move * perTime;
            bool isSettled = error <= Quick.Max(Tolerance.Rounding * (before.Size + last.Size) * perTime, Tolerance.Rough * (bar - rate));
            if (isSettled && bending < 1 && Math.Abs(move) <= before.Length + length)
            {
                return (length, rate);
            }

            last = MarkAt(length);
        }

        return (0, double.NaN);
    }

    private (double Net, double Size) Earned(in ShortageTotals shortage, double time) =>
        region.Objective.Score(
            region.Model.Books.Of(priced.Price, default, shortage, time, region.Cost with { Offset = 0 }) with
            {
                Ordering = 0,
            }
        );

    /// <summary>What one more moment of shortage earns after a length.</summary>
    private double Marginal(double length) => Marginal(length, backlog.Share(length));

    private double Marginal(double length, double share) => (share * (whenWaiting + (perWait * length))) + ((1 - share) * whenLost);

    private Mark MarkAt(double length)
    {
        (double net, double size) = Earned(priced.ShortageTotals(0, length), length);
        (double share, double fading) = (backlog.Share(length), backlog.Fading(length).GetValueOrDefault());
        double slope = share * (perWait - (fading * (whenWaiting + (perWait * length) - whenLost)));
        return new Mark(length, net, size, Marginal(length, share), slope, fading);
    }

    private double Backlogged(double length) => priced.ShortageTotals(0, length).Backlogged;

    /// <summary>The length, between two, at which the backlog brings the order up to a quantity.</summary>
    private double Gathering(double quantity, double received, double shortest, double longest)
    {
        if (double.IsInfinity(quantity))
        {
            return longest;
        }

        double atFirstRate = (quantity - received - Backlogged(shortest)) / (priced.Rates.EmptyShelfDemand * backlog.Share(shortest));
        return Roots.OfRising(
            (Shortage: this, Wanted: quantity - received),
            static (s, length) => s.Shortage.Backlogged(length) - s.Wanted,
            shortest,
            longest,
            atFirstRate is > 0 and < double.MaxValue ? atFirstRate : scale,
            Tolerance.Flat * quantity
        );
    }

    /// <summary>What a phase of some length earns, with the size of the terms in that, and its first two derivatives.</summary>
    private readonly record struct Mark(double Length, double Net, double Size, double Marginal, double Slope, double Fading)
    {
        public double RateAfter(in Mark before) => (before.Net + Net) / (before.Length + Length);
    }
}
