namespace Inventory.Perishables.Tests.Optimization;

public class VerdictTests
{
    private static readonly Dictionary<string, (Problem Problem, Runaway Runaway, string Cure)> Runaways = new()
    {
        ["free to hold"] = (
            new(Items.Durable with { Holding = HoldingCost.Constant(0) }, Objective.Cost),
            Runaway.LongerStock,
            "shelfLife"
        ),
        ["free to order"] = (new(Items.Perishable with { OrderCost = 0 }, Objective.Cost), Runaway.ShorterCycle, "orderCost"),
        ["free to order, with backlog"] = (
            new(
                Items.Perishable with
                {
                    OrderCost = 0,
                    Shortage = new Shortage { BacklogCost = 1 },
                },
                Objective.Cost
            ),
            Runaway.ShorterCycle,
            "orderCost"
        ),
        ["free to wait"] = (
            new(Items.Perishable with { Shortage = new Shortage() }, Objective.Cost),
            Runaway.LongerShortage,
            "minFillRate"
        ),
        ["unit elasticity"] = (
            new(Items.Perishable with { Demand = Demand.Isoelastic(60, 1) }, Objective.Profit),
            Runaway.HigherPrice,
            "maximum price"
        ),
        ["line as fast as demand"] = (
            new(Items.Perishable with { ProductionRate = 40 }, Objective.Cost),
            Runaway.LongerStock,
            "production run"
        ),
        ["line slower than the best price's demand"] = (
            new(Items.Perishable with { Demand = Demand.LinearInPrice(100, 30), ProductionRate = 20 }, Objective.Profit),
            Runaway.LongerStock,
            "production run"
        ),
        ["spending that always pays"] = (
            new(
                new ExtraDecision("the spend", Bounds.Free, spend =>
                    Items.Durable with
                    {
                        UnitCost = UnitCost.Flat(1 + (1 / (1 + spend))),
                    }
                ),
                Objective.Cost
            ),
            Runaway.HigherExtraDecision,
            "the spend"
        ),
    };

    public static TheoryData<string> RunawayNames => [.. Runaways.Keys];

    [Theory]
    [MemberData(nameof(RunawayNames))]
    public void A_runaway_is_named_with_its_cure(string name)
    {
        Solution solution = Runaways[name].Problem.Solve();

        (solution.Status, solution.Runaway).Should().Be((SolutionStatus.NoFiniteOptimum, Runaways[name].Runaway), solution.ToString());
        solution.Message.Should().Contain(Runaways[name].Cure);
        solution.Invoking(failed => failed.Plan).Should().Throw<InvalidOperationException>().WithMessage($"*{solution.Message}");
    }

    [Fact]
    public void A_narrow_band_of_profitable_prices_is_not_lost_among_losing_ones()
    {
        // Profit is (p − 1)·D − √(2·K·h·D) with D = 100·(2 − p). It is positive somewhere exactly when √(2·K·h) < 20/√27.
        InventoryModel Item(double share) =>
            new()
            {
                Demand = Demand.LinearInPrice(200, 100),
                Holding = HoldingCost.Constant(1),
                UnitCost = UnitCost.Flat(1),
                OrderCost = share * 200 / 27,
            };

        Item(0.9999).MaximizeProfit().Plan.Price.Should().BeApproximately(5.0 / 3, 1e-4);
        Item(1.0001).MaximizeProfit().Message.Should().Contain("loses money at every price");
    }

    [Fact]
    public void Only_the_limits_that_clash_are_named()
    {
        Solution solution = Items.Perishable.MinimizeCost(
            new Limits
            {
                OrderQuantity = Bounds.Between(500, 900),
                ShelfLife = 7,
                PackSize = 10,
                MinFillRate = 0.5,
            }
        );

        solution.Status.Should().Be(SolutionStatus.Infeasible);
        solution.ClashingLimits.Select(limit => limit.ToString()).Should().Equal("orderQuantity at least 500", "shelfLife 7");
        solution.Message.Should().Contain("orderQuantity at least 500 and shelfLife 7");
    }

    [Fact]
    public void Packs_and_a_calendar_that_never_coincide_say_how_far_they_were_tried() =>
        Items
            .Perishable.MinimizeCost(new Limits { PackSize = 12, CycleStep = 1 })
            .Message.Should()
            .Match("No policy*packSize 12 and cycleStep 1*Orders of up to*");

    [Fact]
    public void A_loss_is_said_to_be_one() =>
        Items.Perishable.MaximizeProfit(new Limits { Price = 0.7 }).Message.Should().Contain("loses money: 9.00");

    [Fact]
    public void A_problem_in_which_nothing_matters_still_has_an_optimum() =>
        (Items.Durable with { OrderCost = 0, Holding = HoldingCost.Constant(0) }).MinimizeCost().ObjectiveValue.ShouldBeNear(32, 1e-14);

    [Fact]
    public void The_work_limit_ends_a_solve_without_calling_it_optimal()
    {
        foreach (
            ISolver solver in new ISolver[]
            {
                new ExactSolver { WorkLimit = 50 },
                new RealGeneticSolver { WorkLimit = 50 },
            }
        )
        {
            Solution solution = solver.Solve(new Problem(Items.Priced, Objective.Profit));

            (solution.Status, solution.HasPlan).Should().Be((SolutionStatus.NotConverged, false));
            solution.Message.Should().Contain("work limit of 50");
        }
    }

    [Fact]
    public void A_solve_can_be_cancelled_midway()
    {
        foreach (ISolver solver in new ISolver[] { new ExactSolver(), new BinaryGeneticSolver() })
        {
            using var source = new CancellationTokenSource();
            int calls = 0;
            InventoryModel model = Items.Priced with
            {
                Holding = HoldingCost.From(time => ++calls == 50 ? Cancel() : 0.01 + (0.01 * time)),
            };

            solver
                .Invoking(each => each.Solve(new Problem(model, Objective.Profit), source.Token))
                .Should()
                .Throw<OperationCanceledException>();
            calls.Should().BeLessThan(150);

            double Cancel()
            {
                source.Cancel();
                return 0.01;
            }
        }
    }

    [Fact]
    public void One_problem_solves_alike_on_many_threads()
    {
        var problem = new Problem(
            Items.Priced with
            {
                Deterioration = Deterioration.From(time => 0.1 * Math.Sqrt(time)),
            },
            Objective.Profit
        );

        ParallelEnumerable
            .Range(0, 16)
            .WithDegreeOfParallelism(8)
            .Select(_ => problem.Solve().Plan.Policy)
            .Distinct()
            .Should()
            .ContainSingle();
    }
}
