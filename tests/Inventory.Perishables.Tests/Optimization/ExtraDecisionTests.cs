namespace Inventory.Perishables.Tests.Optimization;

public class ExtraDecisionTests
{
    /// <summary>Yang, Chi, Zhou, Fan and Piramuthu 2020, doi 10.1016/j.dss.2020.113308, table 5, to its printed digits.</summary>
    [Fact]
    public void The_best_decay_rate_matches_the_published_one()
    {
        var decay = new ExtraDecision("the decay rate", Bounds.Between(0, 1), rate => new InventoryModel
        {
            Demand = Demand.Constant(100 - (25 * rate)),
            Deterioration = Deterioration.Constant(rate),
            Holding = HoldingCost.Constant(8 + (13 * (1 - rate) * (1 - rate))),
            OrderCost = 50,
            SpoilageCost = 10,
        });

        Solution solution = new Problem(decay, Objective.Cost).Solve();

        solution.ExtraValue.Should().BeApproximately(0.753, 0.0005);
        solution.Plan.CycleLength.Should().BeApproximately(0.257, 0.0005);
        solution.Plan.CostRate.Should().BeApproximately(376.4, 0.05);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e5)]
    public void An_unbounded_spend_is_found_at_any_scale(double scale)
    {
        // The cost is spend + 4·scale²/(scale + spend) and a constant, which is least at spend = scale.
        var spend = new ExtraDecision("the spend", Bounds.Free, x =>
            Items.Durable with
            {
                Overhead = x,
                UnitCost = UnitCost.Flat(scale * scale / (10 * (scale + x))),
            }
        );

        new Problem(spend, Objective.Cost).Solve().ExtraValue!.Value.ShouldBeNear(scale, 1e-4);
    }

    [Fact]
    public void A_bound_on_the_extra_decision_binds_by_name()
    {
        var problem = new Problem(
            new ExtraDecision("the order cost", Bounds.Between(2, 9), cost => Items.Durable with { OrderCost = cost }),
            Objective.Cost
        );

        problem.Solve().Message.Should().Contain("the order cost at least 2");
        problem.Invoking(each => each with { Model = Items.Durable }).Should().Throw<ArgumentException>().WithMessage("*the order cost*");
    }
}
