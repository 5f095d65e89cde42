namespace Inventory.Perishables.Tests.Fitting;

/// <summary>The data are simulated from known curves with fixed seeds, or small enough for a closed form.</summary>
public class DecayFitTests
{
    [Theory]
    [InlineData(DecayCurve.Constant, 0.2, 1, 0)]
    [InlineData(DecayCurve.Weibull, 0.2, 2.5, 0)]
    [InlineData(DecayCurve.Weibull, 1e-4, 0.6, 0)]
    [InlineData(DecayCurve.FreshThenConstant, 0.2, 1, 3)]
    [InlineData(DecayCurve.FreshThenWeibull, 0.2, 2.2, 6)]
    public void Known_parameters_are_recovered(DecayCurve curve, double rate, double shape, double freshFor)
    {
        var random = new Random(3);
        double Life() => freshFor + (Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / shape) / rate);
        Lifetime[] lifetimes = [.. Enumerable.Range(0, 2000).Select(_ => Watch(Life(), freshFor + (3 * random.NextDouble() / rate)))];
        Inspection[] inspections =
        [
            .. Enumerable
                .Range(1, 16)
                .Select(i => i * (freshFor + (1.6 / rate)) / 16)
                .Select(age => new Inspection(age, 3000, Enumerable.Range(0, 3000).Count(_ => Life() <= age))),
        ];

        foreach (DecayFits fits in new[] { Fit.Decay(lifetimes), Fit.Decay(inspections) })
        {
            DecayFit fit = fits[curve];
            foreach ((Estimate estimate, double truth) in new[] { (fit.Rate, rate), (fit.Shape, shape), (fit.FreshFor, freshFor) })
            {
                estimate.Value.Should().BeApproximately(truth, 3.5 * estimate.StandardError!.Value, fits.ToString());
                estimate.StandardError.Should().BeLessThanOrEqualTo(0.06 * truth);
            }

            fit.Aic.Should().BeLessThan(fits.Best.Aic + 4);
            fit.Deterioration.Integral(freshFor + (1 / rate))!.Value.Should().BeApproximately(1, 0.1);
            (curve == DecayCurve.Constant || fits[DecayCurve.Constant].Warnings.Any(warning => warning.Kind == FitWarningKind.WeakFit))
                .Should()
                .BeTrue();
        }
    }

    [Fact]
    public void A_constant_rate_is_failures_over_exposure()
    {
        DecayFit fit = Fit.Decay([Lifetime.SpoiledAt(2, units: 3), Lifetime.SpoiledAt(4), Lifetime.StillGoodAt(5, units: 6)])[
            DecayCurve.Constant
        ];

        fit.Rate.Value.ShouldBeNear(0.1, 1e-12);
        fit.Rate.StandardError!.Value.ShouldBeNear(0.1 / Math.Sqrt(4), 1e-5);
        fit.CharacteristicLife.Value.ShouldBeNear(10, 1e-12);
        fit.CharacteristicLife.StandardError!.Value.ShouldBeNear(10 / Math.Sqrt(4), 1e-5);
        fit.Aic.ShouldBeNear(2 - (2 * ((4 * Math.Log(0.1)) - 4)), 1e-12);
        fit.Warnings.Select(warning => warning.Kind).Should().Contain(FitWarningKind.LittleData);
    }

    [Fact]
    public void Two_inspections_fix_a_weibull_curve_exactly()
    {
        DecayFits fits = Fit.Decay([new Inspection(1, 100, 10), new Inspection(2, 100, 40)]);

        fits[DecayCurve.Weibull].Shape.Value.ShouldBeNear(Math.Log2(Math.Log(0.6) / Math.Log(0.9)), 1e-6);
        fits.Invoking(each => each[DecayCurve.FreshThenWeibull])
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*3 parameters*2 different ages*");
        fits.Warnings.Select(warning => warning.Kind).Should().Contain(FitWarningKind.CurveLeftOut);
    }

    [Fact]
    public void Standard_errors_match_the_scatter_of_repeated_fits()
    {
        var random = new Random(5);
        Estimate[] shapes =
        [
            .. Enumerable
                .Range(0, 120)
                .Select(_ =>
                    Fit.Decay(Enumerable.Range(0, 80).Select(_ => Watch(Math.Sqrt(-Math.Log(1 - random.NextDouble())), 1.2)))[
                        DecayCurve.Weibull
                    ].Shape
                ),
        ];

        shapes
            .Average(shape => shape.StandardError!.Value)
            .ShouldBeNear(MathNet.Numerics.Statistics.Statistics.StandardDeviation(shapes.Select(shape => shape.Value)), 0.2);
    }

    [Fact]
    public void The_right_curve_is_seldom_called_a_weak_fit()
    {
        var random = new Random(7);
        double Life() => -5 * Math.Log(1 - random.NextDouble());
        int FalseAlarms(Func<DecayFits> fit) => Enumerable.Range(0, 100).Count(_ => fit()[DecayCurve.Constant].Warnings.Count > 0);

        FalseAlarms(() => Fit.Decay(Enumerable.Range(0, 100).Select(_ => Watch(Life(), 15 * random.NextDouble()))))
            .Should()
            .BeLessThanOrEqualTo(5);
        FalseAlarms(() =>
                Fit.Decay(
                    Enumerable.Range(1, 8).Select(age => new Inspection(age, 100, Enumerable.Range(0, 100).Count(_ => Life() <= age)))
                )
            )
            .Should()
            .BeLessThanOrEqualTo(5);
    }

    [Fact]
    public void Data_that_cannot_be_fitted_say_why()
    {
        FluentActions.Invoking(() => Fit.Decay([Lifetime.SpoiledAt(1)])).Should().Throw<ArgumentException>().WithMessage("*at least 3*");
        FluentActions
            .Invoking(() => Fit.Decay([Lifetime.StillGoodAt(1, 50)]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*none of the 50*");
        FluentActions
            .Invoking(() => Fit.Decay([new Inspection(1, 50, 0)]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*none of the 50*");
        FluentActions.Invoking(() => Fit.Decay([new Inspection(1, 50, 50)])).Should().Throw<ArgumentException>().WithMessage("*all 50*");
        FluentActions.Invoking(() => new Inspection(1, 5, 6)).Should().Throw<ArgumentException>().WithMessage("unitsSpoiled*6*");
    }

    private static Lifetime Watch(double life, double until) => life <= until ? Lifetime.SpoiledAt(life) : Lifetime.StillGoodAt(until);
}
