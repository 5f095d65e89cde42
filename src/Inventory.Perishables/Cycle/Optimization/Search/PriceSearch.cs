using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>The best price in a region, each with its best cycle.</summary>
internal sealed class PriceSearch(Region region) : ILine
{
    private readonly Judge judge = new(region);

    /// <summary>The best plan of the region, or why it has none.</summary>
    public Outcome Run(double bar)
    {
        if (region.IsEmpty)
        {
            return Outcome.Nothing;
        }

        if (region.Price.IsPoint)
        {
            region.Model.At(region.Price.Low).RequireFiniteDemand(PricedModel.Early * Math.Min(1, region.Cycle.High));
            return judge.Decide(At(region.Price.Low, bar));
        }

        Ladder ladder = PriceLadder.For(stackalloc double[Ladder.Capacity], region);
        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.LowerPrice, Runaway.HigherPrice), bar);
        bool loses = best.Height() < -region.Model.Terms.Overhead;
        if (loses && ladder is { HighIsOpen: true, Rungs: [.., var dear, var dearest] })
        {
            Sample last = At(dearest);
            best.Offer(last.IsFeasible ? judge.LossAsSalesEnd(At(dear), last) : double.NegativeInfinity, (short)Runaway.HigherPrice);

            // A fill rate that no price meets is still met when there is no demand to fill.
            bool mayStopSelling = !last.IsFeasible && region.MinFill > 0 && double.IsFinite(ladder.High);
            best =
                mayStopSelling && At(new PriceCurve(region).Choke) is var idle && idle.Height() > Math.Max(best.Height(), best.Limit)
                    ? idle
                    : best;
        }

        return judge.Decide(best);
    }

    public Sample Probe(double x, double bar)
    {
        PricedModel priced = region.Model.At(x);
        Sample best = new StockoutSearch(priced, region).Run(bar);
        best.Outlook =
            bar > -region.Model.Terms.Overhead && double.IsFinite(bar) && Proofs.NeverPays(region, x) ? Outlook.Floor : Outlook.Unknown;
        return best.IsReachable ? best : judge.RuleOut(priced);
    }

    private Sample At(double price, double bar = double.NegativeInfinity)
    {
        Sample sample = Probe(price, bar);
        sample.PlaceAt(price);
        return sample;
    }
}
