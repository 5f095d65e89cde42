using System.Xml.Linq;
using Inventory.Perishables.Reports;

namespace Inventory.Perishables.Tests.Reports;

public class OrderMapTests
{
    private static readonly Shelf Buns = new()
    {
        Demand = DailyDemand.Poisson(1),
        ShelfLife = 3,
        Price = 2,
        UnitCost = UnitCost.Flat(1),
    };

    [Fact]
    public void Each_cell_shows_the_order_for_its_old_and_fresh_stock()
    {
        // With nothing ordered for an empty shelf, each axis runs from 0 to 4.
        IOrderRule telltale = OrderRule.From(today => today.Lots.Sum(lot => lot.Quantity * (lot.Age == 2 ? 100 : 10)));

        string[] texts = Texts(Chart.Orders(Buns, telltale));

        texts.Should().Contain(["Old stock, of age 2", "Fresh stock, delivered today", "40", "130", "310", "440"]).And.NotContain("50");
    }

    [Fact]
    public void The_rules_of_the_library_are_drawn_and_a_life_of_one_is_refused()
    {
        string best = $"{Buns.Optimize().OrderFor(Stock.Empty)}";

        Texts(Chart.Orders(Buns, OrderRule.Optimal, oldAge: 1)).Should().Contain(["Old stock, of age 1", best]);
        FluentActions
            .Invoking(() => Chart.Orders(Buns with { ShelfLife = 1 }, OrderRule.Optimal))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("ShelfLife*");
    }

    private static string[] Texts(Chart chart) =>
        [.. XElement.Parse(chart.ToSvg()).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
}
