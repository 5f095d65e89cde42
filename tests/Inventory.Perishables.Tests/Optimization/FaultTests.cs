using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Optimization;

/// <summary>Models on which release 1.0.0 was wrong, and others of the same kinds.</summary>
public class FaultTests
{
    private static readonly InventoryModel Eoq = new()
    {
        Demand = Demand.Constant(100),
        Holding = HoldingCost.Constant(0.02),
        OrderCost = 25,
        UnitCost = UnitCost.Flat(2),
    };

    private static readonly InventoryModel Line = new()
    {
        Demand = Demand.LinearInPrice(300, 50),
        Holding = HoldingCost.Constant(0.2),
        OrderCost = 25,
        UnitCost = UnitCost.Flat(1.8),
        Shortage = new Shortage { BacklogCost = 0.5 },
    };

    private static readonly InventoryModel Milk = new()
    {
        Demand = Demand.Constant(200),
        Deterioration = Deterioration.Constant(0.01),
        Holding = HoldingCost.Constant(0.004),
        OrderCost = 18,
        UnitCost = UnitCost.Flat(0.74),
    };

    public static TheoryData<string> Ids => ReferenceFile.Ids("faults.jsonl");

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_answer_is_the_right_one(string id)
    {
        JsonNode scenario = ReferenceFile.Case("faults.jsonl", id),
            expected = scenario["expected"]!;

        ScenarioAnswer answer = ReferenceFile.Answer(scenario.ToJsonString()).Single();

        $"{answer.Status}".Should().BeEquivalentTo((string?)expected["status"], answer.Message);
        answer.Message.Should().Contain((string?)expected["mentions"] ?? " ").And.NotContain((string?)expected["doesNotMention"] ?? "NaN");
        if (expected["plan"] is { } plan)
        {
            answer.Plan!.ProfitRate.Should().BeApproximately(plan.Number("profitRate"), 1e-9 * plan.Turnover());
        }
    }

    [Fact]
    public void A_step_that_passes_the_last_stock_out_by_rounding_needs_no_shortage()
    {
        // Demand outruns the line from time 0.06, so no backlog can be cleared; and 7 × 0.012 is one double above the limit.
        const double Latest = 0.08399999999999999;
        var model = new InventoryModel
        {
            Demand = Demand.FromTime(time => 5 * Math.Exp(35 * time / 3)),
            Holding = HoldingCost.Constant(0.4),
            OrderCost = 0.024,
            ProductionRate = 10,
            Shortage = new Shortage { BacklogCost = 2 },
        };

        Solution best = model.MinimizeCost(
            new Limits
            {
                CycleLength = Bounds.AtLeast(Latest),
                StockoutTime = Bounds.AtMost(Latest),
                CycleStep = 0.012,
            }
        );

        best.Status.Should().Be(SolutionStatus.Optimal, best.Message);
        best.Plan.CycleLength.Should().BeApproximately(0.084, 1e-15);
        best.Plan.OrderQuantity.Should().BeApproximately(3.0 / 7 * (Math.Exp(0.98) - 1), 1e-9);
    }

    [Fact]
    public void A_surge_above_the_line_in_a_shortage_is_refused_only_if_it_would_need_stock()
    {
        var model = new InventoryModel
        {
            Demand = Demand.FromTime(time => time is >= 8 and <= 9 ? 300 : 10, 8, 9),
            Holding = HoldingCost.Constant(1),
            OrderCost = 10,
            ProductionRate = 100,
            Shortage = new Shortage { BacklogCost = 1 },
        };

        model.Invoking(it => it.Evaluate(new Policy(9.1, 2))).Should().Throw<ArgumentException>().WithMessage("ProductionRate*");
        model.MinimizeCost(new Limits { CycleLength = 9.1, StockoutTime = 2 }).Status.Should().Be(SolutionStatus.Infeasible);

        // From time 8 the line makes 400 by time 12, against a demand of 330.
        model.Evaluate(new Policy(12, 2)).Backlogged.ShouldBeNear(390, 1e-9);
    }

