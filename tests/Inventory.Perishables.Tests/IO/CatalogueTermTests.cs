namespace Inventory.Perishables.Tests.IO;

public class CatalogueTermTests
{
    private const string Header = "sku,demand,order_cost,unit_cost,price,holding_cost";
    private const string Row = "a,100,50,4,6,1";

    [Fact]
    public void The_columns_become_terms_in_days()
    {
        InventoryModel model = Sheets
            .Open(
                $"{Header},decay_rate,Credit Period (weeks),interest_earned (% per year),interest_paid (p.a.),own_capacity,rented_holding_cost (per week),clearance_price\n{Row},2%,2,3.65,7.3%,60,14,0"
            )
            .Read()
            .Single()
            .Problem.Model;

        model.Credit!.Period.Should().Be(14);
        model.Credit.InterestEarned.ShouldBeNear(1e-4, 1e-12);
        model.Credit.InterestPaid.ShouldBeNear(2e-4, 1e-12);
        model
            .RentedStore.Should()
            .Be(
                new RentedStore
                {
                    OwnCapacity = 60,
                    Holding = HoldingCost.Constant(2),
                    Deterioration = Deterioration.Constant(0.02),
                }
            );
        model.Clearance.Should().Be(new Clearance { Price = 0 });
    }

    [Fact]
    public void The_plans_give_the_leftover_and_the_rented_quantity()
    {
        string[][] plans = Sheets.Plan(
            System.Text.Encoding.UTF8.GetBytes(
                $"{Header},pack_size,order_every,shelf_life,clearance_price,own_capacity,rented_holding_cost\n{Row},12,1,1,0,60,2"
            )
        );

        string Cell(string name) => plans[1][Array.IndexOf(plans[0], name)];
        Cell("method").Should().Be("cycle");
        double.Parse(Cell("leftover"), System.Globalization.CultureInfo.InvariantCulture).ShouldBeNear(8, 1e-9);
        Cell("rented_quantity").Should().Be("48");
    }

    [Theory]
    [InlineData("discount_rate", "10%", "*column discount_rate: the column needs a period*")]
    [InlineData("discount_rate (per year)", "10", "*column discount_rate: '10' could be a percentage*")]
    [InlineData(
        "discount_rate (% per year),credit_days,interest_paid (% per year)",
        "10,30,12",
        "*column discount_rate: give this, or interest_earned and interest_paid*"
    )]
    [InlineData("own_capacity,rented_holding_cost,production_rate", "60,2,500", "*column own_capacity: give this or production_rate*")]
    [InlineData("own_capacity", "60", "*own_capacity is ignored without rented_holding_cost.")]
    [InlineData("credit_days", "30", "*credit_days changes nothing without*")]
    [InlineData("clearance_price", "5", "*stock pays for itself at the clearance_price*without clearance_price.")]
    [InlineData("demand_sd,clearance_price,credit_days", "10,1,30", "*Day by day, credit_days and clearance_price are not counted.*")]
    public void A_row_says_what_is_wrong_with_its_terms(string columns, string cells, string message) =>
        Sheets.Open($"{Header},{columns}\n{Row},{cells}").Plan().Single().Message.Should().Match(message);
}
