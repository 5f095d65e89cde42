using System.Text.Json.Nodes;
using Inventory.Perishables.IO;
using MathNet.Numerics.Statistics;

namespace Inventory.Perishables.Tests.Shelves;

public class SimulationTests
{
    private const string Published = "shelf-published.jsonl";

    private static readonly Shelf Durable = new()
    {
        Demand = DailyDemand.Poisson(10),
        Holding = HoldingCost.Constant(1),
        BacklogCost = 9,
        OrderCost = 64,
    };

    public static TheoryData<string> Ids =>
        [
            .. ReferenceFile
                .Lines(Published)
                .Select(line => JsonNode.Parse(line)!)
                .Where(it => it["simulate"] is not null)
                .Select(it => (string)it["id"]!),
        ];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_simulation_matches_the_published_figure(string id)
    {
        JsonNode scenario = ReferenceFile.Case(Published, id);
        ScenarioAnswer answer = ReferenceFile.Answer(scenario.ToJsonString()).Single();

        answer.Status.Should().Be(SolutionStatus.Evaluated);
        answer
            .Simulation!.ProfitRate.Should()
            .BeApproximately(scenario["expected"]!.Number("profitRate"), scenario["expected"]!.Number("within"));
    }

    [Theory]
    [InlineData(
        """{"demand": {"type": "poisson", "mean": 5}, "leadTime": 12, "holding": {"type": "constant", "rate": 1}, "backlogCost": 20}""",
        75,
        74
    )]
    [InlineData(
        """{"demand": {"type": "poisson", "mean": [2, 2, 2, 2, 9, 30, 0]}, "price": 3, "shelfLife": 3, "spoilageCost": 1}""",
        20,
        19
    )]
    [InlineData("""{"demand": {"type": "poisson", "mean": 5}, "price": 1.1, "unitCost": {"type": "flat", "price": 1}}""", 200, 10)]
    public void The_standard_error_is_the_spread_between_seeds(string json, double level, double reorderPoint)
    {
        Shelf shelf = ShelfItems.Parse(json);
        Simulation[] runs = [.. Enumerable.Range(0, 200).Select(seed => shelf.Simulate(OrderRule.UpTo(level, reorderPoint), 5000, seed))];

        // The spread of 200 runs is itself known to 5%.
        runs.Select(run => run.StandardError!.Value)
            .RootMeanSquare()
            .ShouldBeNear(runs.Select(run => run.ProfitRate).StandardDeviation(), 0.2);
    }

    [Fact]
    public void A_comparison_uses_the_same_demand_and_so_is_sharper()
    {
        RuleComparison comparison = ShelfItems.TenOrThirty.Compare(OrderRule.UpTo(28), OrderRule.UpTo(30), 50_000, seed: 7);

        // Two more units cost 2, and sell for 3 half the time.
        comparison.Saving.Should().BeApproximately(0.5, 3 * comparison.StandardError!.Value);
        comparison.StandardError.Value.ShouldBeNear(1.5 / Math.Sqrt(50_000), 0.35);
        comparison.First.StandardError.Should().BeGreaterThan(5 * comparison.StandardError.Value);
        comparison.ToString().Should().Match("The first rule earns 0.* a period more than the second.");
    }

    [Fact]
    public void The_same_seed_gives_the_same_figures_on_any_thread()
    {
        IOrderRule rule = ShelfItems.Salmon.Recommend().LongRun.Rule;
        double Profit(int seed) => ShelfItems.Salmon.Simulate(rule, 20_000, seed).ProfitRate;

        Enumerable.Range(0, 8).AsParallel().Select(_ => Profit(5)).Distinct().Should().Equal(Profit(5));
        Profit(6).Should().NotBe(Profit(5));
        ShelfItems.Salmon.Simulate(OrderRule.Recommended, 20_000, 5).ProfitRate.Should().Be(Profit(5));
    }

    [Theory]
    [InlineData(10, -35.022)]
    [InlineData(25, -54.262)]
    [InlineData(64, -78.402)]
    public void Tuning_finds_the_optimum_of_Zheng_and_Federgruen(double mean, double profitRate)
    {
        Simulation run = (Durable with { Demand = DailyDemand.Poisson(mean) }).Simulate(OrderRule.TunedUpTo, 400_000);

        run.ProfitRate.ShouldBeNear(profitRate, 0.002);
        run.Rule.Should()
            .BeOfType<OrderUpToRule>()
            .Which.Level.Should()
            .ContainSingle()
            .Which.Should()
            .Match(level => double.IsInteger(level));
    }

    [Fact]
    public void Tuning_gives_each_weekday_its_own_level()
    {
        Shelf shelf = ShelfItems.TenOrThirty with { Demand = DailyDemand.Known([10, 30, 0, 12]) };

        shelf.Simulate(OrderRule.TunedUpTo, 1000).Rule.Should().Be(OrderRule.UpTo([10, 30, 0, 12]));
    }

    [Fact]
    public void A_run_that_is_too_short_or_never_settles_says_so()
    {
        Simulation brief = Durable.Simulate(OrderRule.UpTo(40), periods: 5);

        brief.StandardError.Should().BeNull();
        brief.Message.Should().Contain("too short");
        (Durable with { MaxOrder = 9 }).Simulate(OrderRule.UpTo(40)).Message.Should().Contain("backlog kept growing");
        Durable.Simulate(OrderRule.Every(1, 10.5), 20_000).Message.Should().Contain("stock kept growing");
        Durable.Simulate(OrderRule.UpTo(40, 6)).Message.Should().Be("100000 periods were simulated.");
        Durable.Invoking(it => it.Simulate(OrderRule.Every(1, 30))).Should().Throw<ArgumentException>().WithMessage("*grows without end*");
    }

    [Fact]
    public void A_period_allocates_nothing()
    {
        long Bytes(int periods)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            ShelfItems.Salmon.Simulate(OrderRule.UpTo(60), periods);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The count can jump when another test's thread sets off a collection. A real allocation shows in every try.
        long Fewest(int periods) => Enumerable.Range(0, 3).Min(_ => Bytes(periods));

        (Fewest(1_000_000) - Fewest(10_000)).Should().BeLessThan(10_000);
    }

    [Fact]
    public void A_long_run_reports_its_progress_and_can_be_cancelled()
    {
        var seen = new Recorder<double>();
        Durable.Simulate(OrderRule.UpTo(40), progress: seen);
        seen.Reports.Should().BeInAscendingOrder().And.HaveCountGreaterThan(10).And.EndWith(1);

        using var source = new CancellationTokenSource();
        var cancelling = new Recorder<double>(_ => source.Cancel());
        Durable
            .Invoking(it => it.Simulate(OrderRule.UpTo(40), 10_000_000, 0, cancelling, source.Token))
            .Should()
            .Throw<OperationCanceledException>();
        cancelling.Reports.Should().ContainSingle();
    }
}
