namespace Inventory.Perishables.Tests.Fitting;

public class DemandFitTests
{
    [Theory]
    [InlineData(DemandCurve.Linear, 500, 80)]
    [InlineData(DemandCurve.Isoelastic, 900, 2.3)]
    [InlineData(DemandCurve.Exponential, 900, 0.6)]
    public void Known_parameters_are_recovered_from_simulated_sales(DemandCurve curve, double scale, double response)
    {
        var noise = new MathNet.Numerics.Distributions.Normal(0, 0.05, new Random(2));
        double Truth(double price) =>
            curve switch
            {
                DemandCurve.Linear => scale - (response * price),
                DemandCurve.Isoelastic => scale * Math.Pow(price, -response),
                _ => scale * Math.Exp(-response * price),
            };

        DemandFit fit = Fit.Demand(
            Enumerable
                .Range(0, 101)
                .Select(i => 3 + (i / 50.0))
                .Select(price => new SalesRecord(price, Truth(price) * Math.Exp(noise.Sample()))),
            curve
        );

        fit.Response.Value.Should().BeApproximately(response, 3 * fit.Response.StandardError!.Value);
        fit.Scale.Value.Should().BeApproximately(scale, 3 * fit.Scale.StandardError!.Value);
        fit.Demand.Rate(0, 0, 4).ShouldBeNear(Truth(4), 0.02);
        fit.PriceRange.Should().Be(Bounds.Between(3, 5));
        fit.Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData(DemandCurve.Isoelastic)]
    [InlineData(DemandCurve.Exponential)]
    public void A_fit_on_logarithms_keeps_its_coefficients_and_plans_with_the_mean(DemandCurve curve)
    {
        // Sales are half or double the curve, so their median is on it and their mean is 1.25 times it.
        double Curve(double price) => curve == DemandCurve.Isoelastic ? 900 * Math.Pow(price, -2) : 900 * Math.Exp(-2 * price);
        DemandFit fit = Fit.Demand(
            from price in new[] { 1.0, 2, 3 }
            from noise in new[] { 0.5, 2 }
            select new SalesRecord(price, noise * Curve(price)),
            curve
        );

        fit.Scale.Value.ShouldBeNear(900, 1e-12);
        fit.MeanOverMedian.ShouldBeNear(1.25, 1e-12);
        fit.Demand.Rate(0, 0, 2.5).ShouldBeNear(1.25 * Curve(2.5), 1e-12);
    }

    [Fact]
    public void A_small_fit_matches_the_arithmetic()
    {
        // Sxx = 5, Sxy = −9, Syy = 18, so the residual variance is 0.9.
        DemandFit fit = Fit.Demand([new(1, 10), new(2, 7), new(3, 7), new(4, 4)], DemandCurve.Linear);

        new[] { fit.Scale.Value, fit.Response.Value, fit.RSquared, fit.Response.StandardError!.Value, fit.Scale.StandardError!.Value }
            .Should()
            .Equal([11.5, 1.8, 0.9, Math.Sqrt(0.18), Math.Sqrt(1.35)], (actual, expected) => Math.Abs(actual - expected) < 1e-12);
    }

    [Theory]
    [InlineData(-0.5, 0, FitWarningKind.Inelastic)]
    [InlineData(0.7, 0, FitWarningKind.RisesWithPrice)]
    [InlineData(-1.2, 1, FitWarningKind.WeakFit)]
    public void A_fit_that_cannot_be_priced_from_warns(double power, double swing, FitWarningKind expected)
    {
        DemandFit fit = Fit.Demand(
            Enumerable.Range(20, 20).Select(price => new SalesRecord(price, Math.Pow(price, power) * Math.Exp(price % 2 * swing))),
            DemandCurve.Isoelastic
        );

        fit.Warnings.Select(warning => warning.Kind).Should().Contain(expected);
        fit.Demand.Rate(0, 0, 30).ShouldBeNear(fit.MeanOverMedian * fit.Scale.Value * Math.Pow(30, -fit.Response.Value), 1e-12);
    }

    [Fact]
    public void Data_that_cannot_be_fitted_say_why()
    {
        FluentActions
            .Invoking(() => Fit.Demand([new(1, 5), new(2, 4)], DemandCurve.Linear))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*at least 3*");
        FluentActions
            .Invoking(() => Fit.Demand([new(2, 5), new(2, 4), new(2, 6)], DemandCurve.Linear))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*two different prices*2*");
        FluentActions
            .Invoking(() => Fit.Demand([new(1, 5), new(2, 0), new(3, 1)], DemandCurve.Exponential))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("records[1] has sales of 0*");
    }
}
