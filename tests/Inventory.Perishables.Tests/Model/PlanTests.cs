namespace Inventory.Perishables.Tests.Model;

/// <summary>Plans against closed forms.</summary>
public class PlanTests
{
    private static readonly InventoryModel Backordered = Items.Durable with { Shortage = new Shortage { BacklogCost = 1 } };

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    [InlineData(4)]
    public void The_stock_follows_the_closed_form_and_repeats(double time)
    {
        Plan plan = Items.Perishable.Evaluate(new Policy(4));
        double expected = 40 / 0.05 * (Math.Exp(0.05 * (4 - time)) - 1);

        plan.StockAt(time).Should().BeApproximately(expected, 1e-10);
        plan.StockAt(9.5).Should().Be(plan.StockAt(1.5));
        plan.CostRate.ShouldBeNear(Items.PerishableCostRate(4), 1e-13);
    }

    [Fact]
    public void Production_with_a_shortage_has_four_straight_phases()
    {
        // P = 100 and D = 40: the stock builds at 60 until 1.2, and the backlog is cleared at 60 from 4.2.
        Plan plan = (Backordered with { ProductionRate = 100 }).Evaluate(new Policy(5, stockoutTime: 3));

        new[]
        {
            plan.ProductionEnd,
            plan.ResupplyTime,
            plan.PeakStock,
            plan.StockAt(1),
            plan.StockAt(2),
            plan.StockAt(4),
            plan.StockAt(4.5),
            plan.StockAt(5),
        }
            .Should()
            .Equal([1.2, 4.2, 72, 60, 40, -40, -30, 0], (actual, expected) => Math.Abs(actual - expected) < 1e-10);
    }

    [Fact]
    public void A_run_pinned_at_a_threshold_sells_what_it_makes()
    {
        // The stock reaches 30 at 0.5, stays there since demand above it exceeds supply, and then takes 0.75 to sell.
        InventoryModel model = Items.Durable with
        {
            Demand = Demand.StockThreshold(30, Demand.Constant(150), Demand.Constant(40)),
            ProductionRate = 100,
        };

        Plan plan = model.Evaluate(new Policy(4));

        (plan.ProductionEnd, plan.PeakStock)
            .Should()
            .Match<(double End, double Peak)>(run => Math.Abs(run.End - 3.25) < 1e-10 && Math.Abs(run.Peak - 30) < 1e-10);
        plan.PerCycle.Holding.ShouldBeNear(0.01 * 30 * (0.25 + 2.75 + 0.375), 1e-10);
    }

    [Fact]
    public void A_very_long_run_settles_at_its_balance_on_every_path()
    {
        // dI/dt = 60 − 0.55·I. The run ends ln(100/40)/0.55 before the cycle does.
        InventoryModel closed = Items.Perishable with { Demand = Demand.Constant(40).WithStockEffect(0.5), ProductionRate = 100 };
        IDemand[] demands =
        [
            closed.Demand,
            Demand.FromAffine((_, _) => 40, (_, _) => 0.5),
            Demand.From((_, stock, _) => 40 + (0.5 * stock)),
        ];
        foreach (Plan plan in demands.Select(demand => (closed with { Demand = demand }).Evaluate(new Policy(1e5))))
        {
            plan.PeakStock.ShouldBeNear(60 / 0.55, 1e-9);
            plan.OrderQuantity.ShouldBeNear(100 * (1e5 - (Math.Log(2.5) / 0.55)), 1e-10);
            plan.Spoiled.ShouldBeNear(0.05 * (plan.OrderQuantity - 4e6) / 0.55, 1e-9);
        }
    }

    [Fact]
    public void An_order_quantity_gives_its_cycle()
    {
        Items.Perishable.Evaluate(new Order(144)).Policy.CycleLength.ShouldBeNear(Items.PerishableCycle(144), 1e-12);
        Items.Perishable.Evaluate(new Order(144)).OrderQuantity.Should().Be(144);
        Policy split = Backordered.Evaluate(new Order(200, peakStock: 120, price: 2)).Policy;
        new[] { split.StockoutTime, split.CycleLength, split.Price }
            .Should()
            .Equal([3, 5, 2], (actual, expected) => Math.Abs(actual - expected) < 1e-11);
    }

    [Fact]
    public void An_order_that_cannot_be_used_up_is_refused()
    {
        InventoryModel fading = Items.Durable with { Demand = Demand.ExponentialInTime(40, -1) };

        fading.Invoking(model => model.Evaluate(new Order(41))).Should().Throw<ArgumentException>().WithMessage("Quantity must be*41*");
        Items
            .Durable.Invoking(model => model.Evaluate(new Order(200, peakStock: 120)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*no Shortage*");
        Backordered
            .Invoking(model => model.Evaluate(new Order(100, peakStock: 120)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("Quantity must be at least*");
    }

    [Fact]
    public void The_textbook_reorder_point_comes_back()
    {
        Plan plan = new InventoryModel
        {
            Demand = Demand.Constant(2400),
            OrderCost = 3.2,
            Holding = HoldingCost.Constant(0.24),
        }
            .MinimizeCost()
            .Plan;

        plan.OrderQuantity.Should().BeApproximately(252.98, 0.005);
        plan.ReorderPoint(1.0 / 12).ShouldBeNear(200, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(4.5)]
    [InlineData(5)]
    [InlineData(15)]
    [InlineData(17.3)]
    public void With_steady_demand_the_reorder_point_is_the_lead_time_demand_less_the_backlog(double leadTime)
    {
        Items.Durable.Evaluate(new Policy(5)).ReorderPoint(leadTime).Should().BeApproximately(40 * leadTime, 1e-9);
        (Items.Durable with { ProductionRate = 100 })
            .Evaluate(new Policy(5))
            .ReorderPoint(leadTime)
            .Should()
            .BeApproximately(40 * leadTime, 1e-9);
        Backordered.Evaluate(new Policy(5, 3)).ReorderPoint(leadTime).Should().BeApproximately((40 * leadTime) - 80, 1e-9);
        (Backordered with { ProductionRate = 100 })
            .Evaluate(new Policy(5, 3))
            .ReorderPoint(leadTime)
            .Should()
            .BeApproximately((40 * leadTime) - 48, 1e-9);
    }

    [Fact]
    public void A_policy_that_does_not_fit_names_the_cause()
    {
        FluentActions
            .Invoking(() => new Policy(2, stockoutTime: 3))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("stockoutTime must be at most cycleLength, 2, but was 3.*");
        Items
            .Durable.Invoking(model => model.Evaluate(new Policy(3, 2)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("stockoutTime*no Shortage*");
        (Items.Durable with { ProductionRate = 30 })
            .Invoking(model => model.Evaluate(new Policy(3)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("ProductionRate*30*");
        (Items.Durable with { Demand = Demand.Isoelastic(5, 2) })
            .Invoking(model => model.Evaluate(new Policy(3, price: 0)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*Infinity at price 0*");
        Items
            .Priced.Invoking(model => model.Evaluate(new Policy(3)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("price must be given*");
        Items
            .Perishable.Invoking(model => model.Evaluate(new Policy(1e6)))
            .Should()
            .Throw<NotConvergedException>()
            .WithMessage("*overflow*");
    }

    [Fact]
    public void A_plan_prints_the_same_in_every_culture() =>
        Scratch
            .Under("de-DE", () => Backordered.Evaluate(new Policy(5, 2.5, 1.5)).ToString())
            .Should()
            .Be("Order 200 every 5, run out at 2.5 and sell at 1.5. Profit 1.55 and cost 58.45 per unit time; 0% spoils.");
}
