using System.Text;
using Inventory.Perishables.IO;
using Inventory.Perishables.Reports;

namespace Inventory.Perishables.Tests.IO;

/// <summary>Milk and butter cost 27/B + 3B and 12/T + T/3 a day beside their goods, with the delivery: least at B = 3 and T = 6.</summary>
public class SupplierTests
{
    private const string Header = "sku,supplier,delivery_cost,demand,order_cost,holding_cost,unit_cost";
    private const string Milk = "milk,Dale,24,6,3,1,1";
    private const string Butter = "butter,Dale,24,2,12,0.33333333333333333,1";

    [Theory]
    [InlineData(Butter)]
    [InlineData("butter, DALE ,,2,12,0.33333333333333333,1")]
    public void The_cycle_rows_of_a_supplier_are_planned_together_on_whole_days(string butter)
    {
        OrderList orders = Sheets.Open($"{Header}\n{Milk}\nsalt,Other,,2,4,1,1\n{butter}").PlanOrders();

        orders
            .Plans.Select(row => (row.Item.Sku, row.Status, Math.Round(row.Cycle!.CycleLength, 4), row.Multiple))
            .Should()
            .Equal(
                ("milk", SolutionStatus.Optimal, 3, 1),
                ("salt", SolutionStatus.Optimal, 2, null),
                ("butter", SolutionStatus.Optimal, 6, 2)
            );
        orders
            .Suppliers.Select(supplier => (supplier.Name, Math.Round(supplier.CycleCostRate, 9)))
            .Should()
            .Equal(("Dale", 18 + 4 + 8), ("Other", 4 + 2));
        orders
            .Plans[0]
            .Message.Should()
            .StartWith("This is the best plan for the 2 items from Dale, with a delivery every 3 days.")
            .And.Contain("delivery_cost of 24");
    }

    [Fact]
    public void The_plans_give_the_supplier_and_the_days_between_its_deliveries()
    {
        string[][] plans = Sheets.Plan(Encoding.UTF8.GetBytes($"{Header}\n{Butter}\n{Milk}"));

        plans
            .Select(row => (row[3], row[^2], row[^1]))
            .Should()
            .Equal(("cycle_length", "supplier", "delivery_every"), ("6", "Dale", "3"), ("3", "Dale", "3"));
    }

    [Fact]
    public void A_supplier_column_alone_changes_no_plan()
    {
        string[] lines = ReferenceFile.Lines("catalogue.csv");
        string withSuppliers = string.Join('\n', lines.Select((line, i) => $"{line},{(i == 0 ? "Vendor" : $"firm {i % 3}")}"));

        string[][] plans = Sheets.Plan(Encoding.UTF8.GetBytes(withSuppliers));

        plans
            .Select(row => row[..^2])
            .Should()
            .BeEquivalentTo(Sheets.Plan(Encoding.UTF8.GetBytes(string.Join('\n', lines))).Select(row => row[..^2]), options =>
                options.WithStrictOrdering()
            );
        Sheets
            .Open(withSuppliers)
            .PlanOrders()
            .Suppliers.Select(supplier => (supplier.Name, supplier.Plans.Count))
            .Should()
            .Equal(("firm 1", 4), ("firm 2", 4), ("firm 0", 4));
    }

    [Fact]
    public void Priced_rows_rows_with_no_price_and_rows_with_no_order_cost_or_the_same_sku_can_share_a_delivery()
    {
        ItemPlan[] rows = [.. Sheets.Open("sku,supplier,delivery_cost,demand,holding_cost,price\na,Dale,8,1,1,5\na,Dale,8,3,1,").Plan()];

        rows.Select(row => (row.Status, row.Cycle!.OrderQuantity)).Should().Equal((SolutionStatus.Optimal, 2), (SolutionStatus.Optimal, 6));
    }

    [Theory]
    [InlineData("kefir,Dale,24,8,1,0.01,1,2,3,,", SolutionStatus.Recommended, "The delivery_cost of 24 was not counted")]
    [InlineData("yogurt,Dale,,7,1,0.01,1,2,,5,11", SolutionStatus.Recommended, "The delivery_cost of 24 was not counted")]
    [InlineData("bread,Dale,24,8,1,0.01,1,2,,0.5,", SolutionStatus.Infeasible, "shelf_life and the whole days of a supplier")]
    [InlineData("bad,Dale,lots,8,1,0.01,1,2,,,", SolutionStatus.Invalid, "Row 4, column delivery_cost: 'lots'")]
    [InlineData("flour,,9,8,1,0.01,1,2,,,", SolutionStatus.Optimal, "delivery_cost is ignored without supplier.")]
    public void A_row_that_cannot_join_says_why_and_spoils_no_other(string row, SolutionStatus status, string message)
    {
        ItemPlan[] rows = [.. Sheets.Open($"{Header},price,demand_sd,shelf_life,pack_size\n{Milk},,,,\n{Butter},,,,\n{row}").Plan()];

        rows.Select(each => each.Multiple).Should().Equal(1, 2, null);
        rows[2].Status.Should().Be(status);
        rows[2].Message.Should().Contain(message);
    }

    [Fact]
    public void Rows_that_disagree_on_the_delivery_cost_are_told_which_is_used()
    {
        ItemPlan[] rows = [.. Sheets.Open($"{Header}\n{Milk.Replace("24", "2", StringComparison.Ordinal)}\n{Butter}").Plan()];

        rows.Select(row => row.Cycle!.CycleLength).Should().Equal(3, 6);
        rows.Should()
            .AllSatisfy(row =>
                row.Alerts.Single()
                    .Message.Should()
                    .Be("The supplier's delivery_cost is 2 in row 2 but 24 in row 3, so the highest is used.")
            );
    }

    [Fact]
    public void Rows_that_pay_only_until_their_deliveries_are_counted_say_so()
    {
        ItemPlan row = Sheets.Open("sku,supplier,delivery_cost,demand,holding_cost,price\na,Dale,8,1,1,3").Plan().Single();

        row.Cycle!.ProfitRate.Should().Be(1);
        row.Alerts.Single().Message.Should().Be("After their deliveries, these items lose 1.00 a day.");
    }

    [Theory]
    [InlineData("delivery_cost (per unit)")]
    [InlineData("Delivery cost (€/kg)")]
    public void A_delivery_cost_for_each_unit_is_refused(string header) =>
        Sheets
            .Open($"sku,supplier,{header},demand,order_cost\na,Dale,8,1,1")
            .Read()
            .Single()
            .Error.Should()
            .Contain("cost of a whole delivery");

    [Fact]
    public void The_report_lists_each_supplier_with_its_totals()
    {
        OrderList orders = Sheets.Open($"{Header},on_hand,order_days\n{Milk},,\n{Butter},,\neggs,<Hen>,,10,0,0.1,2,0,Mon-Sun").PlanOrders();

        string page = Report.ForOrders(orders).ToHtml();

        orders.Suppliers[1].CostToday.Should().Be(20);
        page.Should()
            .Contain("<h3 id=\"supplier0\">Dale</h3>")
            .And.Contain("<h3 id=\"supplier1\">&lt;Hen&gt;</h3>")
            .And.Contain("every 2nd");
        page.Should().Contain("<td>Total</td><td class=\"n\">1</td><td class=\"n\">20.00</td><td class=\"n\">30.00</td>");
    }
}
