namespace Inventory.Perishables.Tests;

/// <summary>Invented items that many tests start from.</summary>
internal static class Items
{
    /// <summary>D = 40, h = 0.01, K = 6, c = 0.8, with no decay: the EOQ is √48000.</summary>
    public static InventoryModel Durable { get; } =
        new()
        {
            Demand = Demand.Constant(40),
            Holding = HoldingCost.Constant(0.01),
            OrderCost = 6,
            UnitCost = UnitCost.Flat(0.8),
        };

    /// <summary>D = 100, h = 1, K = 50, c = 4: the best cycle is 1.</summary>
    public static InventoryModel Eoq { get; } =
        new()
        {
            Demand = Demand.Constant(100),
            Holding = HoldingCost.Constant(1),
            OrderCost = 50,
            UnitCost = UnitCost.Flat(4),
        };

    public static InventoryModel Perishable { get; } = Durable with { Deterioration = Deterioration.Constant(0.05) };

    public static InventoryModel Priced { get; } =
        Perishable with
        {
            Demand = Demand.LinearInPrice(100, 30),
            Shortage = new Shortage
            {
                Backlog = Backlog.Reciprocal(0.3),
                BacklogCost = 0.05,
                LostSaleCost = 0.1,
            },
        };

    /// <summary>The cost rate of <see cref="Perishable"/>, from Ghare and Schrader's closed form.</summary>
    public static double PerishableCostRate(double cycleLength)
    {
        double quantity = 40 / 0.05 * (Math.Exp(0.05 * cycleLength) - 1);
        return (6 + (0.8 * quantity) + (0.01 * (quantity - (40 * cycleLength)) / 0.05)) / cycleLength;
    }

    /// <summary>The cycle that an order of <see cref="Perishable"/> lasts.</summary>
    public static double PerishableCycle(double quantity) => Math.Log(1 + (0.05 * quantity / 40)) / 0.05;
}
