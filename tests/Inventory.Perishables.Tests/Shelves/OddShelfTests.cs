namespace Inventory.Perishables.Tests.Shelves;

public class OddShelfTests
{
    private static readonly Shelf Two = new()
    {
        Demand = DailyDemand.Table(0, 0, 1),
        Price = 3,
        UnitCost = UnitCost.Flat(1),
        ShelfLife = 2,
    };

    [Fact]
    public void A_table_with_one_outcome_is_a_known_demand()
    {
        (Two with { BacklogCost = 1, MaxOrder = 2 }).Recommend().OrderQuantity.Should().Be(2);
        Two.Schedule(periods: 3).Profit.ShouldBeNear(3 * 2 * (3 - 1), 1e-12);
    }

    [Fact]
    public void An_order_is_given_in_packs_too() =>
        (Two with { Demand = DailyDemand.Known(12), ShelfLife = 1, PackSize = 4 }).Recommend().Packs.Should().Be(3);

    [Fact]
    public void Ordering_nothing_can_be_the_optimal_rule() =>
        (Two with { Demand = DailyDemand.Poisson(2), UnitCost = UnitCost.Flat(4) })
            .Recommend()
            .Should()
            .BeEquivalentTo(new { OrderQuantity = 0, IsRuleOptimal = true });

    [Fact]
    public void A_replay_goes_on_where_another_ended()
    {
        Shelf shelf = Two with { OrderDays = [true, false], LeadTime = 1 };
        IOrderRule rule = OrderRule.UpTo(5);

        Replay whole = shelf.Replay([1, 2, 3, 1, 2], rule),
            first = shelf.Replay([1, 2, 3], rule),
            rest = shelf.Replay([1, 2], rule, first.Ending, period: 3);

        // One unit is left from period 3.
        rest.Orders.Should().Equal(0, 4).And.Equal(whole.Orders.Skip(3));
        rest.Trace.Select(day => day.Period).Should().Equal(3, 4);
        (first.Profit + rest.Profit).Should().Be(whole.Profit);
        shelf.ReplayOrders([1, 2], [4, 0], period: 3).Message.Should().Contain("4 in period 3 breaks");
    }

    [Fact]
    public void The_search_behind_one_order_can_be_cancelled() =>
        Two.Invoking(shelf => shelf.OrderFor(OrderRule.Optimal, Stock.Empty, cancellationToken: new CancellationToken(canceled: true)))
            .Should()
            .Throw<OperationCanceledException>();

    [Fact]
    public void A_law_from_a_lambda_is_named_in_words() =>
        (Two with { Demand = DailyDemand.From((_, chance) => 10 * chance) })
            .Invoking(shelf => shelf.Schedule(periods: 3))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*but is a law of your own.*");

    [Fact]
    public void A_fourth_closed_Sunday_counts_on_Monday_morning()
    {
        SalesDay[] Weeks(int open, int closed) =>
            [.. Enumerable.Range(0, 7 * (open + closed)).Select(day => day % 7 == 6 && day / 7 >= open ? SalesDay.Closed : 10)];

        Fit.Forecast(Weeks(open: 4, closed: 4)).Mean(6).Should().Be(0);
        Fit.Forecast(Weeks(open: 4, closed: 3)).Mean(6).ShouldBeNear(10, 1e-9);
        Fit.Forecast(Weeks(open: 0, closed: 1)).Mean(6).ShouldBeNear(10, 1e-9, "one missing day may be the end of the records");
    }

    [Fact]
    public void Sales_may_be_whole_numbers()
    {
        int[] sales = [.. Enumerable.Repeat(12, 21)];

        Fit.Forecast(sales).DailyMean.ShouldBeNear(12, 1e-9);
    }
}
