namespace Inventory.Perishables.Tests.Shelves;

public class FillRateTests
{
    [Theory]
    [InlineData(null, 10)]
    [InlineData(0.5, 10)]
    [InlineData(0.75, 20)]
    [InlineData(0.95, 28)]
    [InlineData(0.96, 29)]
    [InlineData(1.0, 30)]
    public void The_order_is_the_least_that_meets_the_rate_even_where_less_would_earn_more(double? rate, double order)
    {
        Shelf shelf = ShelfItems.TenOrThirty with { MinFillRate = rate };
        Recommendation today = shelf.Recommend();

        // An order q of at least 10 sells (10 + q) / 2 of a mean of 20.
        today.OrderQuantity.Should().Be(order);
        today.LongRun.FillRate.Should().BeApproximately((10 + order) / 40, 1e-6);
        today.LongRun.ProfitRate.Should().BeApproximately((0.75 * (10 + order)) - order, 1e-4);
        shelf.OrderFor(OrderRule.TunedUpTo, Stock.Empty).Should().Be(order);
        (shelf with { LeadTime = 2 }).Recommend().OrderQuantity.Should().Be(order);
    }

    [Fact]
    public void The_rate_is_met_on_fresh_demand()
    {
        var random = new Random(4);
        for (int i = 0; i < 30; i++)
        {
            double rate = random.GetItems([0.9, 0.97, 0.995], 1)[0];
            Shelf shelf = ShelfItems.Random(random) with { MinFillRate = rate, OrderDays = true, MaxStock = null, Price = 1.3 * (i % 2) };
            Recommendation today = shelf.Recommend();

            // The run's own noise is about 2% of the demand that goes unmet.
            today.LongRun.FillRate.Should().BeGreaterThanOrEqualTo(rate - 1e-6);
            shelf.Simulate(today.LongRun.Rule, 200_000).FillRate.Should().BeGreaterThan(1 - (1.06 * (1 - rate)), "on {0}", shelf);
        }
    }

    [Fact]
    public void A_rate_out_of_reach_is_infeasible_and_the_highest_is_given()
    {
        Shelf capped = ShelfItems.TenOrThirty with { MinFillRate = 0.95, MaxOrder = 20 };
        Recommendation today = capped.Recommend();

        (today.Status, today.HasOrder, today.HighestFillRate).Should().Be((SolutionStatus.Infeasible, false, 0.75));
        today.Message.Should().ContainAll("minFillRate 0.95", "75%");
        today.Invoking(it => it.OrderQuantity).Should().Throw<InvalidOperationException>().WithMessage("*75%*");
        capped.Invoking(it => it.Simulate(OrderRule.TunedUpTo)).Should().Throw<NoRuleException>().WithMessage("*75%*");
    }

    [Fact]
    public void Days_that_no_delivery_can_reach_limit_the_rate()
    {
        Shelf weekly = ShelfItems.Salmon with { OrderDays = [true, false, false, false, false, false, false], MinFillRate = 0.5 };

        weekly.Recommend().HighestFillRate.Should().BeApproximately(3.0 / 7, 1e-3);
        (weekly with { MinFillRate = 0.42 }).Recommend().LongRun.FillRate.Should().BeInRange(0.42, 3.0 / 7);
    }

    [Fact]
    public void All_of_a_demand_with_no_upper_limit_cannot_be_promised() =>
        (ShelfItems.Salmon with { MinFillRate = 1 }).Recommend().Message.Should().Contain("no upper limit");

    [Fact]
    public void All_of_a_known_demand_can_be_promised()
    {
        var shelf = new Shelf
        {
            Demand = DailyDemand.Known(10.3),
            Deterioration = Deterioration.Constant(0.07),
            LeadTime = 2,
            UnitCost = UnitCost.Flat(1),
            OrderCost = 5,
            MinFillRate = 1,
        };
        Recommendation today = shelf.Recommend();

        today.OrderQuantity.ShouldBeNear(Enumerable.Range(0, 4).Sum(day => 10.3 * Math.Exp(0.07 * day)), 1e-4);
        today.LongRun.FillRate.Should().BeApproximately(1, 1e-9);
    }
}
