using System.Globalization;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

/// <summary>
/// From a catalogue, sales and stock to today's orders. Demand is steady where it can be, so that orders can be worked out by hand.
/// </summary>
public class OrderTests
{
    private const string Milk = "sku,demand,price,unit_cost,holding_cost,shelf_life,lead_time\nmilk,10,2,1,0.01,3,1";

    [Fact]
    public void The_buyers_rows_earn_the_right_profit()
    {
        string[][] rows = Sheets.Parse(File.ReadAllText(ReferenceFile.PathOf("buyers.csv")))[1..];
        ItemPlan[] plans = [.. new Catalogue(ReferenceFile.PathOf("buyers.csv")).Plan()];
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

        plans
            .Should()
            .HaveSameCount(rows)
            .And.OnlyContain(plan => plan.Method == PlanMethod.Shelf && plan.Status == SolutionStatus.Recommended);
        foreach ((ItemPlan plan, string[] row) in plans.Zip(rows))
        {
            plan.Recommendation!.LongRun.ProfitRate.Should()
                .BeApproximately(Number(row[^1]), 0.005 * Number(row[1]) * Number(row[3]), row[0]);
        }

        plans[0].Solution.Status.Should().Be(SolutionStatus.Infeasible);
        plans[1].Solution.Plan.OrderQuantity.Should().BeApproximately(8652, 1e-6);
    }

    [Theory]
    [InlineData("pack_size,order_every", "10,7", "cycle", "")]
    [InlineData("pack_size,order_every,production_rate", "12,7,100", "cycle", "")]
    [InlineData("on_hand,elasticity", "5,2", "cycle", "With elasticity it stays a cycle, so on_hand went unused.")]
    [InlineData("pack_size,shelf_life", "500,3", "cycle", "No policy meets")]
    [InlineData(
        "freshest_first,shelf_life (hours),lead_time",
        "50%,84,1.2",
        "shelf",
        "rounded down to 3 days. lead_time is rounded up to 2 days."
    )]
    public void A_row_goes_on_the_shelf_only_where_it_belongs_or_does_better(string headers, string cells, string method, string said)
    {
        ItemPlan plan = Shops
            .Open($"sku,demand,price,unit_cost,order_cost,holding_cost,{headers}\na,10,2.5,1.2,5,0.02,{cells}")
            .Plan()
            .Single();

        plan.Method.Should().Be(Enum.Parse<PlanMethod>(method, ignoreCase: true));
        plan.Message.Should().Match($"*{said}*");
    }

    [Fact]
    public void Zero_demand_orders_nothing_and_costs_nothing() =>
        Sheets
            .Plan("sku,demand,order_cost,unit_cost,holding_cost\na,0,5,1,0.1"u8.ToArray())[1]
            .Where((_, column) => column is 1 or 2 or 8 or 14 or 15)
            .Should()
            .Equal("recommended", "0", "0", "shelf", "0");

    [Fact]
    public void A_row_with_nothing_to_gain_gets_a_fill_rate_and_one_with_nothing_to_lose_a_holding_cost()
    {
        ItemPlan[] plans =
        [
            .. Shops.Open("sku,demand,demand_sd (per week),unit_cost,shelf_life,on_hand\na,10,,1,2,0\nb,10,7,1,2,\nc,10,7,2,,").Plan(),
        ];

        plans.Select(plan => plan.Shelf!.MinFillRate).Should().Equal(1, 0.98, 0.98);
        plans[1].Message.Should().Contain("a fill rate of 98% is assumed");
        plans[1].Shelf!.Demand.Should().Be(DailyDemand.Gamma(10, 7 / Math.Sqrt(7)));
        plans[2].Message.Should().Contain("a holding_cost of 0.02 is assumed");
    }

    [Theory]
    [InlineData("Mon Thu", "1001000")]
    [InlineData("\"Monday, Thursday\"", "1001000")]
    [InlineData("Mon-Fri", "1111100")]
    [InlineData("sat to mon", "1000011")]
    [InlineData("Tues/Thurs and Sun.", "0101001")]
    [InlineData("Mon-Wed-Fri", "1010100")]
    [InlineData("daily", "1111111")]
    public void Order_days_are_weekdays_from_today(string cell, string fromMonday)
    {
        ItemPlan plan = Shops.Open($"sku,demand,order_days\na,10,{cell}", today: Shops.Today.AddDays(2)).Plan().Single();

        string.Concat(plan.Shelf!.OrderDays.Select(day => day ? '1' : '0')).Should().Be(fromMonday[2..] + fromMonday[..2]);
    }

    [Theory]
    [InlineData("15,2026-12-22,,", 5, "")]
    [InlineData("15,2026-12-21,,", 10, "About 5 of the 15")]
    [InlineData("15,,2026-12-20,", 5, "")]
    [InlineData("15,,2026-12-19,", 10, "About 5 of the 15")]
    [InlineData("15,2026-12-20,,", 10, "The lot of 15 expired on 2026-12-20")]
    [InlineData("15,,2026-12-18,", 10, "received on 2026-12-18 has expired")]
    [InlineData("4,,,2026-12-22", 6, "running out before an order placed today could arrive is 100%")]
    [InlineData("15,,,2026-12-20", 5, "overdue, and is assumed to arrive today")]
    [InlineData("15,,,2026-12-01", 10, "overdue, and is assumed not to come")]
    [InlineData("15,2026-12-22,,2026-12-01", 5, "")]
    [InlineData("15,2206-12-22,,", 5, "outlasts the shelf_life")]
    [InlineData("-3,,,", 10, "-3 counts as 0")]
    public void Lots_count_by_their_dates(string lot, double order, string alert)
    {
        // Ten sell today and ten tomorrow, when today's order arrives.
        ItemPlan plan = Shops.Open(Milk, stock: $"sku,quantity,expires,received,due\nmilk,{lot}").Plan().Single();

        plan.OrderToday.Should().BeApproximately(order, 0.01);
        plan.Arrives.Should().Be(Shops.Today.AddDays(1));
        string.Join(' ', plan.Alerts).Should().Match(text => alert.Length == 0 ? text.Length == 0 : text.Contains(alert));
    }

