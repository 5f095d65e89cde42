namespace Inventory.Perishables.Tests.Shelves;

public class OptimumTests
{
    private static readonly Shelf Buns = new()
    {
        Demand = DailyDemand.Poisson(4),
        ShelfLife = 3,
        LeadTime = 1,
        Price = 3,
        UnitCost = UnitCost.Flat(1.4),
        Holding = HoldingCost.Constant(0.05),
    };

    /// <summary>Large enough to be split between threads, and to start from a lower cap.</summary>
    private static readonly Shelf Large = Buns with { ShelfLife = 4, LeadTime = 2, MaxOrder = 10, Price = 2 };

    public static TheoryData<string, string> Unsuited =>
        new()
        {
            { """ "backlogCost": 0 """, "backlogCost is 0" },
            { """ "minFillRate": 0.9 """, "minFillRate, but it is 0.9" },
            { """ "freshestFirst": 0.4 """, "it is 0.4" },
            { """ "packSize": 2.5 """, "packSize is 2.5" },
            { """ "shelfLife": 3, "deterioration": {"type": "constant", "rate": 0.1} """, "deterioration spoils" },
            { """ "holding": {"type": "linear", "initial": 0.1, "slope": 0.1} """, "needs a shelfLife" },
            { """ "maxOrder": 9 """, "a holding cost or a maxStock" },
        };

    [Fact]
    public void A_newsvendor_has_its_closed_form()
    {
        Optimum best = ShelfItems.TenOrThirty.Optimize(),
            discounted = ShelfItems.TenOrThirty.Optimize(new() { DiscountFactor = 0.9 });

        best.ProfitRate.Should().BeApproximately(5, best.ErrorBound);
        best.OrderFor(Stock.Empty).Should().Be(10);
        discounted.PresentValue().Should().BeApproximately(5 / (1 - 0.9), discounted.ErrorBound);
        best.Invoking(it => it.PresentValue()).Should().Throw<InvalidOperationException>().WithMessage("*DiscountFactor*");
        discounted.Invoking(it => it.ProfitRate).Should().Throw<InvalidOperationException>().WithMessage("*PresentValue*");
    }

    [Fact]
    public void A_periodic_chain_converges_to_the_economic_order_quantity()
    {
        // Ordering 2 × 10 every 10 days costs 10 + 0.1 × 2 × (9 + 8 + … + 0) = 19, and every 9 or 11 days more a day.
        var steady = new Shelf
        {
            Demand = DailyDemand.Known(2),
            Price = 5,
            OrderCost = 10,
            Holding = HoldingCost.Constant(0.1),
        };

        Optimum best = steady.Optimize();

        best.ProfitRate.Should().BeApproximately(10 - 1.9, best.ErrorBound);
        best.OrderFor(Stock.Empty).Should().Be(20);
        best.Message.Should().Contain("does not bind");
    }

    [Fact]
    public void The_result_is_the_same_on_any_number_of_threads()
    {
        Optimum[] all = [.. ((int[])[1, 2, 7]).Select(threads => Large.Optimize(new() { MaxThreads = threads }))];

        all.Select(best => (best.ProfitRate, best.ErrorBound, best.Sweeps)).Distinct().Should().ContainSingle();
        all[0].States.Should().Be(Math.Pow(11, 5));
    }

    [Fact]
    public void A_shelf_that_is_too_large_is_refused_with_its_count()
    {
        Shelf huge = Large with { Demand = DailyDemand.Poisson(8), ShelfLife = 9 };

        Optimum refused = huge.Optimize();

        (refused.Status, refused.HasRule, refused.States).Should().Be((SolutionStatus.Invalid, false, Math.Pow(11, 10)));
        refused.Message.Should().Contain("25,937,424,601 states").And.Contain("recommend");
        refused.Invoking(it => it.Rule).Should().Throw<InvalidOperationException>().WithMessage("*too large*");
        huge.Invoking(it => it.Simulate(OrderRule.Optimal)).Should().Throw<NoRuleException>().WithMessage("*too large*");
        Large.Optimize(new() { MaxMemory = 100_000 }).Message.Should().Contain("161,051 states");
    }

    [Theory]
    [InlineData(1e12, 3, 1)]
    [InlineData(5, 10_000, 365)]
    [InlineData(20_000, null, 1)]
    public void An_absurd_size_is_refused_too(double mean, int? life, int leadTime)
    {
        Optimum refused = (Buns with { Demand = DailyDemand.Poisson(mean), ShelfLife = life, LeadTime = leadTime }).Optimize();

        refused.Message.Should().Contain("too large").And.NotContainAny("NaN", "∞", "Infinity");
    }

    [Theory]
    [MemberData(nameof(Unsuited))]
    public void A_shelf_of_the_wrong_kind_is_told_what_it_lacks(string fields, string mentions)
    {
        Optimum refused = ShelfItems.Parse($$"""{"demand": {"type": "poisson", "mean": 3}, "price": 2, {{fields}} }""").Optimize();

        refused.Status.Should().Be(SolutionStatus.Invalid);
        refused.Message.Should().Contain(mentions).And.Contain("recommend");
    }

