using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The best price in a region, each with its best cycle.</summary>
/// <param name="region">The region.</param>
/// <param name="near">The best plan of a region that is nearly the same, if one is known.</param>
internal sealed class PriceSearch(Region region, Plan? near = null) : ILine
{
    /// <summary>A price within this share of the last has nearly the same best cycle.</summary>
    private const double Near = 2e-3;

    private readonly Judge judge = new(region);
    private (double Price, double StockoutTime) last = (near?.Price ?? 0, near?.StockoutTime ?? 0);

    /// <summary>The best plan of the region, or why it has none.</summary>
    public Outcome Run(double bar)
    {
        if (region.IsEmpty)
        {
            return Outcome.Nothing;
        }

        Sample best = region.Price.IsPoint ? AtFixedPrice(bar) : OverPrices(bar);
        return double.IsPositiveInfinity(bar) ? new Outcome(best) : judge.Decide(best);
    }

    public Sample Probe(double x, double bar)
    {
        PricedModel priced = region.Model.At(x);
        Sample best = new StockoutSearch(priced, region).Run(bar, Math.Abs(x - last.Price) <= Near * x ? last.StockoutTime : 0);
        last = (x, best.X);
        best.Outlook =
            bar > -region.Charges.PerTime && double.IsFinite(bar) && Proofs.NeverPays(region, x) ? Outlook.Floor : Outlook.Unknown;
        return best.IsReachable ? best : judge.RuleOut(priced);
    }

    private Sample AtFixedPrice(double bar)
    {
        region.Model.At(region.Price.Low).RequireFiniteDemand(region.EarlyTime);
        return At(region.Price.Low, bar);
    }

    private Sample OverPrices(double bar)
    {
        Ladder ladder = PriceLadder.For(stackalloc double[Ladder.Capacity], region);
        ladder.Add(near?.Price ?? 0);
        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.LowerPrice, Runaway.HigherPrice), bar);
        bool loses = best.Height() < -region.Charges.PerTime && !double.IsPositiveInfinity(bar);
        return loses && ladder.HighIsOpen ? AsSalesEnd(best, ladder) : best;
    }

    /// <summary>An item that loses money may lose less as its last customers go, or once they have gone.</summary>
    private Sample AsSalesEnd(Sample best, in Ladder ladder)
    {
        if (ladder.Rungs is not [.., var dear, var dearest])
        {
            return best;
        }

        if (At(dearest) is { IsFeasible: true } top)
        {
            best.Offer(judge.LossAsSalesEnd(At(dear), top), (short)Runaway.HigherPrice);
        }

        // Any fill rate is met when there is no demand to fill.
        Sample idle = region.MinFill > 0 && double.IsFinite(ladder.High) ? At(new PriceCurve(region).Choke) : Sample.Barred;
        return Math.Max(idle.Height(), idle.Height(ofLimit: true)) > Math.Max(best.Height(), best.Limit) ? idle : best;
    }

    private Sample At(double price, double bar = double.NegativeInfinity)
    {
        Sample sample = Probe(price, bar);
        sample.PlaceAt(price);
        return sample;
    }
}
