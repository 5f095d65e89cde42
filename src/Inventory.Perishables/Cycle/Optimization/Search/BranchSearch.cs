using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// The top of a solve. It takes the price tiers one by one, and reaches whole packs and calendar steps by branch and bound. A branch splits
/// at the multiples on either side of its continuous optimum, so the work does not depend on how many there are.
/// </summary>
internal sealed class BranchSearch(Problem problem, Compiler compiler)
{
    /// <summary>When packs and calendar must coincide, how many times the continuous optimum an order may be.</summary>
    private const double Furthest = 1000;

    /// <summary>The most calendar steps that are passed over before a branch is solved again, and perhaps cut off by its bound.</summary>
    private const int MostSkipped = 200;

    private readonly double? packSize = problem.Limits.PackSize;
    private readonly double? cycleStep = problem.Limits.CycleStep;
    private PriorityQueue<(Branch Branch, Outcome Outcome), double>? open;
    private Outcome best = Outcome.Nothing;

    /// <summary>The most tiers of any model so far. With an extra decision, each has its own.</summary>
    private int tiers = problem.Model.UnitCost.Lines.Count;

    private bool takesAnyPlan;

    private double ToBeat => best.Sample.Top;

    /// <summary>Whether any plan meets the limits.</summary>
    public bool IsFeasible()
    {
        takesAnyPlan = true;
        VisitTier(Branch.AnyTier);
        return Descend().Sample.IsFeasible;
    }

    public Outcome Run()
    {
        for (int done = 0, known = tiers; done < known; done = known, known = tiers)
        {
            for (int tier = known - 1; tier >= done; tier--)
            {
                VisitTier(tier);
            }
        }

        return InWholePacks(Descend());
    }

    /// <summary>
    /// A search may stop within the leeway of whole packs. The order is then stated as those, unless that breaks a limit.
    /// </summary>
    private Outcome InWholePacks(Outcome outcome)
    {
        if (packSize is not { } pack || outcome.Plan is not { } plan)
        {
            return outcome;
        }

        double quantity = Limit.NearestMultiple(plan.OrderQuantity, pack);
        if (quantity == plan.OrderQuantity)
        {
            return outcome;
        }

        Plan whole = plan.WithOrderQuantity(quantity);
        return Limit.In(problem.Limits).Any(limit => limit.Breach(whole) > 0) ? outcome : outcome with { Plan = whole };
    }

    private void VisitTier(int tier)
    {
        bool hasSeparatePhases = problem.Model is { ProductionRate: not null, Shortage: not null, Demand.DependsOnTime: true };
        foreach (Phases phases in hasSeparatePhases ? [Phases.Stock, Phases.Shortage, Phases.Both] : (ReadOnlySpan<Phases>)[Phases.Any])
        {
            Visit(Branch.Of(problem.Limits, tier, phases));
        }
    }

    /// <summary>Splits the open branches, best first, until none can win.</summary>
    private Outcome Descend()
    {
        bool mustCoincide = packSize is not null && cycleStep is not null && open is { Count: > 0 };
        double largest = mustCoincide
            ? Furthest * open!.UnorderedItems.Max(item => item.Element.Outcome.Plan!.OrderQuantity)
            : double.MaxValue;
        while (open is not null && open.TryDequeue(out (Branch Branch, Outcome Outcome) node, out _) && Beats(node.Outcome.Sample))
        {
            if (node.Outcome.Plan!.OrderQuantity > largest)
            {
                best = best with { SearchedUpTo = largest };
                continue;
            }

            Split(node.Branch, node.Outcome);
        }

        return best;
    }

    /// <summary>
    /// How far a value is from a whole multiple, as a share of itself. It is 0 at the ends of its range, which are multiples.
    /// </summary>
    private static double Offset(double value, double? step, Interval range)
    {
        double nearest = step is { } size ? size * Math.Round(value / size) : value,
            snapped = range.Snap(value, PricedModel.Leeway),
            offset = Math.Abs(value - nearest) / value;
        return snapped == range.Low || snapped == range.High || !(offset > 2 * Tolerance.Rounding) ? 0 : offset;
    }