    [Fact]
    public void Bad_input_is_refused_by_name_and_value()
    {
        (Buns with { Demand = DailyDemand.Gamma(4, 2) }).Optimize().Message.Should().Contain("whole-numbered demand");
        FluentActions.Invoking(() => new OptimizeOptions { DiscountFactor = 1 }).Should().Throw<ArgumentException>().WithMessage("Disc*1*");
        FluentActions.Invoking(() => (Buns with { Price = 0 }).Optimize()).Should().Throw<ArgumentException>().WithMessage("Price is 0*");
        Buns.Optimize()
            .Invoking(it => it.OrderFor(new() { Lots = [new(2.5, 1)] }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*2.5*");
    }

    [Fact]
    public void An_item_that_does_not_pay_or_pays_without_limit_says_so()
    {
        Optimum dear = (Buns with { Price = 1, LostSaleCost = 0.1 }).Optimize();

        dear.ProfitRate.Should().BeApproximately(-0.4, dear.ErrorBound);
        dear.Message.Should().Contain("does not pay");
        (Buns with { OrderDays = false }).Optimize().Message.Should().Contain("No order is possible");
        (Buns with { SalvageValue = 2 }).Optimize().Status.Should().Be(SolutionStatus.NoFiniteOptimum);
    }

    [Fact]
    public void A_heavy_tailed_demand_is_taken_by_its_true_law()
    {
        // With this spread P(0) = (mean / variance)^r, and one unit a day is sold with the chance 1 − P(0).
        const double Mean = 2,
            Variance = 1600;
        var shelf = new Shelf
        {
            Demand = DailyDemand.NegativeBinomial(Mean, Math.Sqrt(Variance)),
            ShelfLife = 1,
            MaxOrder = 1,
            Price = 1,
        };

        shelf.Optimize().ProfitRate.Should().BeApproximately(1 - Math.Pow(Mean / Variance, Mean * Mean / (Variance - Mean)), 1e-12);
    }

    [Fact]
    public void A_stock_far_above_the_cap_orders_nothing_and_one_due_late_still_orders()
    {
        Optimum best = (Buns with { ShelfLife = null }).Optimize();

        best.OrderFor(new() { Lots = [new(1e9, 4)] }).Should().Be(0);
        best.OrderFor(new() { OnOrder = [new(60, dueIn: 12)] }).Should().Be(best.OrderFor(Stock.Empty));
    }

    [Fact]
    public void A_solve_reports_its_progress_and_can_be_cancelled()
    {
        var seen = new Recorder<double>();
        Buns.Optimize(progress: seen);
        seen.Reports.Should().BeInAscendingOrder().And.HaveCountGreaterThan(10).And.EndWith(1);

        using var source = new CancellationTokenSource();
        var cancelling = new Recorder<double>(_ => source.Cancel());
        Large.Invoking(it => it.Optimize(null, cancelling, source.Token)).Should().Throw<OperationCanceledException>();
        cancelling.Reports.Should().ContainSingle();
    }

    [Fact]
    public void The_gap_of_a_rule_is_what_it_earns_less()
    {
        // Ordering 30 earns 1.5 × 20 − 30 = 0, against the best 5.
        RuleGap gap = ShelfItems.TenOrThirty.Optimize().GapOf(OrderRule.UpTo(30));

        gap.Saving.Should().BeApproximately(5, 4 * gap.StandardError);
        gap.Share.Should().BeApproximately(1, gap.StandardError);
    }

    [Fact]
    public void A_small_shelf_is_recommended_its_optimal_rule_with_exact_figures()
    {
        Shelf weekly = Buns with { Demand = DailyDemand.Poisson(ShelfItems.Weekly(3)), ShelfLife = 2, OrderCost = 1, SpoilageCost = 0.2 };
        var stock = new Stock { Lots = [new(2, 1)], OnOrder = [new(3, 0)] };
        Optimum best = weekly.Optimize();

        Recommendation today = weekly.Recommend(stock, period: 4);

        (today.Status, today.IsRuleOptimal, today.OrderQuantity).Should().Be((SolutionStatus.Recommended, true, best.OrderFor(stock, 4)));
        today.LongRun.ProfitRate.Should().BeApproximately(best.ProfitRate, 1e-8);
        Simulation run = weekly.Simulate(OrderRule.Optimal, 700_000);
        today.LongRun.FillRate.Should().BeApproximately(run.FillRate, 0.003);
        today.LongRun.WasteShare.Should().BeApproximately(run.WasteShare, 0.003);
        today.LongRun.MeanCycleLength.Should().BeApproximately(run.MeanCycleLength, 0.01);
        best.GapOf(OrderRule.Recommended).Saving.Should().Be(0);
        Large.Recommend().IsRuleOptimal.Should().BeFalse();
    }

    [Fact]
    public void A_peak_of_profit_beyond_a_tier_is_not_hidden_by_the_cap()
    {
        // Ordering 13 is worse than 12, where the tier starts, but 15 is better than both.
        var tiered = new Shelf
        {
            Demand = DailyDemand.Poisson(4),
            LeadTime = 1,
            Holding = HoldingCost.Constant(0.1),
            Price = 20,
            UnitCost = UnitCost.AllUnits(new PriceTier(0, 2), new PriceTier(12, 1.5)),
        };

        tiered.Optimize().ProfitRate.Should().BeApproximately((tiered with { MaxOrder = 90, MaxStock = 140 }).Optimize().ProfitRate, 1e-8);
    }

    [Theory]
    [InlineData(8, 300)]
    [InlineData(2.5, 0)]
    public void A_stock_that_the_optimum_cannot_take_at_once_is_recommended_a_tuned_rule(double quantity, int dueIn)
    {
        Buns.Recommend().IsRuleOptimal.Should().BeTrue();
        Buns.Recommend(new() { OnOrder = [new(quantity, dueIn)] }).IsRuleOptimal.Should().BeFalse();
    }

    [Fact]
    public void A_profit_of_nothing_is_not_given_as_rounding() =>
        (Buns with { Price = 1 }).Optimize().Message.Should().Contain("is 0.00 a period");
}
