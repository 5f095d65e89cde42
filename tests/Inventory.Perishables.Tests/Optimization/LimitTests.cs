namespace Inventory.Perishables.Tests.Optimization;

public class LimitTests
{
    [Theory]
    [InlineData(7)]
    [InlineData(48)]
    [InlineData(70)]
    [InlineData(500)]
    public void The_best_number_of_packs_matches_counting_them_all(double pack)
    {
        double best = pack * Enumerable.Range(1, 100).MinBy(count => Items.PerishableCostRate(Items.PerishableCycle(count * pack)));

        Items.Perishable.MinimizeCost(new Limits { PackSize = pack }).Plan.OrderQuantity.Should().Be(best);
    }

    [Fact]
    public void Packs_are_optimised_and_not_rounded()
    {
        // The EOQ is 1.46 packs, but two beat one from √2 on.
        Items.Durable.MinimizeCost(new Limits { PackSize = 150 }).Plan.OrderQuantity.Should().Be(300);
        Items.Durable.MinimizeCost(new Limits { CycleStep = 3.75 }).Plan.CycleLength.Should().Be(7.5);
    }

    [Fact]
    public void A_million_packs_take_no_more_work_than_ten()
    {
        InventoryModel bulk = Items.Durable with { Demand = Demand.Constant(1e9) };

        (Solution many, Solution few) = (bulk.MinimizeCost(new Limits { PackSize = 1 }), bulk.MinimizeCost(new Limits { PackSize = 1e5 }));

        many.Plan.OrderQuantity.Should().Be(Math.Round(many.Plan.OrderQuantity)).And.BeApproximately(Math.Sqrt(1.2e12), 1);
        many.Work.Should().BeLessThan(2 * few.Work);
    }

    [Fact]
    public void Packs_and_a_calendar_meet_where_they_first_coincide() =>
        Items.Durable.MinimizeCost(new Limits { PackSize = 12, CycleStep = 7 }).Plan.CycleLength.Should().Be(21);

    [Fact]
    public void A_demand_that_dies_away_stops_at_its_last_whole_pack()
    {
        // Only 40 units will ever sell, and cost per unit time falls as the cycle lengthens.
        InventoryModel fading = Items.Durable with { Demand = Demand.ExponentialInTime(40, -1) };

        fading.MinimizeCost().Runaway.Should().Be(Runaway.LongerStock);
        fading.MinimizeCost(new Limits { PackSize = 12 }).Plan.OrderQuantity.Should().Be(36);
    }

    [Fact]
    public void A_fill_rate_gives_the_textbook_answer()
    {
        // With fill rate f and free backorders, Q = EOQ / f.
        Plan plan = (Items.Durable with { Shortage = new Shortage() }).MinimizeCost(new Limits { MinFillRate = 0.8 }).Plan;

        plan.FillRate.ShouldBeNear(0.8, 1e-12);
        plan.OrderQuantity.ShouldBeNear(Math.Sqrt(48000) / 0.8, 1e-6);
    }

    [Fact]
    public void A_surcharge_tier_is_stopped_just_short_of() =>
        (Items.Durable with { UnitCost = UnitCost.AllUnits(new(0, 0.8), new(200, 0.9)) })
            .MinimizeCost()
            .Plan.Should()
            .Match<Plan>(plan => plan.OrderQuantity > 199.99999 && plan.PerCycle.Purchase < 160);

    [Fact]
    public void A_binding_limit_is_worth_the_slope_of_the_cost()
    {
        // The cost is 6/T + 0.2·T + 32, so its slope at 3 is 0.2 − 6/9.
        BindingLimit binding = Items
            .Durable.MinimizeCost(new Limits { ShelfLife = 3, PeakStock = Bounds.AtMost(500) })
            .BindingLimits.Should()
            .ContainSingle()
            .Subject;

        binding
            .Limit.Should()
            .Match<Limit>(limit => limit.Kind == LimitKind.ShelfLife && limit.Relation == LimitRelation.AtMost && limit.Value == 3);
        binding.MarginalValue!.Value.ShouldBeNear((6.0 / 9) - 0.2, 1e-6);
        binding.GainIfLifted!.Value.ShouldBeNear(2.6 - (2 * Math.Sqrt(1.2)), 1e-9);
    }

    [Fact]
    public void A_limit_that_bars_the_next_pack_binds_without_being_touched()
    {
        Solution solution = Items.Durable.MinimizeCost(
            new Limits
            {
                PackSize = 100,
                ShelfLife = 4,
                OrderQuantity = Bounds.AtMost(900),
            }
        );

        solution.Plan.OrderQuantity.Should().Be(100);
        solution.BindingLimits.Select(binding => binding.Limit.Kind).Should().Equal(LimitKind.ShelfLife, LimitKind.PackSize);
        solution.BindingLimits.Should().OnlyContain(binding => binding.MarginalValue == null && binding.GainIfLifted > 0);
        solution.Message.Should().Contain("shelfLife 4 and packSize 100");
    }

    [Fact]
    public void A_limit_that_holds_back_a_runaway_has_no_gain_from_lifting() =>
        (Items.Durable with { Holding = HoldingCost.Constant(0) })
            .MinimizeCost(new Limits { ShelfLife = 3 })
            .BindingLimits.Single()
            .Should()
            .Match<BindingLimit>(binding => binding.GainIfLifted == null && Math.Abs(binding.MarginalValue!.Value - (6.0 / 9)) < 1e-6);
}
