using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public class GroupScenarioTests
{
    private const string Item =
        """{"model": {"demand": {"type": "constant", "rate": 2}, "holding": {"type": "constant", "rate": 1}}, "solve": {"objective": "cost"}}""";

    [Fact]
    public void Every_reference_group_is_saved_as_it_was_read()
    {
        Scenario[] scenarios = [.. ReferenceFile.Lines("groups.jsonl").Select(Scenario.FromJson)];

        scenarios.Select(scenario => Scenario.FromJson(scenario.ToJson())).Should().Equal(scenarios);
    }

    [Fact]
    public void The_answer_has_the_plan_of_the_group_and_of_each_item()
    {
        string line =
            $$"""{"id": "g", "group": {"orderCost": 8, "basePeriodStep": 1, "capacities": [{"name": "room", "of": "peakStock", "limit": 9}], "items": [{{Item}}, {{Item}}]} }""";

        JsonNode answer = JsonNode.Parse(ReferenceFile.Answer(line).Single().ToJson())!,
            plan = answer["plan"]!;

        ((string?)answer["status"]).Should().Be("optimal");
        (plan.Number("basePeriod"), plan.Number("costRate"), plan.Number("profitRate")).Should().Be((2, 8, -8));
        plan.Number("bound").Should().BeInRange(8 - 8e-6, 8);
        plan["items"]!
            .AsArray()
            .Select(item => ((string?)item!["id"], (int)item["multiple"]!, item["plan"]!.Number("orderQuantity")))
            .Should()
            .Equal(("item-1", 1, 4), ("item-2", 1, 4));
        plan["capacities"]!.ToJsonString().Should().Be("""[{"name":"room","used":8,"shadowPrice":0}]""");
    }

    [Theory]
    [InlineData("""{"items": []}""", "group.items must have at least one entry")]
    [InlineData("""{"orderCost": -4, "items": [ITEM]}""", "group.orderCost must be a finite number, 0 or more, but was -4")]
    [InlineData("""{"ordercost": 4, "items": [ITEM]}""", "group.ordercost is not a known field. The nearest is orderCost")]
    [InlineData("""{"items": [ITEM, {"model": {}}]}""", "group.items[1] needs solve")]
    [InlineData("""{"items": [{"group": {}}]}""", "group.items[0] needs model")]
    [InlineData(
        """{"items": [ITEM], "capacities": [{"name": "a", "of": "stock", "limit": 1}]}""",
        "group.capacities[0].of must be one of peakStock, purchase"
    )]
    [InlineData(
        """{"items": [ITEM], "capacities": [{"name": 3, "of": "purchase", "limit": 1}]}""",
        "group.capacities[0].name must be a string"
    )]
    [InlineData(
        """{"items": [ITEM], "capacities": [{"name": "a", "of": "purchase", "limit": 0}]}""",
        "group.capacities[0].limit must be a finite number above 0"
    )]
    [InlineData(
        """{"items": [ITEM], "capacities": [{"name": "a", "of": "purchase", "weights": [-1], "limit": 1}]}""",
        "group.capacities[0].weights must be"
    )]
    [InlineData(
        """{"items": [ITEM], "capacities": [{"name": "a", "of": "purchase", "weights": [1, 2], "limit": 1}]}""",
        "but 'a' has 2 weights"
    )]
    public void A_bad_group_is_invalid_at_its_field(string group, string message)
    {
        ScenarioAnswer answer = ReferenceFile.Answer($"{{\"group\": {group.Replace("ITEM", Item, StringComparison.Ordinal)}}}").Single();

        answer.Status.Should().Be(SolutionStatus.Invalid);
        answer.Message.Should().Contain(message);
    }

    [Fact]
    public void Beside_a_model_a_key_named_group_is_the_users_own() =>
        Scenario.FromJson($"{{\"group\": \"dairy\", {Item[1..]}").Group.Should().BeNull();

    [Fact]
    public void A_group_of_ten_thousand_items_fits_on_a_line() =>
        new ScenarioFile(
            new MemoryStream(
                System.Text.Encoding.UTF8.GetBytes($"{{\"group\": {{\"items\": [{string.Join(',', Enumerable.Repeat(Item, 10_000))}]}}}}")
            ),
            ScenarioFormat.JsonLines
        )
            .Read()
            .Single()
            .Group!.Items.Should()
            .HaveCount(10_000);
}