    private double PackOffset(in Outcome outcome) => Offset(outcome.Plan!.OrderQuantity, packSize, outcome.Region!.Quantity);

    private double StepOffset(in Outcome outcome) => Offset(outcome.Plan!.CycleLength, cycleStep, outcome.Region!.Cycle);

    private bool IsDone => takesAnyPlan && best.Sample.IsFeasible;

    private bool Beats(in Sample sample) => !IsDone && sample.Value > ToBeat + (Tolerance.Tie * sample.Size);

    private void Visit(in Branch branch)
    {
        if (IsDone)
        {
            return;
        }

        var search = new OuterSearch(problem, compiler, branch, takesAnyPlan);
        Outcome outcome = search.Run(ToBeat);
        tiers = Math.Max(tiers, search.Tiers);
        if (!outcome.Sample.IsFeasible)
        {
            return;
        }

        if (outcome.Plan is null)
        {
            VisitRunaway(branch, outcome);
        }
        else if (PackOffset(outcome) + StepOffset(outcome) > 0)
        {
            (open ??= new()).Enqueue((branch, outcome), -outcome.Sample.Value);
        }
        else if (outcome.Sample.Value > best.Sample.Value || best.Plan is null)
        {
            Sample found = outcome.Sample;
            found.Offer(best.Sample.Limit, best.Sample.Cause);
            best = outcome with { Sample = found };
        }
    }

    private void VisitRunaway(in Branch branch, in Outcome outcome)
    {
        // A demand that dies away uses up only so many packs, however long the cycle, and the last whole one is then a real bound.
        Sample sample = outcome.Sample;
        double? most =
            sample.Cause == (short)Runaway.LongerStock
            && packSize is not null
            && outcome.Region is { } region
            && Proofs.IsOrderSetByStock(region)
                ? Scales.MostEverSold(region)
                : null;
        if (most < outcome.Region?.Quantity.High)
        {
            Visit(branch with { Quantity = branch.Quantity with { High = most.Value } });
        }
        else if (sample.Limit > best.Sample.Limit)
        {
            // The value of a relaxed region is no plan's, so it stands in only until there is one.
            Sample kept = best.Plan is null ? sample with { Value = Math.Min(sample.Value, sample.Limit) } : best.Sample;
            best = best with { Sample = kept with { Limit = sample.Limit, Cause = sample.Cause } };
        }
    }

    private void Split(in Branch branch, in Outcome outcome)
    {
        if (PackOffset(outcome) > StepOffset(outcome))
        {
            (double pack, double below) = (packSize!.Value, Math.Floor(outcome.Plan!.OrderQuantity / packSize.Value));
            Visit(branch with { Quantity = branch.Quantity with { High = below * pack } });
            Visit(branch with { Quantity = branch.Quantity with { Low = (below + 1) * pack } });
        }
        else
        {
            (double step, double below) = (cycleStep!.Value, Math.Floor(outcome.Plan!.CycleLength / cycleStep.Value));
            Visit(branch with { Cycle = branch.Cycle with { High = step * NextPossible(below, -1, outcome.Region!) } });
            Visit(branch with { Cycle = branch.Cycle with { Low = step * NextPossible(below + 1, 1, outcome.Region!) } });
        }
    }

    /// <summary>
    /// The first count of calendar steps, going one way, that may need whole packs. Trying one is far cheaper than a branch.
    /// </summary>
    private double NextPossible(double steps, int way, Region region)
    {
        if (packSize is not { } pack || problem.ExtraDecision is not null || !Proofs.IsOrderSetByCycle(region))
        {
            return steps;
        }

        StockPhase stock = region.Model.At(region.Price.Low).Stock;
        for (
            int skipped = 0;
            skipped < MostSkipped && region.Stockout.Clamp(steps * cycleStep!.Value) == steps * cycleStep;
            skipped++, steps += way
        )
        {
            double packs = stock.Totals(steps * cycleStep.Value).Received / pack;
            if (!(Math.Abs(packs - Math.Round(packs)) > 2 * Tolerance.Leeway * packs))
            {
                break;
            }
        }

        return steps;
    }
}
