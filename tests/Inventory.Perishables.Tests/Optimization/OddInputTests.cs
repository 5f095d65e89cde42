using Inventory.Perishables.Papers;

namespace Inventory.Perishables.Tests.Optimization;

/// <summary>Inputs at the edge of what a model allows, each of which must still get a true verdict.</summary>
public class OddInputTests
{
    private static readonly InventoryModel TwoStores = Items.Durable with
    {
        RentedStore = new RentedStore
        {
            OwnCapacity = 40,
            Holding = HoldingCost.Constant(0.01),
            Deterioration = Deterioration.Expiry(life: 2, margin: 1e6),
        },
    };

    [Fact]
    public void A_decay_with_no_integral_does_not_converge() =>
        (Items.Durable with { Deterioration = Deterioration.From(t => 1 / (t * t)) })
            .MinimizeCost()
            .Status.Should()
            .Be(SolutionStatus.NotConverged);

    [Fact]
    public void The_rented_stores_expiry_binds()
    {
        Solution best = TwoStores.MinimizeCost();

        // The free optimum lasts √30, but two days of rented stock and one of own are all there can be.
        best.Plan.CycleLength.ShouldBeNear(3, 1e-8);
        best.BindingLimits.Select(binding => binding.Limit.Kind).Should().Equal(LimitKind.RentedExpiryLife);
        TwoStores.MinimizeCost(new Limits { CycleLength = 4 }).Message.Should().Contain("rentedStore must be empty by its own life of 2");
    }

    [Fact]
    public void An_order_in_packs_is_whole_to_the_last_digit()
    {
        InventoryModel model = Items.Perishable with
        {
            Demand = Demand.LinearInPrice(4e9, 5e8),
            OrderCost = 6e8,
            UnitCost = UnitCost.Flat(2),
            Shortage = new Shortage { BacklogCost = 0.3 },
        };

        (model.MaximizeProfit(new Limits { PackSize = 1e8, MinFillRate = 0.9 }).Plan.OrderQuantity % 1e8).Should().Be(0);
    }

    [Fact]
    public void A_credit_that_is_worth_nothing_is_said_to_be() =>
        (Items.Durable with { Credit = new TradeCredit { Period = 30 } })
            .MinimizeCost()
            .Message.Should()
            .Contain("the credit changes nothing");

    [Fact]
    public void A_leftover_on_display_sells_past_the_price_at_which_other_demand_ends()
    {
        InventoryModel model = Items.Durable with
        {
            Demand = Demand.LinearInPrice(100, 30).WithStockEffect(0.1),
            Clearance = new Clearance { Price = 0.4 },
        };
        var limits = new Limits { CycleLength = 2, Leftover = 10 };

        model.MaximizeProfit(limits).Runaway.Should().Be(Runaway.HigherPrice);
        model.MaximizeProfit(new Limits { ShelfLife = 2 }).Status.Should().Be(SolutionStatus.NoFiniteOptimum);

        // With the display alone, the stock falls as e^(−0.1·t).
        Plan dearest = model.MaximizeProfit(limits with { Price = Bounds.AtMost(1000) }).Plan;
        dearest.Price.Should().Be(1000);
        dearest.OrderQuantity.ShouldBeNear(10 * Math.Exp(0.2), 1e-9);
    }

    [Fact]
    public void An_order_that_is_all_leftover_is_refused_by_that_name() =>
        (Items.Durable with { Clearance = new Clearance() })
            .Invoking(model => model.Evaluate(new Order(10, peakStock: 10) { Leftover = 10 }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("Leftover must be less than*10*");

    [Fact]
    public void A_runaway_that_your_own_solver_finds_in_one_band_stands_for_all() =>
        MohanreddyModel.Example.SolveWith(new RunsAwayOnce()).Status.Should().Be(SolutionStatus.NoFiniteOptimum);

    [Fact]
    public void A_group_names_a_clash_though_easing_it_leads_to_negative_demand()
    {
        var problem = new Problem(Items.Durable with { Demand = Demand.PolynomialInTime(10, -1) }, Objective.Cost)
        {
            Limits = new Limits { CycleLength = Bounds.AtMost(5), OrderQuantity = Bounds.AtLeast(100) },
        };

        // Five days sell 50 − 12.5.
        new ItemGroup { Items = [new("a", problem)], OrderCost = 1 }
            .Solve()
            .Message.Should()
            .ContainAll("No plan is feasible", "orderQuantity by 62.5");
    }

    [Fact]
    public void A_group_names_an_expiry_that_comes_before_the_next_delivery()
    {
        var problem = new Problem(Items.Durable with { Deterioration = Deterioration.Expiry(5) }, Objective.Cost);

        new ItemGroup { Items = [new("a", problem)], BasePeriodStep = 7 }
            .Solve()
            .Message.Should()
            .Contain("life of 5")
            .And.NotContain("clearance");
    }

    [Fact]
    public void A_group_gives_its_objective_and_its_work()
    {
        GroupSolution best = new ItemGroup { Items = [new("a", new Problem(Items.Eoq, Objective.Cost))], OrderCost = 150 }.Solve();

        best.ObjectiveValue.ShouldBeNear(400 + Math.Sqrt(2 * 200 * 100), 1e-6);
        best.Work.Should().BePositive();
    }

    private sealed class RunsAwayOnce : ISolver
    {
        private int calls;

        public Solution Solve(Problem problem, CancellationToken cancellationToken = default) =>
            ++calls == 1 ? Solution.NotFound(problem, SolutionStatus.NoFiniteOptimum, "It runs away.") : problem.Solve(cancellationToken);
    }
}
