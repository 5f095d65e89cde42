using System.Text.Json.Nodes;

namespace Inventory.Perishables.Tests.Shelves;

/// <summary>How near the recommended rule comes to figures from outside. It is always run on the model itself, on fresh demand.</summary>
public class RecommendedRuleTests
{
    [LongTheory]
    [InlineData("perishable", 0.025)]
    [InlineData("lost", 0.01)]
    public void It_comes_near_the_trained_neural_policy(string kind, double allowed)
    {
        IEnumerable<double> gaps =
            from bed in Cases("shelf-beds.jsonl")
            where ((string)bed["id"]!).StartsWith(kind, StringComparison.Ordinal)
            select (ShelfItems.In(bed).Simulate(OrderRule.Recommended, 500_000).CostRate / bed["published"]!.Number("neural")) - 1;

        gaps.Average().Should().BeInRange(-0.005, allowed);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void It_comes_near_the_exact_optimum_and_knows_what_it_earns(bool isExact)
    {
        List<double> gaps = [];
        foreach (JsonNode scenario in Cases("shelf-optimize.jsonl"))
        {
            // A fill rate that cannot bind leaves the optimum as it is, and makes the library tune a rule.
            Shelf shelf = ShelfItems.In(scenario) with { MinFillRate = isExact ? null : 1e-9 };
            Recommendation today = shelf.Recommend();
            (Simulation claimed, Simulation real) = (today.LongRun, shelf.Simulate(today.LongRun.Rule, 400_000));

            today.IsRuleOptimal.Should().Be(isExact);
            claimed.ProfitRate.Should().BeApproximately(real.ProfitRate, 0.005 * shelf.ValueOfDemand());
            gaps.Add((scenario["expected"]!.Number("profitRate") - real.ProfitRate) / shelf.ValueOfDemand());
        }

        gaps.Average().Should().BeInRange(-0.001, 0.005);
        gaps.Max().Should().BeLessThan(0.03);
    }

    [Fact]
    public void On_any_shelf_it_matches_the_tuned_levels_and_its_figures_hold()
    {
        var random = new Random(3);
        for (int i = 0; i < 40; i++)
        {
            Shelf shelf = ShelfItems.Random(random);
            Simulation claimed = shelf.Recommend().LongRun;
            RuleComparison comparison = shelf.Compare(claimed.Rule, OrderRule.TunedUpTo, 50_000);
            (Simulation real, double noise) = (comparison.First, 3 * comparison.First.StandardError!.Value);

            comparison.Saving.Should().BeGreaterThanOrEqualTo(-noise, "on {0}", shelf);
            claimed.ProfitRate.Should().BeApproximately(real.ProfitRate, noise + (0.005 * shelf.ValueOfDemand()), "on {0}", shelf);
            claimed.FillRate.Should().BeApproximately(real.FillRate, 0.015, "on {0}", shelf);
            claimed.WasteShare.Should().BeApproximately(real.WasteShare, 0.015, "on {0}", shelf);
        }
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(2)]
    [InlineData(10_000)]
    public void It_serves_slow_and_fast_movers(double mean)
    {
        Shelf shelf = ShelfItems.Salmon with
        {
            Demand = DailyDemand.Poisson(ShelfItems.Weekly(mean)),
            ShelfLife = 8,
            PackSize = null,
            Price = 50,
        };
        Simulation claimed = shelf.Recommend().LongRun;
        RuleComparison comparison = shelf.Compare(claimed.Rule, OrderRule.TunedUpTo, 1_000_000);
        double noise = 3 * comparison.First.StandardError!.Value;

        comparison.First.ProfitRate.Should().BePositive().And.BeApproximately(claimed.ProfitRate, noise + (0.005 * shelf.ValueOfDemand()));
        comparison.Saving.Should().BeGreaterThan(-noise);
    }

    /// <summary>The optima are Zheng and Federgruen's for a backlog, and Bijvank, Bhulai and Huh's for lost sales.</summary>
    [Theory]
    [InlineData("""{"demand": {"type": "poisson", "mean": 20}, "backlogCost": 9, "orderCost": 64""", -49.173)]
    [InlineData("""{"demand": {"type": "poisson", "mean": 50}, "backlogCost": 9, "orderCost": 64""", -70.975)]
    [InlineData("""{"demand": {"type": "poisson", "mean": 5}, "leadTime": 2, "lostSaleCost": 14, "orderCost": 5""", -11.46)]
    public void It_comes_near_the_optimum_where_goods_keep(string json, double optimum) =>
        ShelfItems
            .Parse(json + """, "holding": {"type": "constant", "rate": 1}}""")
            .Simulate(OrderRule.Recommended, 400_000)
            .ProfitRate.ShouldBeNear(optimum, 0.007);

    [Theory]
    // Six cases a week leave 2 over, which every sixth week saves a case: (175 − 84 − 5 − 0.01·(210 + 7·5)) / 7.
    [InlineData(10, 10, 12, 5, 7, 11.935714)]
    // One case lasts its life: (48·2.5 − 60 − 20 − 0.01·130) / 6.
    [InlineData(8, 6, 50, 20, 1, 6.45)]
    // A weekly delivery can serve three days: (30·1.3 − 5 − 0.01·30) / 7.
    [InlineData(10, 3, 1, 5, 7, 4.814286)]
    public void Under_known_demand_it_finds_the_best_plan(
        double demand,
        int life,
        double pack,
        double orderCost,
        int every,
        double profitRate
    ) =>
        new Shelf
        {
            Demand = DailyDemand.Known(demand),
            ShelfLife = life,
            PackSize = pack,
            OrderCost = orderCost,
            OrderDays = [.. Enumerable.Range(0, every).Select(day => day == 0)],
            Price = 2.5,
            UnitCost = UnitCost.Flat(1.2),
            Holding = HoldingCost.Constant(0.01),
        }
            .Recommend()
            .LongRun.ProfitRate.Should()
            .BeApproximately(profitRate, 1e-4);

    [Fact]
    public void Under_known_demand_it_finds_the_rhythm_of_Wagner_and_Whitin()
    {
        var shelf = new Shelf
        {
            Demand = DailyDemand.Known([90, 120, 80, 70]),
            Holding = HoldingCost.Constant(2),
            OrderCost = 500,
            LostSaleCost = 1000,
        };

        // Orders in periods 1 and 3 hold 80 and 90 for a night: (1000 + 2·170) / 4.
        shelf.Recommend().LongRun.CostRate.Should().BeApproximately(335, 1e-6);
    }

    [Fact]
    public void It_never_sees_demand_to_come()
    {
        double[] calm = [.. Enumerable.Repeat(22.0, 20)],
            rush = [.. calm[..10], .. Enumerable.Repeat(60.0, 10)];
        IReadOnlyList<double> one = ShelfItems.Salmon.Replay(calm, OrderRule.Recommended).Orders,
            other = ShelfItems.Salmon.Replay(rush, OrderRule.Recommended).Orders;

        other.Take(11).Should().Equal(one.Take(11));
        other.Sum().Should().BeGreaterThan(one.Sum());
    }

    private static IEnumerable<JsonNode> Cases(string file) => ReferenceFile.Lines(file).Select(line => JsonNode.Parse(line)!);
}
