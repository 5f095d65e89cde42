using Inventory.Perishables.Reports;

namespace Inventory.Perishables.Tests.Reports;

public class TermReportTests
{
    private static readonly InventoryModel Model = new()
    {
        Demand = Demand.Constant(100),
        Deterioration = Deterioration.Constant(0.3),
        Holding = HoldingCost.Constant(0.2),
        OrderCost = 150,
        UnitCost = UnitCost.Flat(4),
        DiscountRate = 0.01,
        Carbon = new Carbon
        {
            Price = 0.1,
            PerOrder = 400,
            PerUnitHeld = 0.1,
        },
        RentedStore = new RentedStore
        {
            OwnCapacity = 90,
            Holding = HoldingCost.Constant(0.3),
            Deterioration = Deterioration.Constant(0.2),
        },
        Clearance = new Clearance { Price = 1 },
        Preservation = new Preservation { Effect = 0.08 },
    };

    private static readonly Solution Best = Model.MaximizeProfit(new Limits { Price = 8, Leftover = 15 });

    [Fact]
    public void The_item_report_knows_every_term() =>
        Report
            .For(Best, "Item", "day")
            .ToHtml()
            .Should()
            .ContainAll(
                "in the rented store, which is empty after",
                "Clear the 15 units",
                "on preservation",
                "Present value per cycle",
                "In the rented store",
                "Cleared: 15",
                "What lower emissions cost",
                "carbon price",
                "own capacity",
                "Leftover fixed at 15"
            )
            .And.NotContain("NaN");

    [Fact]
    public void The_ledger_table_divides_by_the_annuity() =>
        Table
            .Ledger(Best.Plan)
            .ToCsv()
            .Split('\n')
            .Single(line => line.StartsWith("Profit", StringComparison.Ordinal))
            .Should()
            .Contain(Best.Plan.ProfitRate.ToString("0.000", System.Globalization.CultureInfo.InvariantCulture)[..^1]);

    [Fact]
    public void Emissions_only_fall_as_their_price_rises()
    {
        SensitivityTable sweep = Sensitivity.Of(Best.Problem).Sweep(Parameter.CarbonPrice, 0, 0.1, 1);

        sweep.Rows.Select(row => row.Solution.Plan.EmissionRate).Should().BeInDescendingOrder().And.OnlyHaveUniqueItems();
        Chart.Emissions(sweep).ToSvg().Should().ContainAll("Emissions per unit time", "before carbon");
    }

    [Fact]
    public void Comparisons_and_curves_keep_the_further_decisions()
    {
        Best.CompareWith(Best.Plan.Policy).Saving.Should().BeApproximately(0, 1e-9);
        Best.CompareWith(Best.Plan.Policy with { Leftover = 0 }).BrokenLimits.Single().Kind.Should().Be(LimitKind.Leftover);
        ObjectiveCurve curve = Best.CurveOver(Decision.PreservationSpend);
        curve.Values.Max()!.Value.ShouldBeNear(Best.ObjectiveValue, 1e-12);
        Best.CheckCurvature().ConfirmsOptimum.Should().BeTrue();
    }

    [Fact]
    public void A_parameter_that_the_model_lacks_is_refused() =>
        Sensitivity
            .Of(Best.Problem)
            .Invoking(analysis => analysis.Sweep(Parameter.CreditPeriod, 1))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*no credit period*");
}
