using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Optimization;

/// <summary>The further terms, on models whose answers have a closed form.</summary>
public class TermTests
{
    private static readonly InventoryModel Eoq = Items.Eoq;

    private static readonly Dictionary<string, Func<InventoryModel, InventoryModel>> Neutral = new()
    {
        ["discount"] = model => model with { DiscountRate = 1e-300 },
        ["credit"] = model => model with { Credit = new TradeCredit { Period = 1 } },
        ["carbon"] = model =>
            model with
            {
                Carbon = new Carbon
                {
                    PerOrder = 3,
                    PerUnitHeld = 2,
                    Allowance = 5,
                },
            },
        ["roomy store"] = model =>
            model.ProductionRate is null
                ? model with
                {
                    RentedStore = new RentedStore { OwnCapacity = 1e15, Holding = HoldingCost.Constant(9) },
                }
                : model,
        ["twin store"] = model =>
            model is { ProductionRate: null, Demand: { StockResponse: StockResponse.None, StockBreakpoints: [] } }
                ? model with
                {
                    RentedStore = new RentedStore
                    {
                        OwnCapacity = 1,
                        Holding = model.Holding,
                        Deterioration = model.Deterioration,
                    },
                }
                : model,
        ["preservation"] = model =>
            model with
            {
                Preservation = new Preservation { Effect = 0, MaxSpend = 5 },
            },
        ["clearance"] = model => model with { Clearance = new Clearance { Price = 1 } },
        ["freshness"] = model => model with { Demand = model.Demand.WithFreshness(1e18) },
    };

    public static TheoryData<string> Terms => [.. Neutral.Keys];

    [Theory]
    [MemberData(nameof(Terms))]
    public void A_term_at_its_neutral_value_leaves_the_plan_as_it_is(string term)
    {
        foreach (string line in ReferenceFile.Lines("solve.jsonl").Where((_, i) => i % 3 == 0))
        {
            Problem problem = Scenario.FromJson(line).Problem!;
            Plan plain = problem.Solve().Plan;

            Solution with = (problem with { Model = Neutral[term](problem.Model), Limits = problem.Limits with { Leftover = 0 } }).Solve();

            with.Plan.Merit(problem.Objective).Should().BeApproximately(plain.Merit(problem.Objective), 1e-9 * plain.Turnover(), line);
            with.Plan.OrderQuantity.ShouldBeNear(plain.OrderQuantity, 1e-4, line);
        }
    }

    [Fact]
    public void A_power_of_stock_has_its_closed_form_under_credit_and_in_two_stores()
    {
        // With D = 10·√I, the stock is 25·s² at a time s before the stock-out.
        InventoryModel model = Eoq with { Demand = Demand.Constant(0).WithStockEffect(10, 0.5) };

        Ledger credit = (
            model with
            {
                Credit = new TradeCredit
                {
                    Period = 1,
                    InterestEarned = 1,
                    InterestPaid = 1,
                },
            }
        ).Evaluate(new Policy(3, price: 1)).PerCycle;
        Plan stores = (
            model with
            {
                RentedStore = new RentedStore { OwnCapacity = 100, Holding = HoldingCost.Constant(2) },
            }
        ).Evaluate(new Policy(3));

        credit.InterestEarned.ShouldBeNear(200.0 / 3, 1e-9);
        credit.InterestPaid.ShouldBeNear(4 * 200.0 / 3, 1e-9);
        (stores.RentedUntil, stores.RentedQuantity, stores.StockAt(0.5), stores.RentedStockAt(0.5))
            .Should()
            .Match<(double, double, double, double)>(all =>
                Math.Abs(all.Item1 - 1) + Math.Abs(all.Item2 - 100) + Math.Abs(all.Item3 - 150) + Math.Abs(all.Item4 - 50) < 1e-7
            );
        stores.PerCycle.Holding.ShouldBeNear((2 * 50) + 100 + (200.0 / 3), 1e-9);
    }

