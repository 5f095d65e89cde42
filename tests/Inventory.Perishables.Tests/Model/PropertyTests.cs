using MathNet.Numerics.Integration;

namespace Inventory.Perishables.Tests.Model;

/// <summary>Laws that hold for every model, on seeded random items.</summary>
public class PropertyTests
{
    private static IEnumerable<(int Seed, RandomItem Item, Plan Plan)> Plans(int count) =>
        from seed in Enumerable.Range(0, count)
        let item = new RandomItem(seed)

        // A line ten times as fast as the item's own always keeps up.
        select (seed, item, (item.Model with { ProductionRate = 10 * item.Model.ProductionRate }).Evaluate(item.NextPolicy()));

    [Fact]
    public void Units_balance()
    {
        foreach ((int seed, _, Plan plan) in Plans(300))
        {
            (plan.SoldFromStock + plan.Spoiled + plan.Backlogged).ShouldBeNear(plan.OrderQuantity, 1e-12, $"seed {seed}");
            new[] { plan.SoldFromStock, plan.Spoiled, plan.Backlogged, plan.Lost }
                .Should()
                .OnlyContain(units => units >= 0, $"seed {seed}");
            double arriving = plan.Model.ProductionRate is { } rate
                ? rate * (plan.ProductionEnd + plan.CycleLength - plan.ResupplyTime)
                : plan.StockAt(0) - plan.StockAt(plan.CycleLength);
            arriving.ShouldBeNear(plan.OrderQuantity, 1e-9, $"seed {seed}");
        }
    }

    [Fact]
    public void What_spoils_is_the_decay_rate_times_the_stock()
    {
        foreach (
            (int seed, RandomItem item, Plan first) in Plans(60)
                .Where(each =>
                    each.Plan.Model.Demand is { StockResponse: not StockResponse.General, StockBreakpoints.Count: 0, Breakpoints.Count: 0 }
                )
        )
        {
            Plan plan = (
                first.Model with
                {
                    Deterioration = Deterioration.Linear(0.2 / item.Time, 0.3 / (item.Time * item.Time)),
                    Holding = HoldingCost.Constant(1),
                }
            ).Evaluate(first.Policy);
            double Spoiling(double time) => plan.Model.Deterioration.Rate(time) * plan.StockAt(time);
            double spoiled =
                GaussLegendreRule.Integrate(Spoiling, 0, plan.ProductionEnd, 20)
                + GaussLegendreRule.Integrate(Spoiling, plan.ProductionEnd, plan.StockoutTime, 20);

            plan.Spoiled.Should().BeApproximately(spoiled, 1e-9 * plan.OrderQuantity, $"seed {seed}");
        }
    }

    [Fact]
    public void The_affine_and_the_general_engine_agree()
    {
        foreach ((int seed, _, Plan plan) in Plans(150).Where(each => each.Plan.Model.Demand.StockResponse != StockResponse.General))
        {
            Plan marched = (plan.Model with { Demand = new Opaque(plan.Model.Demand) }).Evaluate(plan.Policy);

            marched.OrderQuantity.ShouldBeNear(plan.OrderQuantity, 1e-9, $"seed {seed}");
            marched.PeakStock.Should().BeApproximately(plan.PeakStock, 1e-9 * plan.OrderQuantity, $"seed {seed}");
            marched.Spoiled.Should().BeApproximately(plan.Spoiled, 1e-9 * plan.OrderQuantity, $"seed {seed}");
            marched.PerCycle.Holding.ShouldBeNear(plan.PerCycle.Holding, 1e-9, $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(8760, 1, 1)]
    [InlineData(1, 1e-3, 1)]
    [InlineData(1, 1, 1e4)]
    [InlineData(1.0 / 365, 250, 0.01)]
    public void Changing_units_changes_no_decision(double time, double quantity, double money)
    {
        foreach (
            int seed in Enumerable
                .Range(0, 70)
                .Where(seed => new RandomItem(seed).Model is { Demand.StockResponse: not StockResponse.General, ProductionRate: null })
        )
        {
            (Solution first, Solution second) = (
                new RandomItem(seed).Problem.Solve(),
                new RandomItem(seed, time, quantity, money).Problem.Solve()
            );

            second.Status.Should().Be(first.Status, $"seed {seed}");
            if (first.HasPlan)
            {
                (Plan plan, Plan scaled) = (first.Plan, second.Plan);
                (second.ObjectiveValue * time / money)
                    .Should()
                    .BeApproximately(first.ObjectiveValue, 1e-9 * plan.Turnover(), $"seed {seed}");
                (scaled.CycleLength / time).ShouldBeNear(plan.CycleLength, 1e-4, $"seed {seed}");
                (scaled.OrderQuantity / quantity).ShouldBeNear(plan.OrderQuantity, 1e-4, $"seed {seed}");
                (scaled.Price * quantity / money).ShouldBeNear(plan.Price, 1e-4, $"seed {seed}");
            }
        }
    }

    [Fact]
    public void Without_decay_the_textbook_formulas_come_back()
    {
        var random = new Random(1);
        double Any() => Math.Pow(10, (8 * random.NextDouble()) - 4);
        for (int i = 0; i < 200; i++)
        {
            (double demand, double order, double holding) = (Any(), Any(), Any());
            (double backlog, double supply) = (holding * Math.Pow(Any(), 0.4), demand * (1 + Math.Pow(Any(), 0.4)));
            var model = new InventoryModel
            {
                Demand = Demand.Constant(demand),
                Holding = HoldingCost.Constant(holding),
                OrderCost = order,
            };
            (double eoq, double waits, double builds) = (
                Math.Sqrt(2 * order * demand / holding),
                backlog / (backlog + holding),
                1 - (demand / supply)
            );
            foreach (
                (InventoryModel variant, double share) in new[]
                {
                    (model, 1),
                    (model with { Shortage = new Shortage { BacklogCost = backlog } }, waits),
                    (model with { ProductionRate = supply }, builds),
                    (
                        model with
                        {
                            Shortage = new Shortage { BacklogCost = backlog },
                            ProductionRate = supply,
                        },
                        waits * builds
                    ),
                }
            )
            {
                Plan plan = variant.MinimizeCost().Plan;
                plan.OrderQuantity.ShouldBeNear(eoq / Math.Sqrt(share), 1e-6);
                plan.CostRate.ShouldBeNear(holding * eoq * Math.Sqrt(share), 1e-11);
            }
        }
    }

    /// <summary>A demand that hides being affine, so that the engine must take its general path.</summary>
    private sealed class Opaque(IDemand demand) : IDemand
    {
        public IReadOnlyList<double> Breakpoints => demand.Breakpoints;

        public IReadOnlyList<double> StockBreakpoints => demand.StockBreakpoints;

        public double Rate(double time, double stock, double price) => demand.Rate(time, stock, price);
    }
}
