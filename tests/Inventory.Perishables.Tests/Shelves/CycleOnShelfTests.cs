namespace Inventory.Perishables.Tests.Shelves;

public class CycleOnShelfTests
{
    [Fact]
    public void With_ever_shorter_periods_the_shelf_tends_to_the_cycles_ledger()
    {
        var random = new Random(2);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        for (int i = 0; i < 40; i++)
        {
            var model = new InventoryModel
            {
                Demand = Demand.LinearInPrice(100, 10 * random.NextDouble()),
                Deterioration = Any(
                    Deterioration.Constant(0.1),
                    Deterioration.Weibull(0.05, 1.6),
                    Deterioration.Linear(0.02, 0.03).After(1)
                ),
                Holding = Any(
                    HoldingCost.Linear(0.1, 0.05),
                    HoldingCost.ShareOfUnitCost(0.04),
                    HoldingCost.Steps(new(0, 0.1), new(1.5, 0.3))
                ),
                OrderCost = 30,
                UnitCost = Any(UnitCost.Flat(2), UnitCost.Incremental(new(0, 2), new(100, 1.7))),
                SpoilageCost = 0.4,
                SalvageValue = 0.1,
                Shortage = Any(null, new Shortage { BacklogCost = 0.5 }, new Shortage { Backlog = Backlog.Fraction(0), LostSaleCost = 1 }),
            };
            double length = 2 + (3 * random.NextDouble());
            Plan plan = model.Evaluate(new Policy(length, model.Shortage is null ? null : 0.75 * length, price: 4));

            // The shelf sells before the night, so its error is of the first order in the length of a period.
            double[] errors = [Error(plan, 20), Error(plan, 200), Error(plan, 2000)];
            errors[1].Should().BeLessThan(errors[0] / 5);
            errors[2].Should().BeLessThan(errors[1] / 5).And.BeLessThan(3e-4);
        }
    }

    [Fact]
    public void A_solution_brings_its_price_and_limits()
    {
        var limits = new Limits
        {
            Price = 2,
            ShelfLife = 5.5,
            PackSize = 8,
            OrderQuantity = Bounds.Between(16, 400),
        };
        Shelf shelf = Items.Perishable.MaximizeProfit(limits).ToShelf();

        shelf.Should().Be(Items.Perishable.ToShelf(price: 2) with { ShelfLife = 5, PackSize = 8, MinOrder = 16, MaxOrder = 400 });
        shelf.Demand.Should().Be(DailyDemand.Known(40));
        Items.Perishable.MinimizeCost(new Limits { CycleStep = 3 }).ToShelf().OrderDays.Should().Equal(true, false, false);
    }

    [Fact]
    public void A_cycles_plan_serves_all_known_demand_but_not_all_random_demand()
    {
        Solution cycle = Items.Durable.MaximizeProfit(
            new Limits
            {
                Price = 2,
                ShelfLife = 1,
                CycleStep = 1,
            }
        );
        Shelf shelf = cycle.ToShelf();

        shelf.Simulate(cycle.Plan.ToOrderRule(), 1000).FillRate.Should().BeApproximately(1, 1e-9);
        (shelf with { Demand = DailyDemand.Normal(40, 10) })
            .Simulate(cycle.Plan.ToOrderRule())
            .FillRate.Should()
            .BeApproximately(1 - (10 / Math.Sqrt(2 * Math.PI) / 40), 0.002);
    }

    [Fact]
    public void What_a_shelf_cannot_hold_is_refused_by_name()
    {
        (InventoryModel Model, string Words)[] cases =
        [
            (Items.Durable with { Demand = Demand.Ramp(1, 2, 3) }, "Demand must be constant*"),
            (Items.Durable with { Demand = Demand.Constant(4).WithStockEffect(0.1) }, "Demand must be constant*"),
            (Items.Durable with { Demand = Demand.LinearInPrice(9, 1) }, "price must be given*"),
            (Items.Durable with { ProductionRate = 90 }, "ProductionRate *was 90*"),
            (Items.Durable with { Overhead = 3 }, "Overhead *was 3*"),
            (Items.Durable with { Shortage = new Shortage { BackorderFee = 2 } }, "BackorderFee *was 2*"),
            (Items.Durable with { Shortage = new Shortage { Backlog = Backlog.Reciprocal(0.1) } }, "Backlog must be full*"),
        ];
        foreach ((InventoryModel model, string words) in cases)
        {
            model.Invoking(it => it.ToShelf()).Should().Throw<ArgumentException>().WithMessage(words);
        }
    }

    /// <summary>The gaps between one cycle on a shelf and the plan's ledger, as a share of that ledger.</summary>
    private static double Error(Plan plan, int periods)
    {
        double period = plan.CycleLength / periods;
        Shelf shelf = plan.Model.ToShelf(plan.Price, period);
        Replay replay = shelf.Replay(
            Enumerable.Repeat(shelf.Demand.Mean(), periods),
            plan.ToOrderRule(period),
            new Stock { Backlog = plan.Backlogged }
        );
        Func<Ledger, double>[] lines =
        [
            money => money.Revenue,
            money => money.Salvage,
            money => money.Ordering,
            money => money.Purchase,
            money => money.Holding,
            money => money.Spoilage,
            money => money.Backlog,
            money => money.LostSales,
        ];
        return lines.Sum(line => Math.Abs(line(replay.Ledger) - line(plan.PerCycle))) / lines.Sum(line => line(plan.PerCycle));
    }
}
