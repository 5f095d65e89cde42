using System.Text.RegularExpressions;
using Inventory.Perishables.IO;
using Inventory.Perishables.Reports;

namespace Inventory.Perishables.Tests.Reports;

public class OrderReportTests
{
    private const string Hostile = "<script>alert(1)</script>&";

    private static readonly Catalogue Shop = Shops.Open(
        $"sku,demand,price,unit_cost,shelf_life,lead_time,pack_size,order_cost,<b>\n{Hostile},,3,1,2,1,6,,\nold,,3,1,2,1,,,\ndear,,1,2,2,1,,,\nbad,,<i>,1,2,1,,,\nsteady,9,3,1,5,1,,4,",
        Shops.Sales((Hostile, _ => 12), ("old", _ => 5), ("dear", _ => 5), ("<u>", _ => 1)),
        "sku,quantity,expires\nold,40,2026-12-21"
    );

    [Fact]
    public void It_opens_with_the_orders_and_what_needs_attention()
    {
        string html = Scratch.Under("de-DE", () => Report.ForOrders(Shop.PlanOrders(), Shop.Backtest(3)).ToHtml());
        string Section(string id) => Regex.Match(html, $"<h3 id=\"{id}\">.*?</table>", RegexOptions.Singleline).Value;

        Regex
            .Matches(html, "<h2[^>]*>(.*?)</h2>")
            .Select(match => match.Groups[1].Value)
            .Should()
            .Equal("Order list", "Needs attention", "Backtest", "Items");
        html.Should().ContainAll("Orders for Monday 2026-12-21", "<b>12</b>", "Tue 22 Dec", "1 day old", "Steady cycles");
        Section("Expiring").Should().ContainAll(">old<", "About 35 of the 40");
        Section("StockOut").Should().Contain("script");
        Section("DoesNotPay").Should().Contain(">dear<");
        Section("NoPlan").Should().Contain(">bad<");
        Regex.Matches(html, "href=\"#(\\w+)\"").Should().OnlyContain(link => html.Contains($"id=\"{link.Groups[1].Value}\""));
    }

    [Fact]
    public void It_fetches_nothing_keeps_text_as_text_and_replaces_no_sheet()
    {
        Report report = Report.ForOrders(Shop.PlanOrders(), Shop.Backtest(1));

        report.ToHtml().Should().NotContainAny("<script", "<i>", "<u>", "'<b>", "http:", "https:", "NaN").And.Contain("&lt;script&gt;");
        report.Invoking(page => page.Save("sales.csv")).Should().Throw<ArgumentException>().WithMessage("*.html*");
    }
}
