using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.Shelves;

public class ScheduleTests
{
    private static readonly Shelf Cream = new()
    {
        Demand = DailyDemand.Known([10, 20, 30]),
        Price = 4,
        UnitCost = UnitCost.Flat(1),
    };

    [Fact]
    public void One_order_under_decay_has_its_closed_form()
    {
        Schedule schedule = (Cream with { OrderDays = [true, false, false], Deterioration = Deterioration.Constant(0.1) }).Schedule(3);

        double order = 10 + (20 * Math.Exp(0.1)) + (30 * Math.Exp(0.2));
        schedule.Status.Should().Be(SolutionStatus.Optimal);
        schedule.Orders[0].Should().BeApproximately(order, 1e-9);
        schedule.Profit.Should().BeApproximately(240 - order, 1e-9);
    }

    [Fact]
    public void Of_schedules_that_tie_the_leanest_is_given_in_round_numbers() =>
        (Cream with { Demand = DailyDemand.Known([0.1, 0.2, 0.7]) }).Schedule(6).Orders.Should().Equal(0.1, 0.2, 0.7, 0.1, 0.2, 0.7);

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e9)]
    public void A_huge_cost_that_forbids_something_does_not_blur_the_rest(double huge)
    {
        // Two orders cost 2 × 25 + 20 in holding; one costs 25 + 80, and the second period is closed.
        var shelf = new Shelf
        {
            Demand = Cream.Demand,
            Holding = HoldingCost.Constant(1),
            OrderCost = [25, huge, 25],
            LostSaleCost = huge,
        };

        Schedule schedule = shelf.Schedule(3);

        (schedule.Status, schedule.Profit).Should().Be((SolutionStatus.Optimal, -70));
        schedule.Orders.Should().Equal(30, 0, 30);
    }

    [Fact]
    public void A_fill_rate_is_met_exactly_where_sales_do_not_pay()
    {
        Schedule schedule = (Cream with { Price = 0, MinFillRate = 0.75 }).Schedule(3);

        schedule.Status.Should().Be(SolutionStatus.Optimal);
        schedule.Profit.Should().BeApproximately(-45, 1e-9);
    }

    [Fact]
    public void A_fill_rate_out_of_reach_is_infeasible_with_the_highest()
    {
        Schedule schedule = (Cream with { LeadTime = 1, MaxOrder = 20, MinFillRate = 0.9 }).Schedule(3);

        (schedule.Status, schedule.HasOrders).Should().Be((SolutionStatus.Infeasible, false));
        schedule.HighestFillRate.Should().BeApproximately(40.0 / 60, 1e-9);
        schedule.Invoking(it => it.Orders).Should().Throw<InvalidOperationException>().WithMessage("*0.6667*");
    }

    [Fact]
    public void An_empty_schedule_says_why()
    {
        (Cream with { Price = 0.5 }).Schedule(3).Message.Should().Contain("does not pay");
        (Cream with { LeadTime = 3 }).Schedule(3).Message.Should().Contain("No order can arrive in time");
        (Cream with { PackSize = 8, MaxOrder = 5 }).Schedule(3).Message.Should().Contain("No order is possible");
        Cream.Schedule(3, new() { Lots = [new(60, 0)] }).Message.Should().Contain("Nothing needs to be ordered");
        (Cream with { Demand = DailyDemand.Known(0) }).Schedule(3).Orders.Should().Equal(0, 0, 0);
    }

    [Fact]
    public void Bad_input_is_refused_by_name()
    {
        ShelfItems.Salmon.Invoking(it => it.Schedule(7)).Should().Throw<ArgumentException>().WithMessage("Demand must be known*");
        Cream.Invoking(it => it.Schedule(0)).Should().Throw<ArgumentException>().WithMessage("periods*0*");
        (Cream with { ShelfLife = 1, SalvageValue = 2 }).Schedule(3).Status.Should().Be(SolutionStatus.NoFiniteOptimum);
    }

    [Theory]
    [InlineData("schedule-33-1")]
    [InlineData("schedule-33-12")]
    [InlineData("schedule-33-24")]
    public void A_year_comes_within_half_a_percent_of_its_bound(string id)
    {
        Scenario scenario = Scenario.FromJson(ReferenceFile.Case("shelf-schedule.jsonl", id).ToJsonString());

        Schedule year = scenario.Shelf!.Schedule(365, scenario.Start);

        year.Bound.Should().BeInRange(year.Profit, 1.005 * year.Profit);
        year.Replay.Trace.Should().OnlyContain(period => period.BrokenLimits.Count == 0);
    }

    [Fact]
    public void A_given_delivery_does_not_hide_the_room_that_lost_demand_makes()
    {
        // The 5 lost in period 1 count as sold by the delivery, so 12 fit beside the 7. Each unit unsold earns 1 in salvage beyond its
        // price.
        Shelf shelf = Cream with
        {
            Demand = DailyDemand.Known([0, 5, 0]),
            ShelfLife = 1,
            LeadTime = 1,
            MaxStock = 14,
            SalvageValue = 2,
            OrderDays = [false, true],
        };

        Schedule schedule = shelf.Schedule(3, new() { OnOrder = [new(7, dueIn: 2)] });

        schedule.Orders.Should().Equal(0, 12, 0);
        schedule.Bound.Should().BeGreaterThanOrEqualTo((2 * 7) + 12);
    }

    [Fact]
    public void A_schedule_reports_its_progress_and_can_be_cancelled()
    {
        var seen = new Recorder<double>();
        Cream.Schedule(30, progress: seen);
        seen.Reports.Should().BeInAscendingOrder().And.EndWith(1);

        using var source = new CancellationTokenSource();
        Shelf picked = Cream with { ShelfLife = 4, FreshestFirst = 0.5, PackSize = 7 };
        picked
            .Invoking(it => it.Schedule(30, null, new Recorder<double>(_ => source.Cancel()), source.Token))
            .Should()
            .Throw<OperationCanceledException>();
    }

    [Fact]
    public void A_room_just_short_of_a_tiny_minimum_allows_no_order()
    {
        Shelf tonnes = Cream with { Demand = DailyDemand.Known(0.001), MinOrder = 0.001, MaxStock = 0.0009999995 };

        tonnes.Schedule(2).Orders.Should().Equal(0, 0);
    }

    [Fact]
    public void Orders_on_a_limit_are_round_and_the_fill_rate_is_met_in_full()
    {
        Shelf week = Cream with
        {
            Demand = DailyDemand.Known([10, 12, 0, 30, 8, 9, 14]),
            ShelfLife = 3,
            OrderCost = 20,
            UnitCost = UnitCost.Flat(2),
        };

        (week with { Price = 5, LeadTime = 1, MaxStock = 25 }).Schedule(7).Orders.Should().OnlyContain(order => double.IsInteger(order));
        (week with { Price = 0, MinFillRate = 1 }).Schedule(7).Orders.Should().OnlyContain(order => double.IsInteger(order));
        (week with { Price = 0, LeadTime = 1, MinFillRate = 0.8 }).Schedule(7).Replay.FillRate.Should().BeGreaterThanOrEqualTo(0.8);
        (week with { LeadTime = 1, MinFillRate = 1 }).Schedule(7).Message.Should().Contain("no order can arrive before period 1");
    }

    [Fact]
    public void A_huge_loss_that_cannot_be_avoided_does_not_loosen_the_proof()
    {
        Shelf picked = Cream with
        {
            Demand = DailyDemand.Known([10, 12, 0, 30, 8, 9, 14]),
            ShelfLife = 3,
            LeadTime = 1,
            OrderCost = 20,
            FreshestFirst = 1,
            Holding = HoldingCost.Constant(0.1),
            PackSize = 7,
        };

        Schedule dear = (picked with { LostSaleCost = 1e3 }).Schedule(28),
            forbidden = (picked with { LostSaleCost = 1e9 }).Schedule(28);

        (forbidden.Profit + 1e10).Should().BeApproximately(dear.Profit + 1e4, 1e-3);
    }
}
