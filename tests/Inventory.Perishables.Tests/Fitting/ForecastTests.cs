using MathNet.Numerics.Distributions;

namespace Inventory.Perishables.Tests.Fitting;

/// <summary>Expected values are the parameters of the laws from which the sales are drawn.</summary>
public class ForecastTests
{
    private static readonly double[] Week = [20, 18, 19, 22, 30, 41, 12];

    private readonly Random random = new(11);

    [Fact]
    public void Sold_out_days_do_not_lower_the_forecast()
    {
        double[] errors = Repeat(40, () => Fit.Forecast(Days(365, _ => Stocked(Count(30), random.Next(24, 35)))).Mean(0) / 30 - 1);

        errors.Average().Should().BeApproximately(0, 0.01);
        errors.Count(error => Math.Abs(error) <= 0.03).Should().BeGreaterThanOrEqualTo(36);
    }

    [Fact]
    public void Sold_out_days_are_allowed_for_in_weights_and_in_slow_movers()
    {
        Repeat(30, () => Fit.Forecast(Days(200, _ => Stocked(Gamma.Sample(random, 4, 0.4), 8 + (6 * random.NextDouble())))).DailyMean)
            .Average()
            .Should()
            .BeApproximately(10, 0.3);
        Repeat(30, () => Fit.Forecast(Days(200, _ => Stocked(Count(0.7), random.Next(1, 3)))).DailyMean)
            .Average()
            .Should()
            .BeApproximately(0.7, 0.05);
    }

    [Fact]
    public void An_item_that_always_sells_out_gets_a_higher_forecast_and_a_warning()
    {
        Forecast forecast = Fit.Forecast(Days(40, _ => SalesDay.SoldOut(10)));

        forecast.Mean(0).Should().BeInRange(11, 17);
        forecast.Warnings.Should().ContainSingle().Which.Kind.Should().Be(FitWarningKind.OftenSoldOut);
    }

    [Fact]
    public void Weekdays_keep_their_places()
    {
        Forecast forecast = Fit.Forecast(Days((26 * 7) + 3, day => Count(Week[day % 7])));

        Enumerable.Range(0, 14).Should().AllSatisfy(day => (forecast.Mean(day) / Week[(day + 3) % 7]).Should().BeApproximately(1, 0.12));
    }

    [Fact]
    public void A_weekday_that_is_always_closed_has_no_demand_and_other_closures_say_nothing()
    {
        bool IsClosed(int day) => day % 7 == 6 || day is 30 or 66 or (>= 40 and < 55);
        Forecast forecast = Fit.Forecast(Days(70, day => IsClosed(day) ? SalesDay.Closed : 10));

        Enumerable.Range(0, 7).Select(day => Math.Round(forecast.Mean(day), 9)).Should().Equal(10, 10, 10, 10, 10, 10, 0);
    }

    [Theory]
    [InlineData(20, 40)]
    [InlineData(20, 10)]
    public void A_new_level_is_followed(double before, double after) =>
        Repeat(20, () => Fit.Forecast(Days(300, day => Count(day < 279 ? before : after))).DailyMean)
            .Average()
            .Should()
            .BeApproximately(after, 0.07 * after);

