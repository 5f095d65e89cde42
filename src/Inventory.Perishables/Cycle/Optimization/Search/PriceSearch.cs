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
            Sample only = Probe(region.Price.Low, bar);
            only.PlaceAt(region.Price.Low);
            return judge.Decide(only);
        }

        Ladder ladder = PriceLadder.For(stackalloc double[Ladder.Capacity], region);
        Sample best = LineSearch.Maximize(this, ladder, Outcome.Causes(Runaway.LowerPrice, Runaway.HigherPrice), bar);
        bool loses = best.IsFeasible && best.Value < -region.Model.Terms.Overhead;
        if (loses && ladder is { HighIsOpen: true, Rungs: [.., var dear, var dearest] })
        {
            double limit = judge.LossAsSalesEnd(Probe(dear, double.NegativeInfinity), Probe(dearest, double.NegativeInfinity));
            best.Offer(limit, (short)Runaway.HigherPrice);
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
}
