using Inventory.Perishables.Papers;

namespace Inventory.Perishables.Tests.Analysis;

public class SensitivityTests
{
    /// <summary>With no unit cost, the best cost is √(2·K·h·D).</summary>
    private static readonly Problem Eoq = new(Items.Durable with { UnitCost = UnitCost.Flat(0) }, Objective.Cost);

    [Fact]
    public void One_at_a_time_follows_the_square_root_law()
    {
        SensitivityTable table = Sensitivity.Of(Eoq).OneAtATime(Parameter.DemandFactor, Parameter.HoldingFactor, Parameter.OrderCostFactor);

        table.Rows.Select(row => row.PercentChange).Should().Equal(-50, -25, 25, 50, -50, -25, 25, 50, -50, -25, 25, 50);
        table.Rows.Should().AllSatisfy(row => row.ObjectivePercentChange.Should().BeApproximately(100 * (Math.Sqrt(row.Value) - 1), 1e-8));
        (Sensitivity.Of(Eoq) with { PercentChanges = [10] }).OneAtATime(Parameter.DemandFactor).Rows.Single().Value.Should().Be(1.1);
    }

    [Fact]
    public void Multipliers_scale_decay_and_every_price_tier()
    {
        var problem = new Problem(
            Items.Durable with
            {
                Deterioration = Deterioration.Constant(0.025),
                UnitCost = UnitCost.AllUnits(new(0, 0.5), new(1, 0.4)),
            },
            Objective.Cost
        );

        Solution doubled = Sensitivity.Of(problem).Grid(Parameter.DeteriorationFactor, [2], Parameter.UnitCostFactor, [2])[0, 0];

        doubled.ObjectiveValue.ShouldBeNear(Items.PerishableCostRate(doubled.Plan.CycleLength), 1e-12);
    }

    [Fact]
    public void Shelf_life_and_price_are_swept_as_themselves()
    {
        Sensitivity<Problem> study = Sensitivity.Of(
            new Problem(Items.Durable, Objective.Profit)
            {
                Limits = new Limits { Price = 2, ShelfLife = 4 },
            }
        );

        study
            .Sweep(Parameter.ShelfLife, 3)
            .Rows.Single()
            .Should()
            .Match<SensitivityRow>(row => row.PercentChange == -25 && row.Solution.Plan.CycleLength == 3);
        study.OneAtATime(Parameter.Price).Rows.Select(row => row.Solution.Plan.Price).Should().Equal(1, 1.5, 2.5, 3);
    }

    [Fact]
    public void A_compared_order_with_no_price_takes_the_solutions() =>
        Items
            .Durable.MaximizeProfit(new Limits { Price = 2 })
            .CompareWith(new Order(200))
            .Saving.ShouldBeNear(2.2 - (2 * Math.Sqrt(1.2)), 1e-9);

    [Fact]
    public void A_sweep_keeps_each_verdict_and_goes_on()
    {
        SensitivityTable table = Sensitivity
            .Of(KumarSinghModel.Example4)
            .Sweep(Parameter.Of<KumarSinghModel>(paper => paper.StockEffect), 1.2, -1, 0.8);

        table
            .Rows.Select(row => row.Solution.Status)
            .Should()
            .Equal(SolutionStatus.NoFiniteOptimum, SolutionStatus.Invalid, SolutionStatus.Optimal);
        table.Rows[1].Solution.Message.Should().Be("StockEffect must be a finite number, 0 or more, but was -1.");
        table.Rows[2].Solution.ObjectiveValue.Should().BeApproximately(38.0398, 5e-5);
        KumarSinghModel.Example4.StockEffect.Should().Be(0.8);
    }

    [Fact]
    public void A_grid_has_the_first_parameter_down_its_rows()
    {
        var order = new Parameter<Problem>(
            "K",
            problem => problem.Model.OrderCost,
            (problem, cost) => problem with { Model = problem.Model with { OrderCost = cost } }
        );

        SensitivityGrid grid = Sensitivity.Of(Eoq).Grid(order, [1, 4], Parameter.DemandFactor, [1, 2, 9]);

        grid[1, 2].Plan.OrderQuantity.ShouldBeNear(Math.Sqrt(2 * 4 * 360 / 0.01), 1e-7);
        grid.Invoking(each => each[0, 3]).Should().Throw<ArgumentException>().WithParameterName("column");
    }

    [Fact]
    public void Only_a_papers_own_property_can_be_a_parameter() =>
        FluentActions
            .Invoking(() => Parameter.Of<KumarModel>(paper => 2 * paper.Price))
            .Should()
            .Throw<ArgumentException>()
            .WithParameterName("property");

    [Fact]
    public void The_curve_and_the_surface_are_the_objective()
    {
        ObjectiveCurve curve = Items
            .Perishable.MinimizeCost()
            .CurveOver(new DecisionAxis(Decision.CycleLength) { Range = Bounds.Between(0, 4), Points = 5 });
        Solution backorders = (Eoq.Model with { Shortage = new Shortage { BacklogCost = 0.03 } }).MinimizeCost();
        ObjectiveSurface surface = backorders.SurfaceOver(
            new DecisionAxis(Decision.StockoutTime) { Range = Bounds.Between(2, 6), Points = 2 },
            new DecisionAxis(Decision.CycleLength) { Range = Bounds.Between(4, 8), Points = 2 }
        );

        curve.Values[0].Should().BeNull();
        curve.Values[3]!.Value.ShouldBeNear(Items.PerishableCostRate(3), 1e-12);
        surface[1, 0].Should().BeNull();
        surface[0, 1]!.Value.ShouldBeNear((6 + (0.2 * 4) + (0.6 * 36)) / 8, 1e-12);
    }

    [Fact]
    public void The_textbook_quantity_is_priced_under_the_real_decay()
    {
        Solution best = Items.Perishable.MinimizeCost();

        Comparison textbook = best.CompareWithTextbookEoq()!;

        textbook.Alternative.OrderQuantity.ShouldBeNear(Math.Sqrt(48000), 1e-7);
        textbook.Saving.ShouldBeNear(Items.PerishableCostRate(Items.PerishableCycle(Math.Sqrt(48000))) - best.ObjectiveValue, 1e-6);
        (Items.Perishable with { Holding = HoldingCost.Constant(0) }).MinimizeCost().CompareWithTextbookEoq().Should().BeNull();
    }

    [Fact]
    public void A_compared_policy_names_the_limits_it_breaks()
    {
        Comparison habit = Items.Durable.MinimizeCost(new Limits { ShelfLife = 3 }).CompareWith(new Policy(5));

        habit.Saving.ShouldBeNear(2.2 - 2.6, 1e-12);
        habit.BrokenLimits.Select(limit => limit.Kind).Should().Equal(LimitKind.ShelfLife);
    }
}