    [Fact]
    public void A_run_pinned_at_a_threshold_is_discounted()
    {
        // The stock reaches 10 at time 1, stays there while the line's 20 are sold, and runs down from time 4.
        InventoryModel model = Eoq with
        {
            Demand = Demand.StockThreshold(10, Demand.Constant(50), Demand.Constant(10)),
            ProductionRate = 20,
            DiscountRate = 0.3,
        };
        static double Span(double from, double to) => (Math.Exp(-0.3 * from) - Math.Exp(-0.3 * to)) / 0.3;

        model.Evaluate(new Policy(5, price: 1)).PerCycle.Revenue.ShouldBeNear((10 * Span(0, 5)) + (10 * Span(1, 4)), 1e-9);
    }

    [Fact]
    public void A_leftover_fills_a_case_and_reaches_a_tier()
    {
        InventoryModel model = Eoq with { Clearance = new Clearance() };

        model.MinimizeCost(new Limits { PackSize = 12, CycleLength = 1 }).Plan.Leftover.ShouldBeNear(8, 1e-9);
        Plan plan = (model with { UnitCost = UnitCost.AllUnits(new(0, 4), new(110, 3)) }).MinimizeCost(new Limits { ShelfLife = 1 }).Plan;
        plan.CostRate.ShouldBeNear(50 + 330 + 60, 1e-9);
    }

    [Fact]
    public void A_line_must_build_up_its_leftover()
    {
        InventoryModel model = Eoq with { ProductionRate = 120, Clearance = new Clearance() };

        model.MinimizeCost(new Limits { Leftover = 200 }).Plan.CycleLength.Should().BeGreaterThanOrEqualTo(10);
        model
            .Invoking(m => m.Evaluate(new Policy(9) { Leftover = 200 }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("ProductionRate*leftover*120*");
    }

    [Fact]
    public void An_optimum_on_the_kink_of_a_full_own_store_is_found()
    {
        // The rent is so high that the marginal cost all but jumps there.
        var rented = new RentedStore { OwnCapacity = 60, Holding = HoldingCost.Constant(1e9) };

        (Eoq with { RentedStore = rented }).MinimizeCost().ObjectiveValue.ShouldBeNear(400 + (50 / 0.6) + 30, 1e-9);
    }

    [Fact]
    public void An_expiry_date_is_a_limit_that_needs_no_shelf_life()
    {
        InventoryModel model = Eoq with { Deterioration = Deterioration.Expiry(0.2, margin: 5) };

        model.MinimizeCost().Message.Should().Contain("One limit binds: expiryLife 0.2");
        model
            .MinimizeCost(new Limits { CycleLength = 1 })
            .Message.Should()
            .Contain("No policy meets cycleLength")
            .And.Contain("life of 0.2");
        model.Invoking(m => m.Evaluate(new Policy(0.3))).Should().Throw<ArgumentException>().WithMessage("stockoutTime*life, 0.2*0.3*");
        (model with { Deterioration = Deterioration.Expiry(2, margin: 0) })
            .Evaluate(new Policy(1))
            .OrderQuantity.ShouldBeNear(200 * Math.Log(2), 1e-9);
    }

    [Fact]
    public void Both_genetic_solvers_find_the_further_decisions()
    {
        InventoryModel model = Eoq with
        {
            Deterioration = Deterioration.Constant(1),
            Preservation = new Preservation { Effect = 0.1 },
            Clearance = new Clearance(),
        };
        var problem = new Problem(model, Objective.Cost)
        {
            Limits = new Limits { PackSize = 25, CycleLength = 1 },
        };
        Solution exact = problem.Solve();

        foreach (GeneticSolver solver in new GeneticSolver[] { new RealGeneticSolver(), new BinaryGeneticSolver() })
        {
            Plan plan = solver.Solve(problem).Plan;

            plan.Breaches(problem.Limits).Should().BeEmpty();
            plan.CostRate.Should().BeInRange(exact.ObjectiveValue * (1 - 1e-9), exact.ObjectiveValue * 1.01);
        }
    }

    [Fact]
    public void Every_reference_scenario_with_terms_is_saved_as_it_was_read()
    {
        foreach (string line in ReferenceFile.Lines("terms-evaluate.jsonl").Concat(ReferenceFile.Lines("terms-solve.jsonl")))
        {
            Scenario scenario = Scenario.FromJson(line);

            Scenario.FromJson(scenario.ToJson()).Should().Be(scenario);
        }
    }
}
