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

    /// <summary>
    /// Nothing that is discounted by more than this exponent shows in a double. Near it, the marginal earnings are rounding, and no start
    /// for the next search.
    /// </summary>
    private const double Horizon = 40;

    /// <summary>The most exponent of discount that one step may cross, since the marginal earnings are not convex under it.</summary>
    private const double Stride = 2;

    private readonly PricedModel priced;
    private readonly Region region;
    private readonly IBacklog backlog;
    private readonly double scale;

    /// <summary>What the demand of a unit of time earns if it is lost or if it waits, and what each unit of waiting adds to that.</summary>
    private readonly double whenLost;
    private readonly double whenWaiting;
    private readonly double perWait;

    /// <summary>What each unit of time at the start of a shortage adds to a group's rent, through the order.</summary>
    private readonly double rentPerTime;

    private readonly double discountRate;
    private readonly double endless;
    private Mark last;
    private Mark longest;

    public SteadyShortage(PricedModel priced, Region region, double scale)
    {
        (this.priced, this.region, this.scale, backlog) = (priced, region, scale, region.Model.Terms.Shortage!.Backlog);
        (double demand, discountRate) = (priced.Rates.EmptyShelfDemand, region.Model.DiscountRate);
        (whenLost, whenWaiting, perWait) = (
            Earned(new(0, demand, 0, 0, 0)).Net,
            Earned(new(demand, 0, 0, 0, 0)).Net,
            Earned(new(0, 0, demand, 0, 0)).Net
        );
        rentPerTime = region.Levy?.Rent(0, region.Cost.Price * demand * backlog.Share(0)) ?? 0;
        (endless, last) = (discountRate + rentPerTime > 0 ? double.NegativeInfinity : Marginal(Ladder.Far * Ladder.Far * scale), MarkAt(0));
    }

    /// <summary>
    /// Where delay itself pays and customers are impatient, the marginal earnings may rise before they fall. Under a rent they must be a
    /// straight line.
    /// </summary>
    private bool IsRegular =>
        rentPerTime > 0
            ? discountRate == 0 && backlog.Fading(0) == 0
            : discountRate == 0 || perWait <= discountRate * whenWaiting || backlog.Fading(0) == 0;

    /// <summary>The best shortage, with its length as X. It is out of reach if the general search must decide.</summary>
    public Sample Best(Interval lengths, double stockoutTime, in StockTotals stock, double bar)
    {
        if (!IsRegular)
        {
            return Sample.OutOfReach;
        }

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

        (double duration, double weight) = (region.Model.Duration(stockoutTime), region.Model.Discount?.Factor(stockoutTime) ?? 1);
        lengths = discountRate > 0 ? lengths with { High = lengths.Clamp(Horizon / discountRate) } : lengths;
        (double net, double size) = region.Earned(priced.Price, stock, ShortageTotals.None, duration);
        var before = new Mark(stockoutTime, duration, weight, net, size, 0, 0, 0);
        double limit = double.IsInfinity(lengths.High) ? endless : double.NegativeInfinity,
            rent = region.Rent(stock.Peak, stock.Received);
        (double length, double rate) =
            rentPerTime > 0 ? PeakUnderRent(lengths, before) : Peak(lengths, before, Quick.Max(bar + rent, limit));
        size = (size + (weight * last.Size)) / region.Model.Duration(stockoutTime + Quick.Max(length, last.Length));
        if (rentPerTime == 0 && double.IsFinite(lengths.High) && length < lengths.High && MayRiseAgain(lengths.High, rate))
        {
            longest = longest.Length == lengths.High ? longest : MarkAt(lengths.High);
            (length, rate) = longest.RateAfter(before) > rate ? (longest.Length, longest.RateAfter(before)) : (length, rate);
        }

        var best = new Sample
        {
            X = length,
            Value = size < Tolerance.Astronomical && double.IsFinite(rate) ? rate - rent : double.NaN,
            Size = size + rent + (rentPerTime * length),
            Limit = limit - rent,
            Cause = (short)Runaway.LongerShortage,
            Slacks = slacks,
        };
        best.EndOn((length == lengths.Low ? Side.Low : Side.Inside) | (length == lengths.High ? Side.High : Side.Inside));
        return best;
    }

    /// <summary>The first peak of the rate. If the rate rises for ever, a point of ordinary size stands in.</summary>
    private (double Length, double Rate) Peak(Interval lengths, in Mark before, double bar)
    {
        if (last.Length < lengths.Low || last.Length > lengths.High || last.Slope >= 0 || discountRate * last.Length > Horizon / 2)
        {
            last = MarkAt(lengths.Low);
        }

        for (int step = 0; step < MostSteps; step++)
        {
            double duration = before.Duration + (before.Weight * last.Duration),
                net = before.Net + (before.Weight * last.Net),
                pace = before.Weight * last.Weight,
                lead = (last.Marginal * duration) - net;
            if ((lead <= 0 && last.Length == lengths.Low) || (lead >= 0 && last.Length == lengths.High))
            {
                return (last.Length, net / duration);
            }

            // With the marginal earnings as a straight line, the condition is a quadratic.
            double reach = -2 * lead / last.Slope,
                root = Math.Sqrt(Quick.Max(0, (duration * duration) + (pace * reach))),
                wanted = discountRate > 0 ? Quick.Min(Stride / discountRate, reach / (duration + root)) : reach / (duration + root),
                length = Quick.Min(lengths.High, Quick.Max(lengths.Low, last.Length + wanted));
            if (!(last.Slope < 0 && double.IsFinite(reach)) || length > Ladder.Far * scale)
            {
                last = MarkAt(lengths.Clamp(scale));
                return (last.Length, last.RateAfter(before));
            }

            double move = length - last.Length,
                perTime = 1 / (duration + (pace * move)),
                rate = (net + (pace * move * (last.Marginal + (move * last.Slope / 2)))) * perTime,
                bending = last.Fading * Math.Abs(move),
                error = bending * pace * move * move * perTime * -last.Slope;
            bool isSettled = error <= Quick.Max(Tolerance.Rounding * (before.Size + last.Size) * perTime, Tolerance.Rough * (bar - rate));
            if (isSettled && bending < 1 && Math.Abs(move) <= before.Length + length)
            {
                return (length, rate);
            }

            last = MarkAt(length);
        }

        return (0, double.NaN);
    }

    /// <summary>
    /// The peak, and the rate there less the shortage's rent. In the cycle length T that rate is a constant − fixed/T − rising·T.
    /// </summary>
    private (double Length, double Rate) PeakUnderRent(Interval lengths, in Mark before)
    {
        double time = before.Length,
            fixedCost = (time * (last.Marginal - (last.Slope * (last.Length + (time / 2))))) - before.Net,
            rising = rentPerTime - (last.Slope / 2);
        last = MarkAt(lengths.Clamp(Math.Sqrt(Quick.Max(0, fixedCost / rising)) - time));
        return (last.Length, last.RateAfter(before) - (rentPerTime * last.Length));
    }

    private (double Net, double Size) Earned(in ShortageTotals shortage) => region.Earned(priced.Price, shortage);

    /// <summary>What one more moment of shortage earns after a length, with no discount.</summary>
    private double Marginal(double length)
    {
        double share = backlog.Share(length);
        return (share * (whenWaiting + (perWait * length))) + ((1 - share) * whenLost) - region.Charges.PerTime;
    }

    private bool MayRiseAgain(double length, double rate) => discountRate > 0 ? Derivatives(length, 0).Slope >= 0 : Marginal(length) > rate;

    private Mark MarkAt(double length)
    {
        (double net, double size) = Earned(priced.ShortageTotals(0, length));
        (double duration, double running) = (region.Model.Duration(length), region.Charges.PerTime);
        (double marginal, double slope, double fading, double weight) = Derivatives(length, net);
        return new Mark(
            length,
            duration,
            weight,
            net - (running * duration),
            size + (Math.Abs(running) * duration),
            marginal,
            slope,
            fading
        );
    }

    /// <summary>
    /// The marginal earnings as they are valued at the end of the shortage. Under a discount, one more moment also puts off all that it has
    /// earned so far.
    /// </summary>
    private (double Marginal, double Slope, double Fading, double Weight) Derivatives(double length, double earned)
    {
        (double share, double fading) = (backlog.Share(length), backlog.Fading(length).GetValueOrDefault());
        (double growth, double compounded, _) = discountRate > 0 ? Remainders.OfExp(discountRate * length) : (1, 1, 0);
        double waiting = whenWaiting + (perWait * length * compounded),
            lost = whenLost * growth;
        return (
            (share * waiting) + ((1 - share) * lost) - region.Charges.PerTime - (discountRate * growth * earned),
            share * (perWait - (discountRate * whenWaiting) - (fading * (waiting - lost))),
            fading + (2 * discountRate),
            1 / growth
        );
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

    /// <summary>
    /// A phase of some length: its annuity, the discount at its end, what it earns, the size of the terms in that, its first two
    /// derivatives, and how fast the second fades.
    /// </summary>
    private readonly record struct Mark(
        double Length,
        double Duration,
        double Weight,
        double Net,
        double Size,
        double Marginal,
        double Slope,
        double Fading
    )
    {
        public double RateAfter(in Mark before) => (before.Net + (before.Weight * Net)) / (before.Duration + (before.Weight * Duration));
    }
}
