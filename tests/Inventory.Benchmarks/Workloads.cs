using Inventory.Perishables;
using Inventory.Perishables.Papers;

namespace Inventory.Benchmarks;

/// <summary>
/// Each builds its model and solves it through the public API, with nothing kept from the last call, and returns the objective.
/// </summary>
internal static class Workloads
{
    public static double Decay() => DecayItem(1300).Solve().ObjectiveValue;

    public static double Kumar() => KumarModel.Example.Solve().Plan.PerCycle.Cost;

    public static double KumarSingh() => KumarSinghModel.Example4.Solve().ObjectiveValue;

    public static double Choudri() => ChoudriModel.Example2.Solve().ObjectiveValue;

    public static double Mohanreddy() => MohanreddyModel.Example.Solve().ObjectiveValue;

    /// <summary>A display effect, Weibull decay and a rising holding cost, from built-in parts.</summary>
    public static double BuiltInTwin() => WeibullItem().Solve().ObjectiveValue;

    /// <summary>The same model from lambdas, which say only that demand is affine in stock.</summary>
    public static double Lambdas() =>
        Twin(
            Demand.FromAffine((_, _) => 100, (_, _) => 0.1),
            Deterioration.From(t => 0.075 * Math.Sqrt(t)),
            HoldingCost.From(t => 0.4 + (0.1 * t))
        );

    /// <summary>The hardest twin for lambdas: its built-in parts are constant, and so have a closed form.</summary>
    public static double DecayFromLambdas() =>
        new InventoryModel
        {
            Demand = Demand.FromAffine((_, _) => 1300, (_, _) => 0),
            Deterioration = Deterioration.From(_ => 0.5),
            Holding = HoldingCost.From(_ => 0.225),
            OrderCost = 8,
            UnitCost = UnitCost.Flat(0.75),
        }
            .MinimizeCost()
            .ObjectiveValue;

    public static double PowerOfStock() =>
        Twin(Demand.Constant(0).WithStockEffect(30, exponent: 0.3), Deterioration.Constant(0.05), HoldingCost.Constant(0.4));

    public static Problem WeibullItem() =>
        TwinOf(Demand.Constant(100).WithStockEffect(0.1), Deterioration.Weibull(0.05, 1.5), HoldingCost.Linear(0.4, 0.1));

    public static Problem DecayItem(double demand) =>
        new(
            new InventoryModel
            {
                Demand = Demand.Constant(demand),
                Deterioration = Deterioration.Constant(0.5),
                Holding = HoldingCost.Constant(0.225),
                OrderCost = 8,
                UnitCost = UnitCost.Flat(0.75),
            },
            Objective.Cost
        );

    /// <summary>Solves variations on Kumar and Singh's example 4, and returns their total profit.</summary>
    public static double Batch(int items, int threads) =>
        new Batch { MaxThreads = threads }
            .Solve(Enumerable.Range(0, items), i => KumarSinghModel.Example4 with { OrderCost = 2 + (i % 1000 / 500.0) })
            .Sum(result => result.Solution.ObjectiveValue);

    private static double Twin(IDemand demand, IDeterioration decay, IHoldingCost holding) =>
        TwinOf(demand, decay, holding).Solve().ObjectiveValue;

    private static Problem TwinOf(IDemand demand, IDeterioration decay, IHoldingCost holding) =>
        new(
            new InventoryModel
            {
                Demand = demand,
                Deterioration = decay,
                Holding = holding,
                OrderCost = 50,
                UnitCost = UnitCost.Flat(2),
            },
            Objective.Profit
        )
        {
            Limits = new Limits { Price = 3.5 },
        };
}
