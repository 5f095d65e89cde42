using MathNet.Numerics.Distributions;

namespace Inventory.Perishables.Tests.Shelves;

public class DemandTests
{
    private static readonly Dictionary<string, (IDailyDemand Demand, Func<double, double> Cdf, double Mean)> Laws = new()
    {
        ["slow poisson"] = (DailyDemand.Poisson(0.05), x => Poisson.CDF(0.05, Math.Floor(x)), 0.05),
        ["large poisson"] = (DailyDemand.Poisson(10_000), x => Poisson.CDF(10_000, Math.Floor(x)), 10_000),
        ["negative binomial"] = (DailyDemand.NegativeBinomial(6, 4), x => NegativeBinomial.CDF(3.6, 6.0 / 16, Math.Floor(x)), 6),
        ["wide negative binomial"] = (
            DailyDemand.NegativeBinomial(10_000, 4000),
            x => NegativeBinomial.CDF(1e8 / (16e6 - 1e4), 1e4 / 16e6, Math.Floor(x)),
            10_000
        ),
        ["gamma"] = (DailyDemand.Gamma(40, 10), x => Gamma.CDF(16, 0.4, x), 40),
        ["skewed gamma"] = (DailyDemand.Gamma(2, 4), x => Gamma.CDF(0.25, 0.125, x), 2),
        ["narrow gamma"] = (DailyDemand.Gamma(1000, 1), x => Gamma.CDF(1e6, 1000, x), 1000),
        ["cut normal"] = (DailyDemand.Normal(1, 1), x => Normal.CDF(1, 1, x), 1.0833154706),
        ["own"] = (new Exponential(), x => 1 - Math.Exp(-x / 8), 8),
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Quantiles_and_means_are_those_of_the_law(string name)
    {
        (IDailyDemand demand, Func<double, double> cdf, double mean) = Laws[name];

        demand.Mean().ShouldBeNear(mean, 1e-5);
        foreach (double probability in (double[])[0.2, 0.5, 0.97, 0.9999])
        {
            double quantile = demand.Quantile(0, probability);
            cdf(quantile).Should().BeGreaterThan(probability - 1e-5);
            (quantile == 0 ? 0 : cdf(quantile * (1 - 1e-9))).Should().BeLessThan(probability + 1e-5);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Simulated_demand_follows_the_law(string name)
    {
        const int Periods = 200_000;
        (IDailyDemand demand, Func<double, double> cdf, _) = Laws[name];

        // With a backlog and no orders, each morning's rise in the backlog is the day before's draw.
        List<double> owed = [];
        var watcher = OrderRule.From(today =>
        {
            owed.Add(today.Backlog);
            return 0;
        });
        new Shelf { Demand = demand, BacklogCost = 0 }.Simulate(watcher, Periods);
        double[] draws = [.. owed.Skip(1).Zip(owed, (after, before) => after - before)];

        foreach (double probability in (double[])[0.2, 0.5, 0.9, 0.999, 0.9999])
        {
            double point = demand.Quantile(0, probability) + 1e-6,
                expected = cdf(point),
                error = Math.Sqrt(expected * (1 - expected) / Periods);
            draws.Average(draw => draw <= point ? 1.0 : 0).Should().BeApproximately(expected, 4 * error);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_life_of_one_day_gets_the_newsvendors_order_and_profit(string name)
    {
        (IDailyDemand demand, Func<double, double> cdf, double mean) = Laws[name];
        Recommendation today = new Shelf
        {
            Demand = demand,
            ShelfLife = 1,
            Price = 1,
            UnitCost = UnitCost.Flat(0.04),
        }.Recommend();

        // The mean sales of an order q are the integral of 1 − F up to q.
        double Profit(double order) => (order * Enumerable.Range(0, 4000).Average(i => 1 - cdf((i + 0.5) * order / 4000))) - (0.04 * order);
        Profit(today.OrderQuantity).Should().BeGreaterThan(Profit(demand.Quantile(0, 0.96)) - (0.001 * mean));
        today.LongRun.ProfitRate.Should().BeApproximately(Profit(today.OrderQuantity), 0.005 * mean);
        today.StockoutChance.Should().BeApproximately(1 - cdf(today.OrderQuantity), 0.005);
    }

    [Fact]
    public void Lists_of_different_lengths_repeat_together()
    {
        IDailyDemand demand = DailyDemand.Normal([100, 200], [1, 2, 0]);

        demand.RepeatsEvery.Should().Be(6);
        demand.Quantile(7, Normal.CDF(0, 1, 1)).Should().BeApproximately(202, 1e-9);
        demand.Quantile(2, 0.99).Should().Be(100);
    }

    [Fact]
    public void A_law_of_your_own_that_misbehaves_is_refused()
    {
        (IDailyDemand Demand, string Words)[] cases =
        [
            (DailyDemand.From((_, probability) => probability > 0.9 ? double.NaN : 1), "*quantile NaN for period 0*"),
            (DailyDemand.From((_, probability) => probability - 0.5), "*quantile -0.49*"),
            (DailyDemand.From((_, probability) => 1 - probability), "*must not fall*"),
            (DailyDemand.From((period, _) => period % 7 == 6 ? 0 : 5), "*periods 0 and 6*RepeatsEvery is 1*"),
        ];
        foreach ((IDailyDemand demand, string words) in cases)
        {
            (ShelfItems.Salmon with { Demand = demand })
                .Invoking(it => it.Recommend())
                .Should()
                .Throw<ArgumentException>()
                .WithMessage(words);
        }
    }

    private sealed class Exponential : IDailyDemand
    {
        public double Quantile(int period, double probability) => -8 * Math.Log(1 - probability);
    }
}
