using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Inventory.Perishables.IO;
using Inventory.Perishables.Reports;

namespace Inventory.Perishables.Tests.Reports;

/// <summary>Reports and a catalogue's messages are for a reader who sees no code.</summary>
public class LanguageTests
{
    private const string Jargon = @"\b[a-z]+[A-Z][a-z]|unit time|\dE[+-]\d";

    /// <summary>The textbook's EOQ is √(2·6·40 / 0.01) = 219.09, which lasts 5.477.</summary>
    private static readonly InventoryModel Eoq = Items.Durable;

    private static readonly Catalogue Rows = Shops.Open(
        """
        sku,demand,price,unit_cost,order_cost,holding_cost,shelf_life,pack_size,lead_time,min_order,backlog_cost,impatience,supplier,delivery_cost,on_hand
        packed,40,2,0.8,6,0.01,,12,1,,,,,,
        clash,40,2,0.8,6,0.01,1,,,900,,1,,,
        daily,40,2,0.8,6,0.01,3,12,1,,,,,,5
        shared,40,2,0.8,6,0.01,9,,2,,,,Farm,10,
        dear,40,2,0.8,6,0.01,,,,,0.1,5,Ship,1e9,
        """
    );

    [Theory]
    [InlineData(2.41703, "2.42", "2.42")]
    [InlineData(0.5, "0.5", "0.50")]
    [InlineData(0.0015912, "0.00159", "0.00159")]
    [InlineData(0.000012344, "0.0000123", "0.0000123")]
    [InlineData(231.68, "231.7", "231.68")]
    [InlineData(-1104.26, "-1,104", "-1,104.26")]
    [InlineData(0.99996, "1", "1.00")]
    [InlineData(1234567890.4, "1,234,567,890", "1,234,567,890")]
    [InlineData(-0.0, "0", "0.00")]
    [InlineData(1.234e-12, "1.23×10⁻¹²", "1.23×10⁻¹²")]
    [InlineData(2e20, "2×10²⁰", "2×10²⁰")]
    public void A_figure_has_the_digits_of_its_kind(double value, string amount, string money) =>
        Scratch.Under("de-DE", () => (Figures.Amount(value), Figures.Money(value))).Should().Be((amount, money));

    [Fact]
    public void A_verdict_is_retold_in_plain_words_but_a_scenario_keeps_its_names()
    {
        Solution clash = Eoq.MinimizeCost(new Limits { ShelfLife = 1, PackSize = 500 });

        TextOf(Report.For(clash, "Item", "day")).Should().Contain("shelf life 1 and pack size 500").And.NotMatchRegex(Jargon);
        new ScenarioFile(Shops.Stream(new Scenario(clash.Problem).ToJson()), ScenarioFormat.Json)
            .Answer()
            .Single()
            .Message.Should()
            .Contain("shelfLife 1 and packSize 500");
        new PlainWording("week")
            .Retell("It's 'myItem' that breaks minFillRate, by 2 per unit time.")
            .Should()
            .Be("It's 'myItem' that breaks minimum fill rate, by 2 per week.");
    }

    [Fact]
    public void An_item_report_rounds_by_kind_and_names_the_unit()
    {
        string text = TextOf(Report.For(Eoq.MinimizeCost(), "Item", "day"));

        text.Should().ContainAll("Order 219.1 units every 5.48 days.", "This costs 34.19 per day.").And.NotMatchRegex(Jargon);
        TextOf(Report.For(Eoq.MinimizeCost(new Limits { ShelfLife = 2 }), "Item", "week")).Should().Contain("Shelf life of 2 weeks");
    }

    [Fact]
    public void An_item_report_has_the_reorder_point_which_is_the_demand_of_the_lead_time()
    {
        Solution best = Eoq.MinimizeCost();

        TextOf(Report.For(best, "Item", "day", leadTime: 1.5)).Should().Contain("lead time of 1.5 days, the reorder point is 60 units");
        TextOf(Report.For(best, "Item", "day")).Should().Contain("Lead time (days) Reorder point 1 40 2 80 3 120");
        TextOf(Report.ForItem(Rows.Plan().First())).Should().Contain("lead time of 1 day, the reorder point is 40 units");
    }

    [Fact]
    public void A_catalogue_speaks_in_its_columns_and_in_days()
    {
        OrderList orders = Rows.PlanOrders();
        string[] texts =
        [
            TextOf(Report.ForOrders(orders)),
            .. orders.Plans.SelectMany(row =>
                new[] { $"{row}", TextOf(Report.ForItem(row)), TextOf(Report.For(row.Solution, "Row", "day")) }
            ),
        ];

        texts.Should().AllSatisfy(text => text.Should().NotMatchRegex(Jargon));
        $"{orders.Plans[0]}".Should().StartWith("packed: Order 216 every 5.4 days and sell at 2.00. Profit 45.81 and cost 34.19 per day;");
        TextOf(Report.ForItem(orders.Plans[1])).Should().Contain("min_order and shelf_life");
        TextOf(Report.ForItem(orders.Plans[2])).Should().ContainAll("daily, Monday 2026-12-21", "Stock by age");
        TextOf(Report.ForItem(orders.Plans[3])).Should().Contain("from Farm").And.NotContainAny("genetic", "Sensitivity");
    }

    [Theory]
    [InlineData(0, 3e9, "0", "1B", "3B")]
    [InlineData(-2e6, 2e6, "-2M", "0", "1M")]
    [InlineData(5e9, 5e9 + 40, "5,000,000,000", "5,000,000,020", "5,000,000,040")]
    [InlineData(0, 4e-5, "0", "0.00001", "0.00004")]
    public void An_axis_has_no_exponent(double low, double high, params string[] ticks) =>
        XElement
            .Parse(Chart.Lines("t", "x", "y", new ChartLine("l", [0, 1], [low, high])).ToSvg())
            .Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value)
            .Should()
            .Contain(ticks)
            .And.NotContainMatch("*E*");

    [Fact]
    public void A_curve_runs_on_where_the_cycle_is_shorter_than_the_stock_lasted()
    {
        Solution best = (Eoq with { Shortage = new Shortage { BacklogCost = 0.3 } }).MinimizeCost();
        double WithNoShortage(double cycle) => 32 + (6 / cycle) + (0.2 * cycle);

        ObjectiveCurve cycles = best.CurveOver(Decision.CycleLength),
            stockouts = best.CurveOver(Decision.StockoutTime);

        cycles.Values.Concat(stockouts.Values).Should().NotContainNulls();
        cycles.Values[0]!.Value.ShouldBeNear(WithNoShortage(cycles.Points[0]), 1e-12);
        stockouts.Values[^1]!.Value.ShouldBeNear(WithNoShortage(stockouts.Points[^1]), 1e-12);
    }

    private static string TextOf(Report report) =>
        WebUtility.HtmlDecode(Regex.Replace(report.ToHtml(), @"(?:<style>.*?</style>|<[^>]*>|\s)+", " ", RegexOptions.Singleline));
}
