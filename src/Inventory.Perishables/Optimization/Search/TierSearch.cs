using Inventory.Perishables.Evaluation;
using Inventory.Perishables.Numerics;

namespace Inventory.Perishables.Optimization;

/// <summary>
/// The discrete choices: takes the price tiers one by one, and reaches whole packs and calendar steps by branch and bound.
/// A branch splits at the multiples on either side of its continuous optimum, so the work does not depend on how many there are.
/// </summary>
internal sealed class TierSearch(Engine engine, Problem problem)
{
    /// <summary>When packs and calendar must coincide, how many times the continuous optimum an order may be.</summary>
    private const double Furthest = 1000;

    private readonly PriceSearch search = new(engine, problem.Objective);
    private readonly double? packSize = problem.Limits.PackSize,
        cycleStep = problem.Limits.CycleStep;
    private PriorityQueue<(Region Region, Outcome Outcome), double>? open;
    private Outcome best = new(Sample.Infeasible(1, 1), null);
    private double bar;

    private double ToBeat => Math.Max(best.Sample.Value, best.Sample.Limit);

    public Outcome Run(double bar)
    {
        this.bar = bar;
        ValueList<CostLine> tiers = engine.Model.UnitCost.Lines;
        Region whole = Region.Of(problem, PriceCurve.RangeFor(engine, problem), tiers[0]);
        if (tiers.Count == 1 && packSize is null && cycleStep is null)
        {
            return search.Run(whole, bar);
        }

        for (int i = tiers.Count - 1; i >= 0; i--)
        {
            // A tier ends just short of where an order would earn the next.
            double end = i + 1 < tiers.Count ? tiers[i + 1].From * (1 - (2 * UnitCost.Reach)) : double.PositiveInfinity;
            Visit(whole with { Cost = tiers[i], Quantity = whole.Quantity.Within(tiers[i].From, end) });
        }

        double largest =
            packSize is null || cycleStep is null || open is not { Count: > 0 }
                ? double.PositiveInfinity
                : Furthest * open.UnorderedItems.Max(item => item.Element.Outcome.Plan!.OrderQuantity);
        while (open is not null && open.TryDequeue(out (Region Region, Outcome Outcome) node, out _) && Beats(node.Outcome.Sample))
        {
            if (node.Outcome.Plan!.OrderQuantity > largest)
            {
                best = best with { SearchedUpTo = largest };
                continue;
            }

            Split(node.Region, node.Outcome.Plan);
        }

        return best;
    }

    /// <summary>How far a value is from a whole multiple, as a share of itself; 0 if it is on one or cannot move to one.</summary>
    private static double Offset(double value, double? step, Interval range) =>
        step is not { } size
        || Math.Abs(value - range.Low) <= Engine.Leeway * value
        || Math.Abs(value - range.High) <= Engine.Leeway * value
            ? 0
        : Math.Abs(value - (size * Math.Round(value / size))) / value is var offset and > 1e-15 ? offset
        : 0;

    private bool Beats(in Sample sample) => sample.Value > ToBeat + (1e-13 * sample.Size);

    private void Visit(Region region)
    {
        region = region with { Quantity = region.Quantity.OnMultiplesOf(packSize), Cycle = region.Cycle.OnMultiplesOf(cycleStep) };
        Outcome outcome = search.Run(region, Math.Max(bar, ToBeat));
        if (!outcome.Sample.IsFeasible)
        {
            return;
        }

        if (outcome.Plan is not { } plan)
        {
            VisitRunaway(region, outcome.Sample);
        }
        else if (Offset(plan.OrderQuantity, packSize, region.Quantity) + Offset(plan.CycleLength, cycleStep, region.Cycle) > 0)
        {
            (open ??= new()).Enqueue((region, outcome), -outcome.Sample.Value);
        }
        else if (outcome.Sample.Value > best.Sample.Value)
        {
            Sample found = outcome.Sample;
            best = new Outcome(
                best.Sample.Limit > found.Limit ? found with { Limit = best.Sample.Limit, Cause = best.Sample.Cause } : found,
                plan
            );
        }
    }

    private void VisitRunaway(in Region region, in Sample sample)
    {
        // A demand that dies away uses up only so many packs, however long the cycle, and the last whole one is then a real bound.
        if (
            packSize is { } pack
            && region.Price.IsPoint
            && !engine.Rates.IsDemandSteady
            && sample.Cause == (int)Runaway.LongerStock
            && search.MostEverSold() is { } most
            && most - (1e-6 * pack) < region.Quantity.High
        )
        {
            Visit(region with { Quantity = region.Quantity with { High = most - (1e-6 * pack) } });
        }
        else if (sample.Limit > best.Sample.Limit)
        {
            // The value of a relaxed region is no plan's, so it stands in only until there is one.
            best = best with
            {
                Sample = best.Plan is null
                    ? sample with
                    {
                        Value = Math.Min(sample.Value, sample.Limit),
                    }
                    : best.Sample with
                    {
                        Limit = sample.Limit,
                        Cause = sample.Cause,
                    },
            };
        }
    }

    private void Split(in Region region, Plan plan)
    {
        (double quantity, double cycleLength) = (plan.OrderQuantity, plan.CycleLength);
        if (Offset(quantity, packSize, region.Quantity) > Offset(cycleLength, cycleStep, region.Cycle))
        {
            double pack = packSize.GetValueOrDefault(),
                below = Math.Floor(quantity / pack);
            Visit(region with { Quantity = region.Quantity with { High = below * pack } });
            Visit(region with { Quantity = region.Quantity with { Low = (below + 1) * pack } });
        }
        else
        {
            double step = cycleStep.GetValueOrDefault(),
                below = Math.Floor(cycleLength / step);
            Visit(region with { Cycle = region.Cycle with { High = below * step } });
            Visit(region with { Cycle = region.Cycle with { Low = (below + 1) * step } });
        }
    }
}
