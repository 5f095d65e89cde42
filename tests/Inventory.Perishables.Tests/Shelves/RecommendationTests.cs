namespace Inventory.Perishables.Tests.Shelves;

public class RecommendationTests
{
    private static readonly Shelf Steady = new()
    {
        Demand = DailyDemand.Known(10),
        ShelfLife = 4,
        LeadTime = 2,
        OrderDays = [true, false, false],
        Price = 3,
        UnitCost = UnitCost.Flat(1),
        Holding = HoldingCost.Constant(0.01),
    };

    [Fact]
    public void The_reason_gives_what_is_left_the_demand_the_risk_and_the_waste()
    {
        Recommendation today = (ShelfItems.TenOrThirty with { MinFillRate = 0.95, LeadTime = 1 }).Recommend();

        (today.LeftAtDelivery, today.CoverPeriods, today.DemandToCover, today.StockoutChance, today.ExpectedWaste)
            .Should()
            .Be((0, 1, 20, 0.5, 9));
        today
            .Message.Should()
            .Be(
                "Order 28: nothing will be left when it arrives, and demand until the next delivery (1 period) is about 20. "
                    + "The chance of running out in that time is 50%, and the expected waste is 9."
            );
    }

    [Theory]
    [InlineData(0, 0, 0, 30)]
    [InlineData(27, 0, 7, 23)]
    [InlineData(500, 2, 0, 30)] // It expires before the delivery.
    [InlineData(500, 1, 480, 20)] // It can serve one day of the three.
    [InlineData(500, 0, 480, 10)]
    public void Stock_counts_only_as_far_as_it_can_be_sold(double quantity, int age, double left, double order)
    {
        Recommendation today = Steady.Recommend(new Stock { Lots = [new Lot(quantity, age)] });

        (today.LeftAtDelivery, today.OrderQuantity, today.DemandToCover, today.StockoutChance).Should().Be((left, order, 30, 0));
    }

    [Fact]
    public void Deliveries_count_from_the_day_on_which_they_are_due()
    {
        double OrderWith(double quantity, int dueIn) =>
            Steady.Recommend(new Stock { OnOrder = [new Delivery(quantity, dueIn)] }).OrderQuantity;

        OrderWith(15, dueIn: 1).Should().Be(25);
        OrderWith(15, dueIn: 2).Should().Be(15);
        OrderWith(99, dueIn: 4).Should().Be(20);
        OrderWith(99, dueIn: 9).Should().Be(30);
    }

    [Fact]
    public void A_late_delivery_is_bridged_and_not_pushed_past_its_date()
    {
        Shelf shelf = ShelfItems.Salmon with { Demand = DailyDemand.Poisson(20), PackSize = null, Price = 3, UnitCost = UnitCost.Flat(1) };
        Recommendation ample = shelf.Recommend(new Stock { OnOrder = [new Delivery(100, dueIn: 2)] }),
            bridged = (shelf with { ShelfLife = 7, OrderCost = 30 }).Recommend(new Stock { OnOrder = [new Delivery(100, dueIn: 3)] });

        // Any leftover is waste, so the first is a newsvendor at odds of 2 to 1. The second must last two days.
        (ample.OrderQuantity, ample.CoverPeriods).Should().Be((22, 1));
        ample.Message.Should().Match("*besides 4* of the stock on hand or on order*");
        bridged.OrderQuantity.Should().BeInRange(44, 55);
        bridged.CoverPeriods.Should().Be(2);
    }

    [Fact]
    public void The_waste_of_an_order_does_not_depend_on_stock_that_expires_before_it()
    {
        Shelf shelf = ShelfItems.Salmon with { FreshestFirst = 1 };

        shelf
            .Recommend(new Stock { Lots = [new Lot(100_000, age: 2)] })
            .ExpectedWaste.Should()
            .BePositive()
            .And.Be(shelf.Recommend().ExpectedWaste);
    }

    [Fact]
    public void Waiting_customers_are_ordered_for()
    {
        Recommendation today = (Steady with { BacklogCost = 1 }).Recommend(new Stock { Backlog = 7 });

        (today.LeftAtDelivery, today.OrderQuantity).Should().Be((-27, 57));
        today.Message.Should().Contain("about 27 will be owed");
    }

    [Fact]
    public void Under_random_demand_expiring_stock_is_ignored_and_ample_stock_stops_the_order()
    {
        Shelf shelf = ShelfItems.Salmon with { ShelfLife = 5 };
        Recommendation expiring = shelf.Recommend(new Stock { Lots = [new Lot(200, age: 4)] });

        expiring.OrderQuantity.Should().BePositive().And.Be(shelf.Recommend().OrderQuantity);
        expiring.Message.Should().Contain("178 of the stock on hand or on order");
        shelf
            .Recommend(new Stock { Lots = [new Lot(200, age: 1)] })
            .Message.Should()
            .StartWith("Order nothing today: about 178 will be left");
    }