    [Theory]
    [InlineData("all units")]
    [InlineData("incremental")]
    [InlineData("pack")]
    [InlineData("calendar")]
    public void An_extra_decision_can_meet_a_fixed_order_and_cycle(string kind)
    {
        PriceTier[] tiers = [new(0, 2), new(50, 1.8)];
        (UnitCost cost, Limits limits, double purchase) = kind switch
        {
            "all units" => (UnitCost.AllUnits(tiers), new Limits { CycleLength = 3, OrderQuantity = 100 }, 180),
            "incremental" => (UnitCost.Incremental(tiers), new Limits { CycleLength = 3, OrderQuantity = 100 }, 190),
            "pack" => (UnitCost.Flat(1.8), new Limits { CycleLength = 3, PackSize = 100 }, 180),
            _ => (
                UnitCost.Flat(1.8),
                new Limits
                {
                    CycleLength = Bounds.AtMost(4),
                    CycleStep = 3,
                    OrderQuantity = 100,
                },
                180
            ),
        };
        var extra = new ExtraDecision("x", Bounds.Between(0, 100), x => new InventoryModel
        {
            Demand = Demand.Constant(1 + x),
            Holding = HoldingCost.Constant(0.1),
            OrderCost = 10,
            UnitCost = cost,
        });

        Solution best = new Problem(extra, Objective.Cost) { Limits = limits }.Solve();

        best.ExtraValue.Should().BeApproximately(97.0 / 3, 1e-7);
        best.ObjectiveValue.ShouldBeNear((10 + 15 + purchase) / 3, 1e-9);
    }

    [Fact]
    public void A_demand_that_depends_on_price_only_later_needs_a_price()
    {
        IDemand[] demands =
        [
            Demand.From((time, _, price) => time <= 2 ? 40 : Math.Max(0, 100 - (10 * price))),
            Demand.FromAffine((time, price) => time is > 2 and < 3 ? 100 / (1 + price) : 40, (_, _) => 0),
        ];

        foreach (InventoryModel model in demands.Select(demand => Milk with { Demand = demand }))
        {
            model
                .Invoking(it => it.MinimizeCost(new Limits { CycleLength = 5 }))
                .Should()
                .Throw<ArgumentException>()
                .WithMessage("price must be fixed*");
            model.Invoking(it => it.Evaluate(new Policy(5))).Should().Throw<ArgumentException>().WithMessage("price must be given*");
        }
    }

    [Theory]
    [InlineData(20)]
    [InlineData(39)]
    public void A_slack_cap_does_not_bind_where_lifting_it_leaves_the_model(double cap)
    {
        var model = new InventoryModel
        {
            Demand = Demand.PolynomialInTime(40, -1),
            Holding = HoldingCost.Constant(0.01),
            OrderCost = 6,
        };

        Solution best = model.MinimizeCost(new Limits { PackSize = 12, CycleLength = Bounds.AtMost(cap) });

        best.BindingLimits.Select(binding => binding.Limit.Kind).Should().NotContain(LimitKind.CycleLength);
    }

    [Fact]
    public void Limits_that_cover_for_each_other_are_said_to_bind_only_together()
    {
        Solution best = Milk.MinimizeCost(new Limits { ShelfLife = 2, CycleLength = Bounds.AtMost(2) });

        best.BindingLimits.Should().BeEmpty();
        best.Message.Should().Contain("Easing cycleLength at most 2 and shelfLife 2 helps only if done together");
    }

    [Fact]
    public void A_list_of_clashing_limits_is_never_cut_short_by_the_work_limit()
    {
        var limits = new Limits
        {
            ShelfLife = 4,
            OrderQuantity = Bounds.AtLeast(1000),
            PeakStock = Bounds.AtMost(5000),
            CycleLength = Bounds.AtMost(30),
            PackSize = 12,
        };
        var problem = new Problem(Milk, Objective.Cost) { Limits = limits };

        Solution[] all = [.. Enumerable.Range(1, 300).Select(work => new ExactSolver { WorkLimit = work }.Solve(problem))];

        all.Select(solution => solution.Status).Distinct().Should().Equal(SolutionStatus.NotConverged, SolutionStatus.Infeasible);
        all.Where(solution => solution.Status == SolutionStatus.Infeasible)
            .Should()
            .OnlyContain(solution => solution.ClashingLimits.Count == 2);
    }

    [Fact]
    public void A_scaled_built_in_part_is_saved()
    {
        var problem = new Problem(Milk, Objective.Cost);
        InventoryModel Saved(Parameter<Problem> factor) =>
            Scenario.FromJson(new Scenario(Sensitivity.Of(problem).Sweep(factor, 1.25).Rows[0].Solution.Problem).ToJson()).Model;

        Saved(Parameter.DeteriorationFactor).Deterioration.Should().Be(Deterioration.Constant(0.0125));
        Saved(Parameter.HoldingFactor).Holding.Should().Be(HoldingCost.Constant(0.005));
    }

    [Fact]
    public void The_solves_behind_binding_limits_can_be_cancelled_and_asked_again()
    {
        Solution best = Milk.MinimizeCost(new Limits { ShelfLife = 2 });
        var cancelled = new CancellationToken(canceled: true);

        best.Invoking(it => it.FindBindingLimits(cancelled)).Should().Throw<OperationCanceledException>();
        BindingLimit life = best.BindingLimits.Should().ContainSingle().Subject;
        life.Invoking(it => it.FindGainIfLifted(cancelled)).Should().Throw<OperationCanceledException>();
        life.Invoking(it => it.FindMarginalValue(cancelled)).Should().Throw<OperationCanceledException>();
        life.GainIfLifted.Should().BeApproximately(best.ObjectiveValue - Milk.MinimizeCost().ObjectiveValue, 1e-9);
    }

