using System.Diagnostics;
using Inventory.Perishables;

namespace Inventory.Benchmarks;

/// <summary>Groups of invented decaying items that share a delivery and one capacity.</summary>
internal static class GroupTimings
{
    private const int Rounds = 2;

    public static void Print()
    {
        QuickRun.Warm(
            [.. Enum.GetValues<CapacityMeasure>().Select(of => (Func<double>)(() => Group(30, of).Solve().Plan.CostRate))],
            seconds: 4
        );
        foreach (
            (CapacityMeasure of, int count) in Enum.GetValues<CapacityMeasure>()
                .SelectMany(of => ((int[])[100, 1000, 10_000]).Select(count => (of, count)))
        )
        {
            ItemGroup group = Group(count, of);
            (GroupSolution solution, double seconds) = Enumerable.Range(0, Rounds).Select(_ => Timed(group)).MinBy(round => round.Seconds);
            double gap = (solution.Plan.CostRate / solution.Plan.Bound) - 1;
            Console.WriteLine($"{count} items, {of}: {seconds:0.000} s, {solution.Status}, {gap:0.00000%} above the bound");
        }
    }

    /// <summary>
    /// Each has one of three kinds of decay. A third may run short, and a third have a shelf life. A delivery costs a fifth of all their
    /// own order costs, and the capacity is 60% of what they want.
    /// </summary>
    private static ItemGroup Group(int count, CapacityMeasure of)
    {
        var random = new Random(1);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        GroupItem Item(int index)
        {
            (double cost, double decay) = (Between(0.8, 12), Between(0.005, 0.06));
            var model = new InventoryModel
            {
                Demand = Demand.Constant(Between(2, 120)),
                Deterioration = random.Next(3) switch
                {
                    0 => Deterioration.Constant(decay),
                    1 => Deterioration.Weibull(decay / 5, Between(1.2, 1.8)),
                    _ => Deterioration.Constant(decay).After(Between(1, 3)),
                },
                Holding = HoldingCost.Constant(cost * Between(0.0005, 0.005)),
                OrderCost = Between(1, 25),
                UnitCost = UnitCost.Flat(cost),
                Shortage = random.Next(3) == 0 ? new Shortage { BacklogCost = cost * Between(0.1, 0.3) } : null,
            };
            return new GroupItem(
                $"item-{index}",
                new Problem(model, Objective.Cost) { Limits = new() { ShelfLife = random.Next(3) == 0 ? random.Next(4, 18) : null } }
            );
        }

        GroupItem[] items = [.. Enumerable.Range(1, count).Select(Item)];
        double wanted = items
            .Select(item => item.Problem.Solve().Plan)
            .Sum(plan => of == CapacityMeasure.PeakStock ? plan.PeakStock : plan.PerCycle.Purchase);
        return new ItemGroup
        {
            Items = items,
            OrderCost = 0.2 * items.Sum(item => item.Problem.Model.OrderCost),
            Capacities = [new Capacity("capacity", of, 0.6 * wanted)],
        };
    }

    private static (GroupSolution Solution, double Seconds) Timed(ItemGroup group)
    {
        long start = Stopwatch.GetTimestamp();
        return (group.Solve(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
