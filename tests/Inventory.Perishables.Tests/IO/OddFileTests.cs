using System.Globalization;
using Inventory.Perishables.IO;
using Inventory.Perishables.Reports;

namespace Inventory.Perishables.Tests.IO;

public class OddFileTests
{
    private const string Item = "sku,price,unit_cost,shelf_life,lead_time\na,3,1,2,1";

    [Fact]
    public void Std_means_hours_only_in_brackets()
    {
        CatalogueItem Read(string header) => Sheets.Open($"sku,demand,order_cost,{header}\na,10,5,48").Read().Single();

        Read("Lead Time (Std)").LeadTime.Should().Be(2);
        Read("Std Lead Time").LeadTime.Should().BeNull();
        Sheets.Open("sku,demand,order_cost,Std Lead Time\na,10,5,3").Warnings.Should().ContainMatch("*Std Lead Time*");
    }

    [Theory]
    [InlineData("Total,10,7", 2)]
    [InlineData("Total,10,5", 1)]
    [InlineData("Grand total,10,7", 1)]
    public void An_item_called_Total_may_sell_as_much_as_the_one_above(string row, int items) =>
        Sheets.Open($"sku,demand,order_cost\nMilk,10,5\n{row}").Read().Should().HaveCount(items);

    [Fact]
    public void A_bad_sale_of_the_brand_Total_is_named() =>
        new SalesHistory(Shops.Stream("date,sku,quantity,brand\n2026-12-01,a,5,x\n2026-12-02,a,5,x\n2026-12-03,a,1O,Total\nTotal,,10,"))
            .Warnings.Should()
            .ContainMatch("Row 4*1O*unknown*")
            .And.NotContainMatch("Row 5*");

    [Fact]
    public void Stock_that_is_thrown_away_is_named() =>
        Sheets
            .Open("sku,demand,price,unit_cost,order_cost,holding_cost,shelf_life,pack_size,clearance_price\nsalad,10,4,1,10,0.01,3,48,0")
            .Plan()
            .Single()
            .Message.Should()
            .Contain("37.5% is left over and thrown away", "three days sell 30 of 48");

    [Theory]
    [InlineData("supplier,delivery_cost", "Dale,30", AlertKind.Doubt, "delivery_cost of 30 was not counted")]
    [InlineData("pack_size,max_order", "24,12", AlertKind.NoPlan, "No order is possible")]
    [InlineData("demand_sd,max_order", "1e20,", AlertKind.NoPlan, "column demand_sd: 1×10²⁰ is too large")]
    public void A_shelf_row_needs_attention(string headers, string cells, AlertKind kind, string words) =>
        Sheets
            .Open($"sku,demand,price,unit_cost,shelf_life,on_hand,{headers}\nkefir,8,2.2,1.5,10,15,{cells}")
            .Plan()
            .Single()
            .Alerts.Should()
            .Contain(alert => alert.Kind == kind && alert.Message.Contains(words));

    [Theory]
    [InlineData("", "Raise backlog_cost, or")]
    [InlineData("0.5", "Raise backlog_cost or lost_sale_cost")]
    public void A_lost_sale_cost_is_advised_only_where_a_sale_can_be_lost(string impatience, string advice) =>
        Sheets
            .Open($"sku,demand,unit_cost,order_cost,holding_cost,backlog_cost,impatience\na,5,1,10,0.01,0,{impatience}")
            .Plan()
            .Single()
            .Message.Should()
            .Contain(advice);

    [Fact]
    public void Many_expired_lots_hide_no_other_alert()
    {
        string expired = string.Concat(Enumerable.Range(1, 40).Select(quantity => $"a,{quantity},2026-12-01,\n"));

        Shops
            .Open(Item, Shops.Sales(("a", _ => 5)), $"sku,quantity,expires,due\n{expired}a,9,,2026-12-10")
            .Plan()
            .Single()
            .Alerts.Should()
            .Contain(alert => alert.Message.Contains("assumed not to come"));
    }

    [Fact]
    public void A_backtest_does_not_reach_back_to_sales_that_are_too_old_to_use()
    {
        IEnumerable<int> daysAgo = Enumerable.Range(1500, 40).Concat(Enumerable.Range(1, 20));
        string sales = string.Concat(
            daysAgo.Select(ago => string.Create(CultureInfo.InvariantCulture, $"{Shops.Today.AddDays(-ago):yyyy-MM-dd},5\n"))
        );

        Shops
            .Open(Item, $"date,a\n{sales}")
            .Invoking(shop => shop.Backtest(30))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*at most 13*");
    }

    [Fact]
    public void A_report_does_not_replace_a_sheet_through_a_link()
    {
        using var scratch = new Scratch();
        File.CreateSymbolicLink(scratch["orders.html"], scratch.Write("sales.csv", "kept"));
        Report report = Report.ForOrders(Shops.Open(Item, Shops.Sales(("a", _ => 5))).PlanOrders());

        report.Invoking(page => page.Save(scratch["orders.html"])).Should().Throw<ArgumentException>().WithMessage("*sales.csv*");
        File.ReadAllText(scratch["sales.csv"]).Should().Be("kept");
    }
}
