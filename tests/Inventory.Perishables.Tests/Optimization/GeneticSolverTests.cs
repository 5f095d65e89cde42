using Inventory.Perishables.Papers;

namespace Inventory.Perishables.Tests.Optimization;

public class GeneticSolverTests
{
    private static readonly GeneticSolver[] Small =
    [
        new BinaryGeneticSolver { Population = 40, Generations = 30 },
        new RealGeneticSolver { Population = 40, Generations = 30 },
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Each_comes_within_a_thousandth_on_its_own_papers_example(int seed)
    {
        KuradeModel.Example1.SolveWith(new BinaryGeneticSolver { Seed = seed }).ObjectiveValue.ShouldBeNear(2434.2097, 1e-3);
        MohanreddyModel.Example.SolveWith(new RealGeneticSolver { Seed = seed }).ObjectiveValue.ShouldBeNear(-354.124, 1e-3);
    }

    [Fact]
    public void The_binary_defaults_are_kurades() =>
        new BinaryGeneticSolver()
            .Should()
            .BeEquivalentTo(
                new
                {
                    Population = 200,
                    Generations = 100,
                    StringLength = 100,
                    CrossoverRate = 0.8,
                    MutationRate = 0.2,
                }
            );

    [Fact]
    public void A_run_is_repeatable_keeps_its_best_and_claims_no_optimum()
    {
        var problem = new Problem(Items.Priced, Objective.Profit);
        foreach (GeneticSolver solver in Small)
        {
            Solution solution = solver.Solve(problem);

            solution.Status.Should().Be(SolutionStatus.Feasible);
            solution.Message.Should().Contain("does not prove");
            solution
                .History.Should()
                .HaveCount(31)
                .And.BeInAscendingOrder(generation => generation.BestValue)
                .And.Equal(solver.Solve(problem).History);
            solution.History[^1].BestValue.Should().Be(solution.ObjectiveValue);
            (solver with { Seed = 1 }).Solve(problem).History.Should().NotEqual(solution.History);
        }
    }

    [Fact]
    public void Limits_that_chance_would_never_meet_are_met()
    {
        Limits[] all =
        [
            new()
            {
                PackSize = 12,
                ShelfLife = 2,
                MinFillRate = 0.8,
            },
            new() { PackSize = 12, CycleStep = 1 },
            new() { OrderQuantity = 90, PeakStock = 60 },
            new()
            {
                OrderQuantity = 90,
                CycleLength = 3,
                StockoutTime = 2,
            },
        ];
        foreach ((GeneticSolver solver, Limits limits) in Small.SelectMany(solver => all.Select(limits => (solver, limits))))
        {
            solver.Solve(new Problem(Items.Priced, Objective.Profit) { Limits = limits }).Plan.Breaches(limits).Should().BeEmpty();
        }
    }

    [Fact]
    public void Finding_nothing_is_not_called_infeasible() =>
        Small[0]
            .Solve(
                new Problem(Items.Durable, Objective.Cost)
                {
                    Limits = new Limits { ShelfLife = 1, PackSize = 100 },
                }
            )
            .Status.Should()
            .Be(SolutionStatus.NotConverged);

    [Fact]
    public void A_plan_at_the_edge_of_the_search_says_so() =>
        Small[1]
            .Solve(new Problem(Items.Durable with { Holding = HoldingCost.Constant(0) }, Objective.Cost))
            .Message.Should()
            .Contain("may be no finite optimum");
}
