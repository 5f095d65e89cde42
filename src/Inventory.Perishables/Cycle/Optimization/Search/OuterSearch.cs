using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// The continuous search of one branch, from the outside in: the extra decision, the preservation spend, the leftover and the price.
/// </summary>
internal sealed class OuterSearch(Problem problem, Compiler compiler, Branch branch, bool takesAnyPlan)
{
    /// <summary>The most tiers of any model that was tried. With an extra decision, each has its own.</summary>
    public int Tiers { get; private set; }

    public Outcome Run(double bar) => problem.ExtraDecision is { } extra ? OverExtra(extra, bar) : OverSpend(problem.Model, bar, null);

    private Outcome OverExtra(ExtraDecision extra, double bar)
    {
        Ladder ladder = OuterLadders.ForExtra(stackalloc double[Ladder.Capacity], extra);
        (Outcome best, double value) = new OuterLine((x, toBeat, near) => OverSpend(extra.ModelAt(x), toBeat, near)).Run(
            ladder,
            Runaway.HigherExtraDecision,
            bar
        );
        return best with { ExtraValue = value };
    }

    private Outcome OverSpend(InventoryModel model, double bar, Plan? near)
    {
        Tiers = Math.Max(Tiers, model.UnitCost.Lines.Count);
        Interval range = OuterLadders.Spends(problem.Limits, model);
        if (branch.Tier >= model.UnitCost.Lines.Count || range.IsEmpty)
        {
            return Outcome.Nothing;
        }

        return range.IsPoint ? OverLeftover(compiler.Compile(problem, model, range.Low), bar, near) : OverSpend(model, range, bar);
    }

    private Outcome OverSpend(InventoryModel model, Interval range, double bar)
    {
        Ladder ladder = OuterLadders.ForSpend(stackalloc double[Ladder.Capacity], range, model.Preservation!, takesAnyPlan);
        return new OuterLine((x, toBeat, near) => OverLeftover(compiler.Compile(problem, model, x), toBeat, near))
            .Run(ladder, Runaway.None, bar)
            .Outcome;
    }

    private Outcome OverLeftover(CompiledModel model, double bar, Plan? near)
    {
        Region least = RegionOf(model, problem.Limits.Leftover.Min ?? 0);
        Interval range = OuterLadders.Leftovers(problem.Limits, least);
        if (range.IsEmpty || least.IsEmpty)
        {
            return Outcome.Nothing;
        }

        if (range.IsPoint)
        {
            return new PriceSearch(least, near).Run(bar);
        }

        return Proofs.IsLinearInLeftover(least) ? AtBetterEnd(least, range, bar) : OverLeftover(least, range, bar);
    }

    private Outcome AtBetterEnd(Region least, Interval range, double bar)
    {
        Outcome low = new PriceSearch(least).Run(bar);
        if (!low.Sample.IsFeasible || double.IsPositiveInfinity(bar) || takesAnyPlan)
        {
            return low;
        }

        double toBeat = low.Sample.Top,
            most = double.IsFinite(range.High) ? range.High : range.Low + (OuterLadders.MostLots * Scales.Lot(least));
        Outcome high = new PriceSearch(RegionOf(least.Model, most)).Run(Math.Max(bar, toBeat));
        double reached = high.Sample.Top;
        if (!(reached > toBeat + (Tolerance.Tie * high.Sample.Size)))
        {
            return low;
        }

        // A gain that only a cycle without end approaches is that cycle's runaway, whatever the leftover.
        bool isLeftovers = double.IsInfinity(range.High) && (!high.RunsAway || high.Sample.Cause == (short)Runaway.ShorterCycle);
        return isLeftovers ? new Outcome(high.Sample with { Limit = reached, Cause = (short)Runaway.MoreLeftover }) : high;
    }

    private Outcome OverLeftover(Region least, Interval range, double bar)
    {
        Ladder ladder = OuterLadders.ForLeftover(stackalloc double[Ladder.Capacity], range, least);
        Outcome best = new OuterLine((x, toBeat, near) => new PriceSearch(RegionOf(least.Model, x), near).Run(toBeat))
            .Run(ladder, Runaway.MoreLeftover, bar)
            .Outcome;

        // If buying to clear pays, every other runaway only repeats that trade.
        bool isTrade =
            best.RunsAway
            && ladder.HighIsOpen
            && !least.Model.IsMade
            && least.Charges.OfUnitLeft < 0
            && best.Sample.Cause == (short)Runaway.ShorterCycle;
        return isTrade ? best with { Sample = best.Sample with { Cause = (short)Runaway.MoreLeftover } } : best;
    }

    private Region RegionOf(CompiledModel model, double leftover) =>
        new(problem, model.Leaving(leftover), branch) { TakesAnyPlan = takesAnyPlan };
}