    [Theory]
    [InlineData("many,,", "*Row 2, column quantity: 'many' is not a number.")]
    [InlineData("5,soon,", "*Row 2, column expires: 'soon' is not a date.")]
    [InlineData("5,,2206-12-22", "*Row 2, column due: 2206-12-22 is more than 365 days away.")]
    public void A_bad_lot_leaves_its_item_without_an_order(string lot, string message)
    {
        ItemPlan plan = Shops.Open(Milk, stock: $"sku,quantity,expires,due\nmilk,{lot}").Plan().Single();

        (plan.Status, plan.OrderToday, plan.Alerts.Single().Kind).Should().Be((SolutionStatus.Invalid, null, AlertKind.NoPlan));
        plan.Message.Should().Match(message);
    }

    [Fact]
    public void An_item_with_no_life_counts_only_what_sells_before_its_lot_expires() =>
        Shops
            .Open(Milk.Replace(",3,1", ",,1"), stock: "sku,quantity,expires\nmilk,100,2026-12-22")
            .Plan()
            .Single()
            .Stock!.Lots.Should()
            .Equal(new Lot(20, 0));

    [Fact]
    public void Each_item_is_planned_from_its_own_history()
    {
        static Func<int, double> Open(Func<int, double> sold) => day => day % 7 == 6 ? 0 : sold(day);
        string sales = Shops.Sales(
            ("7", Open(_ => 24)),
            ("gone", Open(day => day < 100 ? 9 : 0)),
            ("new", Open(day => day > 136 ? 50 : 0)),
            ("priced", Open(_ => 14))
        );
        OrderList orders = Shops
            .Open(
                "sku,demand,price,unit_cost,shelf_life,lead_time,pack_size,order_cost,elasticity\n"
                    + "007,99,3,1,1,1,6,,\ngone,,3,1,1,1,,,\nnew,8,3,1,1,1,,,\nnone,,3,1,1,1,,,\npriced,,3,1,4,1,,5,2",
                sales,
                today: Shops.Today
            )
            .PlanOrders();

        orders.Plans.Select(item => item.OrderToday).Should().Equal(24, 0, 8, null, null);
        orders.Plans[0].Packs.Should().Be(4);
        orders.Plans[0].Message.Should().ContainAll("taken to be '7'", "in place of demand");
        orders.Plans[1].Alerts.Should().ContainSingle().Which.Kind.Should().Be(AlertKind.StoppedSelling);
        orders.Plans[2].Message.Should().Contain("too little history");
        orders.Plans[3].Message.Should().Match("Row 5, column demand: the item has no sales before 2026-12-21*");
        orders.Plans[4].Item.Problem.Model.Demand.Rate(0, 0, 3).Should().BeApproximately(12, 1e-9);
        orders.Summary.ToString().Should().Be("5 answered: 1 optimal, 1 invalid, 3 recommended");
    }

    [Fact]
    public void Spellings_of_one_sku_are_joined()
    {
        ItemPlan plan = Shops
            .Open(Milk, Shops.Sales(("milk", _ => 4), ("ＭＩＬＫ", _ => 3)), "sku,quantity\nMilk,２\nmilk,1")
            .Plan()
            .Single();

        plan.DemandToday.Should().BeApproximately(7, 1e-9);
        plan.Stock!.Lots.Sum(lot => lot.Quantity).Should().Be(3);
    }

    [Fact]
    public void Sales_from_today_on_are_never_used()
    {
        const string Items = "sku,price,unit_cost,shelf_life,lead_time\na,3,1,2,1";
        string Plan(Func<int, double> later) =>
            Shops
                .Open(Items, Shops.Sales(("a", day => day < 100 ? 20 + (day * day % 11) : later(day))), today: Shops.Today.AddDays(-40))
                .Plan()
                .Single()
                .ToString();

        Plan(day => 500.5 + day).Should().Be(Plan(_ => 0));
    }

    [Fact]
    public void A_kept_plan_can_be_run_further()
    {
        ItemPlan plan = Shops
            .Open("sku,price,unit_cost,shelf_life,lead_time\na,3,1,9,1", Shops.Sales(("a", day => 20 + (day * day % 17))))
            .Plan()
            .Single();
        Simulation promised = plan.Recommendation!.LongRun;

        plan.Shelf!.OrderFor(promised.Rule, plan.Stock!).Should().Be(plan.OrderToday);
        promised.PerPeriod.Holding.Should().Be(0);
        plan.Shelf!.Simulate(promised.Rule)
            .ProfitRate.Should()
            .BeApproximately(promised.ProfitRate, 0.005 * 3 * plan.Item.Forecast!.DailyMean);
    }

    [Fact]
    public void Neither_sales_nor_stock_are_overwritten()
    {
        using var scratch = new Scratch();
        var options = new CatalogueOptions
        {
            Sales = new(scratch.Write("sales.csv", Shops.Sales(("milk", _ => 5)))),
            Stock = new(scratch.Write("stock.csv", "sku,quantity\nmilk,1")),
        };
        var catalogue = new Catalogue(Shops.Stream(Milk), options);

        catalogue.Invoking(it => it.PlanTo(scratch["sales.csv"])).Should().Throw<ArgumentException>().WithMessage("*is the input file*");
        catalogue
            .PlanOrders()
            .Invoking(it => it.Save(scratch["stock.csv"]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*is the input file*");
    }
}
