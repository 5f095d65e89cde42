using Inventory.Perishables.Papers;

namespace Inventory.Perishables.Tests.Optimization;

public class CurvatureTests
{
    [Fact]
    public void The_minors_match_the_backorder_model_in_closed_form()
    {
        // The cost is (K + h·D·t²/2 + b·D·(T − t)²/2)/T, so at the optimum H₁ = (h + b)·D/T and H₂ = h·b·D²/T².
        Solution solution = (Items.Durable with { Shortage = new Shortage { BacklogCost = 0.03 } }).MinimizeCost();
        double cycle = solution.Plan.CycleLength;

        Curvature test = solution.CheckCurvature();

        test.Decisions.Should().Equal(Decision.StockoutTime, Decision.CycleLength);
        test.Gradient.Should().OnlyContain(slope => Math.Abs(slope) < 1e-6);
        test.LeadingMinors[0].ShouldBeNear(0.04 * 40 / cycle, 1e-6);
        test.LeadingMinors[1].ShouldBeNear(0.01 * 0.03 * 1600 / (cycle * cycle), 1e-6);
        test.ConfirmsOptimum.Should().BeTrue();
    }

    [Fact]
    public void Kumar_and_singhs_examples_pass_their_own_test()
    {
        KumarSinghModel[] examples =
        [
            KumarSinghModel.Example1,
            KumarSinghModel.Example2,
            KumarSinghModel.Example3,
            KumarSinghModel.Example4,
        ];

        examples
            .Select(example => example.Solve().CheckCurvature().LeadingMinors.Select(Math.Sign))
            .Should()
            .BeEquivalentTo(new int[][] { [-1], [-1, 1], [-1, 1], [-1, 1, -1] }, options => options.WithStrictOrdering());
    }

    [Fact]
    public void A_bound_or_a_kink_is_said_to_rule_the_test_out()
    {
        (Solution Solution, string Reason)[] cases =
        [
            (Items.Durable.MinimizeCost(new Limits { ShelfLife = 3 }), "shelfLife 3"),
            (Items.Durable.MinimizeCost(new Limits { PackSize = 50 }), "packSize 50"),
            (Items.Durable.MinimizeCost(new Limits { CycleLength = 3 }), "every decision is fixed"),
            ((Items.Durable with { UnitCost = UnitCost.AllUnits(new(0, 0.8), new(400, 0.7)) }).MinimizeCost(), "price break at 400"),
            (
                (
                    Items.Durable with
                    {
                        Shortage = new Shortage { BacklogCost = 1, BackorderFee = 5 },
                    }
                ).MinimizeCost(),
                "no shortage"
            ),
        ];
        foreach ((Solution solution, string reason) in cases)
        {
            Curvature test = solution.CheckCurvature();
            (test.IsApplicable, test.ConfirmsOptimum).Should().Be((false, false));
            test.Message.Should().Contain(reason);
        }
    }

    [Fact]
    public void A_plan_off_the_optimum_is_not_confirmed() =>
        new RealGeneticSolver { Population = 2, Generations = 0 }
            .Solve(new Problem(Items.Durable, Objective.Cost))
            .CheckCurvature()
            .Message.Should()
            .Contain("not a stationary point");
}
