using System.Text.Json.Nodes;
using Inventory.Perishables.IO;

namespace Inventory.Perishables.Tests.IO;

public class ExactScenarioTests
{
    /// <summary>A life of one day and a demand of 1 or 3 at even odds. The best order is 1, for a profit of 0.5.</summary>
    private const string Coin = """
        "shelf": {"demand": {"type": "table", "probabilities": [0, 0.5, 0, 0.5]}, "shelfLife": 1, "price": 1.5, "unitCost": {"type": "flat", "price": 1}}
        """;

    [Fact]
    public void An_optimum_gives_its_profit_its_bound_the_orders_and_the_gap()
    {
        JsonNode answer = Answer(""" "optimize": {"starts": [{}, {"lots": [{"quantity": 1, "age": 0}]}]} """),
            plan = answer["plan"]!;

        ((string?)answer["status"]).Should().Be("optimal");
        plan.Number("profitRate").Should().BeApproximately(0.5, plan.Number("errorBound"));
        plan["orders"]!.ToJsonString().Should().Be("[1,0]");
        plan["recommendedGap"]!.Number("saving").Should().Be(0);
    }

    [Fact]
    public void A_discounted_optimum_gives_the_present_value_of_the_start()
    {
        JsonNode plan = Answer(""" "start": {"onOrder": [{"quantity": 1, "dueIn": 0}]}, "optimize": {"discountFactor": 0.5} """)["plan"]!;

        plan.Number("presentValue").Should().BeApproximately(1.5 + 0.5, 1e-9);
        plan.Number("order").Should().Be(0);
        plan["profitRate"].Should().BeNull();
    }

    [Fact]
    public void The_optimal_rule_is_replayed_and_simulated_by_name()
    {
        Answer(""" "replay": {"demand": [1, 3], "rule": {"type": "optimal"}} """)["plan"]!["orders"]!.ToJsonString().Should().Be("[1,1]");
        ((string?)Answer(""" "simulate": {"rule": {"type": "optimal"}} """)["plan"]!["rule"]!["type"]).Should().Be("optimal");
    }

    [Theory]
    [InlineData(""" "optimize": {"discountFactor": 1.5} """, "discountFactor")]
    [InlineData(""" "optimize": {"discount": 0.9} """, "discount")]
    [InlineData(""" "optimize": {"starts": [{"lots": [{"quantity": 1.5, "age": 0}]}]} """, "1.5")]
    [InlineData(""" "optimize": {"starts": [{"lots": [{"quantity": 1, "age": 1}]}]} """, "expired")]
    [InlineData(""" "schedule": {} """, "periods")]
    [InlineData(""" "schedule": {"periods": 10001} """, "10001")]
    [InlineData(""" "schedule": {"periods": 3} """, "known")]
    public void A_bad_task_is_invalid_and_named(string task, string mentions)
    {
        JsonNode answer = Answer(task);

        ((string?)answer["status"]).Should().Be("invalid");
        ((string?)answer["message"]).Should().Contain(mentions);
    }

    [Fact]
    public void The_tasks_are_written_as_they_are_read()
    {
        ShelfTask[] tasks =
        [
            new OptimizeTask(),
            new OptimizeTask
            {
                DiscountFactor = 0.99,
                Period = 3,
                Starts = [Stock.Empty, new() { Lots = [new(2, 1)], OnOrder = [new(3, 0)] }],
            },
            new ScheduleTask(14),
            new SimulateTask(OrderRule.Optimal),
        ];

        foreach (Scenario scenario in tasks.Select(task => new Scenario(ShelfItems.Salmon, task)))
        {
            Scenario.FromJson(scenario.ToJson()).Should().Be(scenario);
        }
    }

    private static JsonNode Answer(string task) => JsonNode.Parse(ReferenceFile.Answer($"{{{Coin}, {task}}}").Single().ToJson())!;
}