    [Fact]
    public void A_solver_of_your_own_builds_solutions_and_the_audit_sees_when_they_are_wrong()
    {
        var item = new AuditItem(new Problem(Milk, Objective.Cost), Time: 4, Quantity: 800, Money: 0.74);
        string? FaultOf(Func<Problem, Solution> solve) => new SolverAudit(item, seed: 0, new OwnSolver(solve)).FindFault();
        Solution Capped(Problem problem) =>
            (problem with { Limits = problem.Limits with { ShelfLife = 3 } }).Solve() is { HasPlan: true } capped
                ? Solution.Found(problem, capped.Plan.Policy, isOptimal: true)
                : Solution.NotFound(problem, SolutionStatus.NotConverged, "Too long.");

        FaultOf(problem => problem.Solve()).Should().BeNull();
        FaultOf(Capped).Should().Contain("beating");
        FaultOf(problem => Solution.NotFound(problem, SolutionStatus.Infeasible, "No.")).Should().Contain("called infeasible");
        FaultOf(problem => Solution.NotFound(problem, SolutionStatus.NoFiniteOptimum, "No."))
            .Should()
            .Contain("no capped problem shows it");
        FluentActions
            .Invoking(() => Solution.Found(item.Problem with { Limits = new() { ShelfLife = 2 } }, new Policy(3)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*shelfLife 2*");
    }

    private sealed class OwnSolver(Func<Problem, Solution> solve) : ISolver
    {
        public Solution Solve(Problem problem, CancellationToken cancellationToken = default) => solve(problem);
    }

    [Theory]
    [InlineData(103, 0)]
    [InlineData(104, 0)]
    [InlineData(87, 0.06)]
    [InlineData(104, 0.06)]
    public void A_shelf_life_does_not_stop_a_full_line_that_may_run_short(double rate, double decay)
    {
        // At the price that fills the line, the profit is a constant less 25/T.
        Solution solution = (Line with { ProductionRate = rate, Deterioration = Deterioration.Constant(decay) }).MaximizeProfit(
            new Limits { ShelfLife = 5 }
        );

        solution.Status.Should().Be(SolutionStatus.NoFiniteOptimum);
        solution.Message.Should().Contain("maximum cycleLength").And.NotContainAny("shelfLife", "minFillRate");
    }

    [Fact]
    public void A_full_line_is_not_given_a_shortage_in_which_nobody_waits()
    {
        Plan plan = (Line with { ProductionRate = 105 }).MaximizeProfit(new Limits { CycleLength = Bounds.AtMost(30) }).Plan;

        plan.ProfitRate.ShouldBeNear((105 * (3.9 - 1.8)) - (25.0 / 30), 1e-9);
        plan.FillRate.Should().Be(1);
    }

    [Fact]
    public void A_line_that_is_only_just_fast_enough_has_its_textbook_optimum()
    {
        InventoryModel model = Eoq with
        {
            ProductionRate = 100.000001,
            Shortage = new Shortage { BacklogCost = 0.05 },
        };

        model
            .MinimizeCost()
            .ObjectiveValue.ShouldBeNear(200 + Math.Sqrt(2 * 25 * 100 * 0.02 * (0.05 / 0.07) * (1 - (100 / 100.000001))), 1e-10);
    }

    [Fact]
    public void A_cap_that_keeps_out_a_tier_binds_however_far_the_plan_is_from_it()
    {
        InventoryModel model = Eoq with { UnitCost = UnitCost.AllUnits(new(0, 2), new(600, 1.97)) };

        model.MinimizeCost(new Limits { OrderQuantity = Bounds.AtMost(599.99) }).BindingLimits.Should().ContainSingle();
        model.MinimizeCost(new Limits { OrderQuantity = Bounds.AtMost(550) }).BindingLimits.Should().BeEmpty();
    }

    [Fact]
    public void Caps_that_both_keep_out_the_next_pack_bind_together() =>
        Eoq.MinimizeCost(
                new Limits
                {
                    ShelfLife = 4.1,
                    OrderQuantity = Bounds.AtMost(420),
                    PackSize = 100,
                }
            )
            .Message.Should()
            .Contain("orderQuantity at most 420 and shelfLife 4.1 helps only if done together");

    [Fact]
    public void A_line_that_demand_outruns_from_the_first_moment_is_infeasible_under_a_fill_rate() =>
        (Line with { Demand = Demand.PolynomialInTime(375, 4.7), ProductionRate = 375 })
            .MinimizeCost(new Limits { MinFillRate = 0.8 })
            .Status.Should()
            .Be(SolutionStatus.Infeasible);
}