    [Fact]
    public void A_lot_that_came_this_morning_counts_in_full() =>
        (ShelfItems.TenOrThirty with { MinFillRate = 0.95 })
            .Recommend(new Stock { Lots = [new Lot(11, age: 0)] })
            .OrderQuantity.Should()
            .Be(17);

    [Fact]
    public void The_period_places_today_in_the_pattern()
    {
        Shelf shelf = Steady with { Demand = DailyDemand.Known([1, 2, 3, 4, 5, 6]) };

        shelf.Recommend(period: 0).OrderQuantity.Should().Be(3 + 4 + 5);
        shelf.Recommend(period: 3).OrderQuantity.Should().Be(6 + 1 + 2);
        shelf.Recommend(period: 4).Message.Should().StartWith("Order nothing, as today is not an order day");
    }

    [Fact]
    public void An_empty_shelf_is_refilled_on_any_day_though_the_rhythm_prefers_one()
    {
        Shelf shelf = ShelfItems.Parse(
            """
            {"demand": {"type": "known", "mean": [900, 800, 850, 1000, 1250, 1500, 0]}, "price": 14.99, "lostSaleCost": 14.1,
             "unitCost": {"type": "flat", "price": 7.05}, "holding": {"type": "linear", "initial": 0.0352, "slope": 0.0141},
             "freshestFirst": 1, "packSize": 500, "minOrder": 1400, "orderCost": 5291.205}
            """
        );
        IOrderRule rule = shelf.Recommend().LongRun.Rule;

        Enumerable.Range(0, 6).Select(day => shelf.OrderFor(rule, Stock.Empty, day)).Should().OnlyContain(order => order >= 1500);
    }

    [Fact]
    public void Every_order_meets_the_limits_and_the_first_is_the_one_recommended()
    {
        var random = new Random(5);
        for (int i = 0; i < 30; i++)
        {
            Shelf shelf = ShelfItems.Random(random);
            var start = new Stock { Lots = [new Lot(shelf.Demand.Mean() * random.NextDouble(), 0)] };
            Recommendation today = shelf.Recommend(start);
            double[] demand =
            [
                .. Enumerable.Range(0, 100).Select(day => shelf.Demand.Quantile(day, 0.001 + (0.998 * random.NextDouble()))),
            ];
            Replay replay = shelf.Replay(demand, today.LongRun.Rule, start);

            replay.Orders[0].Should().Be(today.OrderQuantity);
            replay.Trace.SelectMany(day => day.BrokenLimits).Should().BeEmpty();
        }
    }

    [Fact]
    public void Where_nothing_is_worth_ordering_the_message_says_why()
    {
        (Shelf Shelf, string Words, double ProfitRate)[] cases =
        [
            (ShelfItems.Salmon with { Price = 8, LostSaleCost = 0.5 }, "*does not pay*", -11),
            (ShelfItems.Salmon with { OrderCost = 400 }, "*does not pay*", 0),
            (ShelfItems.Salmon with { Price = 8, BacklogCost = 0 }, "*does not pay*", 0),
            (ShelfItems.Salmon with { Demand = DailyDemand.Poisson(0) }, "*no demand*", 0),
            (ShelfItems.Salmon with { OrderDays = false }, "*no order day*", 0),
            (ShelfItems.Salmon with { MaxOrder = 5 }, "*at least 6*at most 5*", 0),
        ];
        foreach ((Shelf shelf, string words, double profitRate) in cases)
        {
            Recommendation today = shelf.Recommend();

            (today.Status, today.OrderQuantity, today.LongRun.ProfitRate).Should().Be((SolutionStatus.Recommended, 0, profitRate));
            today.Message.Should().Match(words);
        }
    }

    [Fact]
    public void A_shelf_with_no_best_rule_says_so()
    {
        Shelf salvaged = ShelfItems.Salmon with { SalvageValue = 10 };

        salvaged.Recommend().Status.Should().Be(SolutionStatus.NoFiniteOptimum);
        (salvaged with { MaxOrder = 6000 }).Recommend().OrderQuantity.Should().Be(6000);
        (ShelfItems.Salmon with { BacklogCost = 1, MaxOrder = 18 })
            .Recommend()
            .Message.Should()
            .Match("The backlog grows without end*18*22*");
        (Steady with { ShelfLife = null, Holding = HoldingCost.Constant(0), OrderCost = 20 })
            .Recommend()
            .Message.Should()
            .Contain("365 periods");
    }

    [Fact]
    public void A_recommendation_reports_its_progress_and_can_be_cancelled()
    {
        var seen = new Recorder<double>();
        ShelfItems.Salmon.Recommend(progress: seen);
        seen.Reports.Should().BeInAscendingOrder().And.HaveCountGreaterThan(2).And.EndWith(1);

        using var source = new CancellationTokenSource();
        ShelfItems
            .Salmon.Invoking(it => it.Recommend(progress: new Recorder<double>(_ => source.Cancel()), cancellationToken: source.Token))
            .Should()
            .Throw<OperationCanceledException>();
    }
}