    [Fact]
    public void It_is_the_mean_and_not_the_median()
    {
        Repeat(30, () => Fit.Forecast(Days(300, _ => Exponential.Sample(random, 0.1))).DailyMean)
            .Average()
            .Should()
            .BeApproximately(10, 0.5);
        Repeat(30, () => Fit.Forecast(Days(300, _ => Count(0.2))).DailyMean).Average().Should().BeApproximately(0.2, 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void One_freak_day_is_set_aside_and_named(int daysAgo)
    {
        double[] usual = [18, 22, 20, 19, 21];
        Forecast forecast = Fit.Forecast(Days(60, day => day == 60 - daysAgo ? 400 : usual[day % 5]));

        forecast.Mean(0).Should().BeApproximately(20, 1);
        forecast.StandardDeviation(0).Should().BeLessThan(3);
        forecast.Warnings.Should().ContainSingle().Which.Message.Should().Match($"The 400 sold {daysAgo} day* ago*count as 22.");
    }

    [Fact]
    public void Two_freak_days_do_not_hide_each_other()
    {
        Forecast forecast = Fit.Forecast(Days(60, day => day is 50 or 57 ? 500 : 9 + (day % 3)));

        Enumerable.Range(0, 7).Should().AllSatisfy(day => forecast.Mean(day).Should().BeApproximately(10, 0.5));
        forecast.Warnings.Select(warning => warning.Kind).Should().Equal(FitWarningKind.FreakDay, FitWarningKind.FreakDay);
    }

    [Fact]
    public void An_item_that_sells_on_one_weekday_has_that_days_spread()
    {
        Forecast[] forecasts = [.. Enumerable.Range(0, 20).Select(_ => Fit.Forecast(Days(280, day => day % 7 == 0 ? Count(36) : 0)))];

        forecasts.Should().AllSatisfy(forecast => forecast.Mean(0).Should().BeApproximately(36, 5));
        forecasts.Average(forecast => forecast.StandardDeviation(0)).Should().BeApproximately(6, 1);
    }

    [Fact]
    public void A_best_seller_that_has_sold_nothing_for_days_is_named() =>
        Fit.Forecast(Days(64, day => day < 60 ? 40 : 0))
            .Warnings.Should()
            .ContainSingle()
            .Which.Message.Should()
            .Match("*last 4 days*out of stock*");

    [Theory]
    [InlineData(0.8)]
    [InlineData(0.95)]
    public void Ranges_hold_their_share_of_days(double chance)
    {
        // Weights whose variance is three times their mean, about a level that swings by a factor of five.
        double MeanOn(int day) => Week[day % 7] * (1.5 + Math.Sin(day / 40.0));
        double[] sales = [.. Enumerable.Range(0, 900).Select(day => 3 * Gamma.Sample(random, MeanOn(day) / 3, 1))];
        bool Holds(int day) =>
            Fit.Forecast(sales[(day - 120)..day]).Range(1, chance) is var range
            && sales[day + 1] >= range.Low
            && sales[day + 1] <= range.High;

        Enumerable.Range(120, 779).Average(day => Holds(day) ? 1.0 : 0).Should().BeApproximately(chance, 0.04);
    }

    [Fact]
    public void An_item_that_stopped_is_named_and_one_that_came_back_is_not_held_to_its_pause()
    {
        Forecast stopped = Fit.Forecast(Days(70, day => day < 50 ? 10 : 0));
        Forecast back = Fit.Forecast(Days(70, day => day is >= 30 and < 66 ? 0 : 10));
        Forecast undelivered = Fit.Forecast(Days(70, day => day < 60 ? 10 : SalesDay.SoldOut(0)));
        Forecast slow = Fit.Forecast(Days(200, day => day % 20 == 0 ? 1 : 0));

        stopped.DailyMean.Should().Be(0);
        stopped.Warnings.Should().ContainSingle().Which.Message.Should().Match("*stopped selling*last 20 days*");
        back.DailyMean.Should().BeApproximately(10, 1e-9);
        undelivered.DailyMean.Should().BeApproximately(10, 0.2);
        slow.DailyMean.Should().BeApproximately(0.05, 0.02);
    }

    [Fact]
    public void Days_before_the_first_sale_do_not_count()
    {
        Forecast forecast = Fit.Forecast([0, 0, 0, 0, 0, 0, 0, 0, 6, 6, 6]);

        forecast.Mean(0).Should().BeApproximately(6, 1e-9);
        forecast.Warnings.Should().ContainSingle().Which.Message.Should().Contain("only 3 days");
        Fit.Forecast([0, 0]).Warnings.Should().ContainSingle().Which.Kind.Should().Be(FitWarningKind.LittleData);
    }

    [Fact]
    public void Any_history_gives_finite_laws()
    {
        double[] sizes = [0, 0, 1, 2, 30, 0.001, 1e-12, 7.5, 1e6, 1e15];
        for (int trial = 0; trial < 1500; trial++)
        {
            double[] used = random.GetItems(sizes, random.Next(1, 4));
            (double closed, double soldOut, int period) = (Math.Pow(random.NextDouble(), 3), random.Next(3) / 2.0, random.Next(1, 9));
            SalesDay Any(int day)
            {
                double quantity = day % period == 0 ? used[random.Next(used.Length)] : 0;
                return random.NextDouble() < soldOut ? SalesDay.SoldOut(quantity) : quantity;
            }

            SalesDay[] days = Days(random.Next(1, 90), day => random.NextDouble() < closed ? SalesDay.Closed : Any(day));
            Forecast forecast = Fit.Forecast(days);

            forecast.DailyMean.Should().BeInRange(0, (10 * used.Max()) + 1e-9, string.Join('|', days));
        }
    }

    [Fact]
    public void Bad_input_names_the_field_and_the_value()
    {
        FluentActions
            .Invoking(() => Fit.Forecast([3, double.NaN]))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("sales[1] must be*NaN*");
        FluentActions
            .Invoking(() => Fit.Forecast(Array.Empty<SalesDay>()))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("days must have*");
        FluentActions.Invoking(() => Fit.Forecast([3]).Range(0, 80)).Should().Throw<ArgumentException>().WithMessage("chance must be*80*");
    }

    private static SalesDay[] Days(int count, Func<int, SalesDay> day) => [.. Enumerable.Range(0, count).Select(day)];

    private static double[] Repeat(int times, Func<double> trial) => [.. Enumerable.Range(0, times).Select(_ => trial())];

    private static SalesDay Stocked(double demand, double stock) => demand >= stock ? SalesDay.SoldOut(stock) : demand;

    private double Count(double mean) => Poisson.Sample(random, mean);
}
