using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public class BacktestTests
{
    private const string Header = "sku,price,unit_cost,shelf_life,lead_time,order_days\n";

    [Theory]
    [InlineData("1,1,")]
    [InlineData("9,2,Tue Fri")]
    public void Under_steady_demand_both_rules_earn_the_whole_margin(string terms)
    {
        Backtest test = Shops.Open($"{Header}a,3,1,{terms}\nb,3,1,1,1,", Shops.Sales(("a", _ => 10))).Backtest(days: 20);

        (test.FirstDay, test.LastDay).Should().Be((new DateOnly(2026, 12, 1), new DateOnly(2026, 12, 20)));
        new[] { test.Recommended, test.Plain }
            .Should()
            .OnlyContain(score => Math.Abs(score.Profit - 400) < 1e-6 && score.Wasted == 0 && score.FillRate == 1);
        test.PlainWins.Should().BeFalse();
        test.LeftOut.Should().ContainSingle().Which.Should().Match("b: *no sales*");
    }

    [Fact]
    public void No_order_knows_the_day_that_it_is_for()
    {
        BacktestScore score = Shops
            .Open($"{Header}a,3,1,1,0,", Shops.Sales(("a", day => day == Shops.Days - 1 ? 16 : 10)))
            .Backtest(days: 1)
            .Recommended;

        (score.Demanded, score.SoldFromStock, score.Profit).Should().Be((16, 10, 20));
    }

    [Fact]
    public void It_says_when_the_plain_rule_wins()
    {
        // Sales double for ten days and fall back on the one that is replayed, which the slow average happens to suit.
        Backtest test = Shops.Open($"{Header}a,1.5,1,1,0,", Shops.Sales(("a", day => day is >= 129 and < 139 ? 40 : 20))).Backtest(days: 1);

        test.PlainWins.Should().BeTrue();
        test.Message.Should().Match("*the plain rule wins*1 of 1 item: a.");
    }

    [Fact]
    public void A_backtest_needs_sales_and_a_week_before_it()
    {
        Shops
            .Open("sku,demand,on_hand\na,1,1")
            .Invoking(it => it.Backtest(5))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*needs sales*");
        Shops
            .Open("sku\na", Shops.Sales(("a", _ => 5)))
            .Invoking(it => it.Backtest(134))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("days must be at most 133*134*");
    }
}
