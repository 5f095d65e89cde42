using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public class SalesFileTests
{
    private const string Long = "date,sku,quantity\n";

    [Theory]
    [InlineData("2026-12-20")]
    [InlineData("2026/12/20 23:59:59")]
    [InlineData("2026-12-20T23:30:00-08:00")]
    [InlineData("20.12.2026 9:05")]
    [InlineData("20.12.26")]
    [InlineData("12/20/26 9:05 PM")]
    [InlineData("20 Dec 2026")]
    [InlineData("20-DEZ-26")]
    [InlineData("\"Sunday, December 20th, 2026\"")]
    [InlineData("2026年12月20日")]
    [InlineData("20261220")]
    [InlineData("46376.75")]
    public void A_date_is_read_as_people_write_it(string date) =>
        Scratch.Under("th-TH", () => Read($"{Long}{date},a,5")).LastDay.Should().Be(new DateOnly(2026, 12, 20));

    [Fact]
    public void Any_date_of_the_file_settles_the_order_of_day_and_month()
    {
        SalesHistory sales = Read($"{Long}01/02/2026,a,5\n01/13/2026,a,5");

        (sales.FirstDay, sales.Warnings.Count).Should().Be((new DateOnly(2026, 1, 2), 0));
    }

    [Fact]
    public void A_doubt_about_day_and_month_is_said()
    {
        SalesHistory guessed = Read($"{Long}03/04/2026,a,5\n03/05/2026,a,5");

        guessed.LastDay.Should().Be(new DateOnly(2026, 3, 5));
        guessed.Warnings.Should().ContainSingle().Which.Should().Match("Day and month cannot be told apart*row 2*taken as 2026-03-04*");
        Refusal($"{Long}03/04/2026,a,5").Should().Match("Day and month cannot be told apart*");
        Refusal($"{Long}13/04/2026,a,5\n04/14/2026,a,5")
            .Should()
            .Match("*'13/04/2026' in row 2 has the day first*row 3 has the month first*");
        Read($"{Long}03/04/2026,a,5", new() { DateOrder = DateOrder.DayFirst }).LastDay.Should().Be(new DateOnly(2026, 4, 3));
    }

    [Fact]
    public void Receipts_add_up_and_days_are_closed_idle_sold_out_or_unknown()
    {
        SalesHistory sales = Read(
            """
            Till export;;;
            Receipt Date;Article No;Qty Sold;Stockout
            19.12.2026 10:00;a;4;
            14.12.2026 09:00;a;2,5;nein
            14.12.2026 09:10;b;30;0
            15.12.2026 09:00;b;20;0
            14.12.2026 17:00;a;3,5;ja
            17.12.2026 09:00;a;1-;
            17.12.2026 09:00;b;20;
            18.12.2026 09:00;a;lots;
            18.12.2026 09:00;b;20;
            19.12.2026 11:00;a;-1;
            Total;;99;
            """
        );

        sales.DaysOf("a", Shops.Today).Should().Equal(SalesDay.SoldOut(6), 0, SalesDay.Closed, 0, SalesDay.Closed, 3, SalesDay.Closed);
        sales.Warnings.Should().ContainSingle().Which.Should().Match("Row 10, column quantity: 'lots' is not a number*unknown.");
    }

    [Fact]
    public void Wide_sales_and_a_workbook_read_as_long_ones()
    {
        SalesDay[] expected = [4, 0, SalesDay.Closed, 7];
        using var book = new XLWorkbook();
        book.AddWorksheet("Items").Cell(1, 1).InsertData(new[] { new object[] { "sku", "price" }, ["007", 2] });
        book.AddWorksheet("Sales")
            .Cell(1, 1)
            .InsertData(
                new[]
                {
                    new object[] { "Date", "007", "b" },
                    [new DateTime(2026, 12, 17), 4, 9],
                    [46374, "-", 9],
                    [new DateTime(2026, 12, 20, 18, 0, 0), 7, 9],
                }
            );
        var saved = new MemoryStream();
        book.SaveAs(saved);

        Read("Date:,2026-12-21\n\ndate,007,b\n2026-12-17,4,9\n2026-12-18,,9\n2026-12-19,0,0\n2026-12-20,7,9")
            .DaysOf("007", Shops.Today)
            .Should()
            .Equal(expected);
        new SalesHistory(new MemoryStream(saved.ToArray())).DaysOf("007", Shops.Today).Should().Equal(expected);
    }

    [Fact]
    public void A_wide_file_may_have_thousands_of_items() =>
        Read(
            $"date,{string.Join(',', Enumerable.Range(0, 12_000).Select(i => $"item number {i}"))}\n2026-12-20{string.Concat(Enumerable.Repeat(",3", 12_000))}"
        )
            .Skus.Should()
            .HaveCount(12_000);

    [Theory]
    [InlineData("2206-12-10")]
    [InlineData("0226-12-10")]
    [InlineData("2027-03-10")]
    public void A_mistyped_date_is_named_and_does_not_move_today(string date)
    {
        SalesHistory sales = Read(Shops.Sales([.. "abcde".Select(sku => ($"{sku}", (Func<int, double>)(_ => 5)))]) + $"{date},a,5");

        (sales.FirstDay, sales.LastDay).Should().Be((Shops.Today.AddDays(-Shops.Days), Shops.Today.AddDays(-1)));
        sales.Warnings.Should().ContainSingle().Which.Should().Match($"The date '{date}' in row 702 is far from the other sales*");
    }

    [Fact]
    public void A_slow_mover_alone_in_its_file_is_not_taken_for_a_closed_shop()
    {
        Catalogue catalogue = Shops.Open("sku,price,unit_cost,shelf_life\na,3,1,20", Shops.Sales(("a", day => day % 5 == 4 ? 1 : 0)));

        catalogue.Read().Single().Forecast!.DailyMean.Should().BeApproximately(0.2, 0.02);
        catalogue.Warnings.Should().ContainMatch("*taken as open*");
    }

    [Fact]
    public void What_looks_wrong_in_the_sales_gets_a_warning()
    {
        string usual = Shops.Sales(("a", day => 20 + (day % 3)));
        IReadOnlyList<string> Warnings(string sales) => Shops.Open("sku,on_hand\na,0", sales).Warnings;

        Warnings(usual).Should().BeEmpty();
        Warnings($"{usual}2026-12-21 08:05,a,2").Should().ContainMatch("*Very little sold on 2026-12-21*");
        Warnings(usual + string.Join('\n', usual.Split('\n')[^8..])).Should().ContainMatch("*7 rows repeat*");
        Warnings(Shops.Sales(("a", day => day % 7 == 6 ? 280 : 0))).Should().ContainMatch("*All sales are on a Sunday*");
        Warnings("date,sku,Sales,Store\n2026-12-20,a,70,North")
            .Should()
            .ContainMatch("*'Sales' is taken as the units sold*")
            .And.ContainMatch("*ignored: 'Store'*");
        Warnings($"{usual}2026-12-20,z,5").Should().ContainMatch("*Unknown items*'z'*");
    }

    [Fact]
    public void A_decimal_mark_can_be_given()
    {
        const string Text = "date;sku;quantity\n20.12.2026;a;45,000";

        Refusal(Text).Should().Match("*'45,000' could be 45000 or 45*");
        Read(Text, new() { DecimalMark = ',' }).DaysOf("a", Shops.Today).Should().Equal(45.0);
    }

    [Theory]
    [InlineData("", "The sales file is empty.")]
    [InlineData("date,sku,amount\n2026-12-20,a,5", "*which lacks quantity.")]
    [InlineData("date,sku,quantity\nyesterday,a,5", "1 of 1 sales cannot be read*'yesterday' is not a date.")]
    [InlineData("date,sku,quantity\n26-12-19,a,5\n26-12-20,a,5", "*far from the other sales*")]
    public void Sales_that_cannot_be_read_say_why(string text, string message) => Refusal(text).Should().Match(message);

    [Fact]
    public void Damaged_sales_and_stock_give_only_plans_or_a_clear_refusal()
    {
        byte[] sales = Encoding.UTF8.GetBytes(Shops.Sales(("a", day => day > 125 ? 5 + (day % 4) : 0)));
        byte[] stock = Encoding.UTF8.GetBytes("sku,quantity,expires,received,due\na,5,2026-12-22,,\na,3,,20.12.2026,\na,6,,,2026-12-22\n");
        int planned = 0;
        foreach (int seed in Enumerable.Range(0, 300))
        {
            try
            {
                var options = new CatalogueOptions
                {
                    Sales = new(new MemoryStream(seed % 2 == 0 ? Mutator.Damage(sales, seed) : sales)),
                    Stock = new(new MemoryStream(seed % 2 == 1 ? Mutator.Damage(stock, seed) : stock)),
                };
                ItemPlan plan = new Catalogue(Shops.Stream("sku,price,unit_cost,shelf_life\na,3,1,3"), options).Plan().Single();
                double.IsFinite(plan.OrderToday ?? 0).Should().BeTrue(seed.ToString(CultureInfo.InvariantCulture));
                planned++;
            }
            catch (InvalidDataException) { }
        }

        planned.Should().BeInRange(100, 299);
    }

    private static SalesHistory Read(string text, SheetOptions? options = null) => new(Shops.Stream(text), options ?? new());

    private static string Refusal(string text) =>
        FluentActions.Invoking(() => Read(text)).Should().Throw<InvalidDataException>().Which.Message;
}
