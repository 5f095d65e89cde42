namespace Inventory.Perishables.Tests.Optimization;

/// <summary>Degenerate and extreme models whose answers are known in closed form, or from the independent evaluator.</summary>
public class HardCaseTests
{
    private static readonly InventoryModel Plain = new()
    {
        Demand = Demand.Constant(100),
        Holding = HoldingCost.Constant(1),
        OrderCost = 50,
    };

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(0.5, 1e-12)]
    [InlineData(0.97, 0)]
    [InlineData(0.99, 0)]
    public void A_power_of_stock_matches_its_closed_form(double exponent, double baseRate)
    {
        // Q = (a·r·T)^(1/r) with r = 1 − e, and the stock averages Q·r/(1 + r); the best cycle has Q·T = K·(1 + r).
        double rest = 1 - exponent,
            cycle = Math.Pow(50 * (1 + rest) / Math.Pow(10 * rest, 1 / rest), rest / (1 + rest));

        Plan plan = (Plain with { Demand = Demand.Constant(baseRate).WithStockEffect(10, exponent) }).MinimizeCost().Plan;

        plan.CycleLength.ShouldBeNear(cycle, 1e-5);
        plan.OrderQuantity.ShouldBeNear(Math.Pow(10 * rest * plan.CycleLength, 1 / rest), 1e-9);
        plan.CostRate.ShouldBeNear(50 * (1 + rest) / cycle, 1e-9);
    }

    [Fact]
    public void The_better_of_two_bands_prices_is_found()
    {
        InventoryModel model = Plain with
        {
            Demand = Demand.StockThreshold(500, Demand.LinearInPrice(1000, 100), Demand.LinearInPrice(20, 0.2)),
            Holding = HoldingCost.Constant(0.1),
            UnitCost = UnitCost.Flat(2),
        };

        model.MaximizeProfit().ObjectiveValue.Should().BeApproximately(561.03, 0.005);
    }

    [Fact]
    public void A_long_runs_best_price_is_found_close_beside_a_short_runs()
    {
        AuditItem item = AuditItem.Stored("long-beside-short");
        Limits limits = item.Problem.Limits with { CycleLength = Bounds.Between(item.Time, 1000 * item.Time) };

        Solution best = item.Problem.Model.MaximizeProfit(limits);

        best.CompareWith(new Policy(1000 * item.Time, price: 0.336)).Saving.Should().BeGreaterThanOrEqualTo(0);
    }

    [Fact]
    public void A_display_that_exactly_pays_its_way_is_not_mistaken_for_a_peak()
    {
        // The profit is 400 − 50/T, while the stock explodes.
        InventoryModel model = Plain with { Demand = Demand.Constant(100).WithStockEffect(0.25), UnitCost = UnitCost.Flat(2) };

        model.MaximizeProfit(new Limits { Price = 6 }).Runaway.Should().Be(Runaway.LongerStock);
        model.MaximizeProfit(new Limits { Price = 6, ShelfLife = 20 }).ObjectiveValue.ShouldBeNear(397.5, 1e-9);
        model.MaximizeProfit(new Limits { Price = 6, ShelfLife = 365 }).Status.Should().Be(SolutionStatus.NotConverged);
    }

    [Fact]
    public void A_runaway_wins_however_far_off_it_starts()
    {
        (Plain with { Demand = Demand.ExponentialInTime(100, -1e-6) }).MinimizeCost().Runaway.Should().Be(Runaway.LongerStock);
        (
            Plain with
            {
                Shortage = new Shortage
                {
                    Backlog = Backlog.Exponential(1e-6),
                    BacklogCost = 1,
                    LostSaleCost = 0.5,
                },
            }
        ).MinimizeCost().Runaway.Should().Be(Runaway.LongerShortage);

        // The stock grows faster than the base demand fades, until that demand underflows.
        (Plain with { Demand = Demand.ExponentialInTime(100, -1).WithStockEffect(1.2) })
            .MaximizeProfit(new Limits { Price = 5 })
            .Runaway.Should()
            .Be(Runaway.LongerStock);

        // Display pays for its holding above a price of 202.
        (Plain with { Demand = Demand.ExponentialInPrice(1000, 0.5).WithStockEffect(0.005), UnitCost = UnitCost.Flat(2) })
            .MaximizeProfit()
            .Status.Should()
            .Be(SolutionStatus.NoFiniteOptimum);
    }

    [Fact]
    public void A_best_value_that_an_ordinary_plan_attains_is_an_optimum()
    {
        InventoryModel free = Plain with { OrderCost = 0, Holding = HoldingCost.Constant(0), UnitCost = UnitCost.Flat(2) };

        (free with { Deterioration = Deterioration.Constant(0.1).After(3) }).MinimizeCost().ObjectiveValue.ShouldBeNear(200, 1e-12);
        (free with { Shortage = new Shortage { BacklogCost = 1 } }).MinimizeCost().ObjectiveValue.ShouldBeNear(200, 1e-12);
        (
            Plain with
            {
                Shortage = new Shortage { Backlog = Backlog.Fraction(0), LostSaleCost = 1 },
            }
        ).MinimizeCost().ObjectiveValue.ShouldBeNear(100, 1e-12);
    }

    [Fact]
    public void A_cap_beyond_what_can_be_computed_is_not_called_a_runaway() =>
        (Plain with { Holding = HoldingCost.Constant(0) })
            .MinimizeCost(new Limits { OrderQuantity = Bounds.AtMost(1e300) })
            .Status.Should()
            .Be(SolutionStatus.NotConverged);

    [Fact]
    public void A_run_pinned_at_a_threshold_is_solved_within_the_work_limit()
    {
        var model = new InventoryModel
        {
            Demand = Demand.Product(Demand.Isoelastic(18000, 3.8), Demand.StockThreshold(100, Demand.Constant(2.9), Demand.Constant(1))),
            Deterioration = Deterioration.TwoPhase(9.7, Deterioration.Constant(0.26), Deterioration.Constant(0.003)),
            Holding = HoldingCost.Constant(0.82),
            OrderCost = 14,
            UnitCost = UnitCost.Incremental(new(0, 3), new(600, 1)),
            ProductionRate = 690,
        };

        Solution best = model.MaximizeProfit(
            new Limits
            {
                PeakStock = Bounds.AtMost(170),
                CycleLength = Bounds.AtMost(200),
                Price = Bounds.Between(1, 100),
            }
        );

        best.CompareWith(new Policy(200, price: 2.93)).Saving.Should().BeGreaterThanOrEqualTo(0);
    }

    [Fact]
    public void A_rising_demand_that_needs_a_display_saves_a_line_from_a_steep_decay()
    {
        // In the long run the line sells all that it makes from a trace of stock, which earns five times the best short run.
        Problem problem = AuditItem.Stored("display-saves-line").Problem;

        problem.Solve().Runaway.Should().Be(Runaway.LongerStock);
        problem.Model.Evaluate(new Policy(200, price: problem.Limits.Price.Min)).ProfitRate.Should().BeGreaterThan(230_000);
    }

    [Fact]
    public void A_run_under_a_steep_decay_matches_an_implicit_integration()
    {
        // The profit is from SciPy's Radau method.
        AuditItem.Stored("run-under-steep-decay").Problem.Solve().ObjectiveValue.ShouldBeNear(5725964.4451, 1e-9);
    }

    [Fact]
    public void A_floor_a_millionth_under_a_full_lines_order_changes_nothing()
    {
        Problem problem = AuditItem.Stored("floor-just-under-a-full-line").Problem;
        Solution free = problem.Solve();
        Limits floored = problem.Limits with { OrderQuantity = Bounds.AtLeast((1 - 1e-6) * free.Plan.OrderQuantity) };

        problem.Model.MaximizeProfit(floored).ObjectiveValue.ShouldBeNear(free.ObjectiveValue, 1e-9);
    }
}
