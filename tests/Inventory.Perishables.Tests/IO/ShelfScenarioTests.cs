using System.Text;
using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public class ShelfScenarioTests
{
    private const string Poisson = """ "demand": {"type": "poisson", "mean": 4}, "price": 2, "shelfLife": 3 """;

    [Fact]
    public void Every_reference_shelf_is_written_as_it_was_read()
    {
        IEnumerable<string> lines = ReferenceFile
            .Lines("shelf-replay.jsonl")
            .Concat(ReferenceFile.Lines("shelf-published.jsonl").Where(line => line.Contains("\"simulate\"", StringComparison.Ordinal)));
        foreach (Scenario scenario in lines.Select(Scenario.FromJson))
        {
            Scenario.FromJson(scenario.ToJson()).Should().Be(scenario);
        }
    }

    [Fact]
    public void A_shelf_from_code_is_written_with_its_lists_and_start()
    {
        Shelf shelf = ShelfItems.Salmon with
        {
            UnitCost = [UnitCost.Flat(9), UnitCost.Flat(8)],
            OrderDays = [true, false],
            BacklogCost = 0,
        };
        var scenario = new Scenario(shelf, new RecommendTask(), new Stock { Lots = [new Lot(12, 1)], Backlog = 1 });

        const string Expected = """
            {"version": 1,
             "shelf": {"demand": {"type": "negativeBinomial", "mean": 22, "sd": 7}, "shelfLife": 3, "leadTime": 1,
                       "orderDays": [true, false], "price": 14.9, "unitCost": {"type": "flat", "price": [9, 8]},
                       "backlogCost": 0, "packSize": 6},
             "start": {"lots": [{"quantity": 12, "age": 1}], "onOrder": [], "backlog": 1},
             "recommend": {}}
            """;
        scenario.ToJson().Should().Be(JsonNode.Parse(Expected)!.ToJsonString());
        Scenario.FromJson(scenario.ToJson()).Should().Be(scenario);
        scenario.ToString().Should().Contain("Shelf = ");
        new Scenario(shelf, new SimulateTask(OrderRule.From(_ => 1))).Invoking(it => it.ToJson()).Should().Throw<NotSupportedException>();
    }

    [Fact]
    public void A_recommendation_and_a_tuned_rule_are_answered_with_their_figures()
    {
        Shelf shelf = ShelfItems.TenOrThirty with { MinFillRate = 0.95 };
        Scenario[] scenarios =
        [
            new(shelf, new RecommendTask()),
            new(shelf, new SimulateTask(OrderRule.TunedUpTo)),
            new(shelf with { MaxOrder = 20 }, new SimulateTask(OrderRule.Recommended)),
        ];
        JsonNode[] answers =
        [
            .. ReferenceFile.Answer(string.Join('\n', scenarios.Select(it => it.ToJson()))).Select(it => JsonNode.Parse(it.ToJson())!),
        ];

        answers.Select(answer => (string)answer["status"]!).Should().Equal("recommended", "evaluated", "infeasible");
        answers[0]["plan"]!.Number("order").Should().Be(28);
        answers[0]["plan"]!.Number("profitRate").Should().BeApproximately(0.5, 1e-6);
        answers[0]["plan"]!.Number("wasteShare").Should().BeApproximately(9.0 / 28, 1e-6);
        answers[1]["plan"]!["rule"]!.ToJsonString().Should().Be("""{"type":"orderUpTo","level":28}""");
        answers[1]["plan"]!.Number("standardError").ShouldBeNear(13.5 / Math.Sqrt(100_000), 0.35);
        answers[2]["plan"].Should().BeNull();
    }

    [Theory]
    [InlineData(""", "leadTime": 1.5}, "recommend": {}""", "shelf.leadTime must be a whole number from 0 to 365, but was 1.5")]
    [InlineData(""", "leadTime": 1e12}, "recommend": {}""", "shelf.leadTime must be a whole number from 0 to 365, but was 1e12")]
    [InlineData(""", "orderDays": [true, 1]}, "recommend": {}""", "shelf.orderDays[1] must be true or false, but was 1")]
    [InlineData(""", "orderCost": [1, -2]}, "recommend": {}""", "shelf.orderCost must be *-2")]
    [InlineData(""", "unitCost": {"type": "flat", "price": [1, -2]}}, "recommend": {}""", "shelf.unitCost.price must be *-2")]
    [InlineData(""", "packsize": 2}, "recommend": {}""", "shelf.packsize is not a known field. The nearest is packSize")]
    [InlineData("""}""", "needs one of the tasks")]
    [InlineData("""}, "recommend": {}, "replay": {}""", "needs one task, but has recommend and replay")]
    [InlineData("""}, "recommend": {"periods": 3}""", "recommend.periods is not a known field")]
    [InlineData("""}, "recommend": {}, "start": {"lots": [{"quantity": 1, "age": 3}]}""", "start.lots has one of age 3")]
    [InlineData("""}, "simulate": {"rule": {"type": "recommended"}, "periods": 1e15}""", "simulate.periods *100000000, but was 1e15")]
    [InlineData("""}, "simulate": {"rule": {"type": "orderUpTo", "reorderPoint": 2}}""", "simulate.rule.reorderPoint needs a level")]
    [InlineData("""}, "simulate": {"rule": {"type": "orderUpTo", "level": -2}}""", "simulate.rule.level must be *-2")]
    [InlineData("""}, "replay": {"demand": [1, 2]}""", "replay needs either orders or rule, but has neither")]
    [InlineData("""}, "replay": {"demand": [1, 2], "orders": [1]}""", "replay.orders must have 2 entries")]
    public void A_bad_shelf_names_its_field_and_value(string rest, string words)
    {
        ScenarioAnswer answer = ReferenceFile.Answer("""{"shelf": {""" + Poisson + rest + "}").Single();

        answer.Status.Should().Be(SolutionStatus.Invalid);
        answer.Message.Should().Match($"Line 1: *{words}*");
    }

    [Fact]
    public void A_recommendation_takes_a_period_and_names_keys_that_are_out_of_place()
    {
        var scenario = new Scenario(ShelfItems.TenOrThirty with { Demand = DailyDemand.Known([4, 9]) }, new RecommendTask { Period = 1 });
        ScenarioAnswer answer = ReferenceFile.Answer("""{"stock": {"lots": []}, "period": 0, """ + scenario.ToJson()[1..]).Single();

        answer.Recommendation!.OrderQuantity.Should().Be(9);
        answer.Message.Should().ContainAll("The key stock is ignored", "The key period is ignored");
    }

    [Fact]
    public void A_spread_is_named_as_the_file_names_it() =>
        ReferenceFile
            .Answer("""{"shelf": {"demand": {"type": "negativeBinomial", "mean": 9, "sd": 2}}, "recommend": {}}""")
            .Single()
            .Message.Should()
            .Match("Line 1: shelf.demand.sd must be at least 3*was 2.");

    [Fact]
    public void A_scenario_with_a_model_is_a_cycle_whatever_else_it_has()
    {
        string cycle = ReferenceFile.Lines("outside.jsonl")[0];

        ReferenceFile
            .Answer("""{"shelf": "aisle 4", "start": 2024, "recommend": true, """ + cycle[1..])
            .Single()
            .ToJson()
            .Should()
            .Be(ReferenceFile.Answer(cycle).Single().ToJson());
    }

    [Fact]
    public void A_file_reports_the_progress_of_each_shelf()
    {
        string line = new Scenario(ShelfItems.Salmon, new SimulateTask(OrderRule.UpTo(60))).ToJson();
        var seen = new Recorder<ScenarioProgress>();
        new ScenarioFile(new MemoryStream(Encoding.UTF8.GetBytes($"{line}\n{line}")), ScenarioFormat.JsonLines)
        {
            Progress = seen,
        }.AnswerTo(Stream.Null);

        seen.Reports.Where(report => report.Share == 1).Select(report => report.Line).Should().BeEquivalentTo([1, 2]);
    }

    [Fact]
    public void A_damaged_shelf_gets_an_answer_or_a_named_error()
    {
        string[] lines = [.. ReferenceFile.Lines("shelf-replay.jsonl").Select(line => Scenario.FromJson(line).ToJson())];
        List<SolutionStatus> seen = [];
        for (int seed = 0; seed < 1500; seed++)
        {
            byte[] bytes = Mutator.Damage(Encoding.UTF8.GetBytes(lines[seed % lines.Length]), seed);
            try
            {
                IEnumerable<ScenarioAnswer> answers = new ScenarioFile(new MemoryStream(bytes), ScenarioFormat.JsonLines).Answer();
                seen.AddRange(answers.Where(answer => answer.ToJson().Length > 0).Select(answer => answer.Status));
            }
            catch (InvalidDataException error)
            {
                error.Message.Should().NotBeEmpty();
            }
        }

        seen.Distinct().Should().BeEquivalentTo([SolutionStatus.Invalid, SolutionStatus.Evaluated]);
    }
}
