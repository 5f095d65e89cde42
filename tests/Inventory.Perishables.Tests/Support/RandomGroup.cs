namespace Inventory.Perishables.Tests;

/// <summary>
/// Seeded random groups of two to four items, whose natural cycles are a few units of time and whose orders are about 100.
/// </summary>
internal static class RandomGroup
{
    /// <summary>Items that never run short and come in packs or on whole days, so that all their plans can be listed.</summary>
    public static ItemGroup Countable(int seed)
    {
        var random = new Random(seed);
        bool isDaily = seed % 2 == 0;
        AuditItem[] items =
        [
            .. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Shop(random, mayRunShort: false, packChance: isDaily ? 0 : 1)),
        ];
        return Of(random, items, isDaily ? Between(random, 2, 40) : 0, isDaily ? 1 : null, random.Next(1, 3));
    }

    /// <summary>A shop's items for even seeds, and for odd ones any model of the solver's own audit.</summary>
    public static (ItemGroup Group, AuditItem[] Items) Any(int seed)
    {
        var random = new Random(seed);
        Objective objective = random.Next(2) == 0 ? Objective.Cost : Objective.Profit;
        AuditItem[] items =
        [
            .. Enumerable
                .Range(0, random.Next(2, 4))
                .Select(_ => seed % 2 == 0 ? Shop(random, random.Next(2) == 0, packChance: 0.25) : Wild(random, objective)),
        ];
        int kind = random.Next(5);
        return (Of(random, items, kind < 2 ? 0 : Between(random, 2, 60), kind == 2 ? 1 : null, random.Next(kind < 2 ? 1 : 0, 3)), items);
    }

    private static double Between(Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    private static ItemGroup Of(Random random, AuditItem[] items, double orderCost, double? step, int capacities)
    {
        Capacity Next(int index)
        {
            CapacityMeasure of = random.Next(2) == 0 ? CapacityMeasure.PeakStock : CapacityMeasure.Purchase;
            double[] weights = [.. items.Select(_ => random.Next(8) == 0 ? 0 : Between(random, 0.4, 2.5))];
            double natural = items
                .Zip(weights, (item, weight) => weight * item.Quantity * (of == CapacityMeasure.Purchase ? item.Money : 1))
                .Sum();
            return new Capacity($"capacity {index + 1}", of, Math.Ceiling(1 + (natural * Between(random, 0.3, 1.3)))) { Weights = weights };
        }

        return new ItemGroup
        {
            Items = [.. items.Select((item, i) => new GroupItem($"item {i + 1}", item.Problem))],
            OrderCost = orderCost,
            BasePeriodStep = step,
            Capacities = [.. Enumerable.Range(0, capacities).Select(Next)],
        };
    }

    private static AuditItem Shop(Random random, bool mayRunShort, double packChance)
    {
        (double time, double quantity, double cost, double decay) = (
            Between(random, 2, 9),
            Between(random, 40, 250),
            Between(random, 0.5, 5),
            Between(random, 0.003, 0.05)
        );
        PriceTier[] tiers = [new(0, cost), new(Math.Round(quantity * Between(random, 0.5, 1.6)), cost * Between(random, 0.9, 0.99))];
        var model = new InventoryModel
        {
            Demand = Demand.Constant(quantity / time),
            Deterioration = random.Next(2) == 0 ? Deterioration.Constant(decay) : Deterioration.Weibull(decay / 2, 1.5),
            Holding = HoldingCost.Constant(0.002 * cost),
            OrderCost = (decay + 0.002) * cost * quantity * time / 2,
            UnitCost = random.Next(4) switch
            {
                0 => UnitCost.Flat(cost),
                1 => UnitCost.Incremental(tiers),
                _ => UnitCost.AllUnits(tiers),
            },
            Shortage = mayRunShort ? new Shortage { BacklogCost = cost * Between(random, 0.02, 0.3) } : null,
        };
        var limits = new Limits
        {
            PackSize = random.NextDouble() < packChance ? Math.Round(quantity * Between(random, 0.08, 0.5)) : null,
            ShelfLife = random.Next(3) == 0 ? Math.Ceiling(time * Between(random, 0.6, 1.5)) : null,
            OrderQuantity = random.Next(4) == 0 ? Bounds.AtLeast(Math.Round(quantity * Between(random, 0.3, 0.9))) : Bounds.Free,
        };
        return new AuditItem(new Problem(model, Objective.Cost) { Limits = limits }, time, quantity, cost);
    }

    private static AuditItem Wild(Random random, Objective objective)
    {
        while (true)
        {
            (int seed, Flavours flavours) = (random.Next(), random.Next(3) == 0 ? Flavours.Terms : Flavours.None);
            var raw = new RandomItem(seed, flavours: flavours);
            (double time, double quantity) = (Between(random, 2, 9) / raw.Time, Between(random, 40, 250) / raw.Quantity);
            var item = new RandomItem(seed, time, quantity, quantity * Between(random, 0.5, 5) / raw.Money, flavours);
            if (item.Problem.Objective == objective)
            {
                return new AuditItem(item.Problem, item.Time, item.Quantity, item.Money);
            }
        }
    }
}
