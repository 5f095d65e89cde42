using System.Text.Json.Nodes;

namespace Inventory.Perishables.Tests.Model;

/// <summary>Reference/evaluate.jsonl: quantities to 1e-9 of the order quantity, money to 1e-9 of the ledger's sum.</summary>
public class ReferenceEvaluationTests
{
    public static TheoryData<string> Ids => ReferenceFile.Ids("evaluate.jsonl");

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_plan_matches_the_independent_evaluator(string id)
    {
        JsonNode scenario = ReferenceFile.Case("evaluate.jsonl", id),
            expected = scenario["expected"]!["plan"]!;

        JsonNode answer = JsonNode.Parse(ReferenceFile.Answer(scenario.ToJsonString()).Single().ToJson())!;

        ((string?)answer["status"]).Should().Be("evaluated", (string?)answer["message"]);
        JsonNode plan = answer["plan"]!;
        double cycleLength = expected["policy"]!.Number("cycleLength"),
            money = 1e-9 * expected.Turnover();
        foreach (string name in (string[])["orderQuantity", "peakStock", "soldFromStock", "backlogged", "lost", "spoiled"])
        {
            plan.Number(name).Should().BeApproximately(expected.Number(name), 1e-9 * expected.Number("orderQuantity"), name);
        }

        foreach ((string name, JsonNode? amount) in expected["perCycle"]!.AsObject())
        {
            plan["perCycle"]!.Number(name).Should().BeApproximately((double)amount!, money * cycleLength, name);
        }

        plan.Number("productionEnd").Should().BeApproximately(expected.Number("productionEnd"), 1e-9 * cycleLength);
        plan.Number("fillRate").Should().BeApproximately(expected.Number("fillRate"), 1e-9);
        plan.Number("costRate").Should().BeApproximately(expected.Number("costRate"), money);
        plan.Number("profitRate").Should().BeApproximately(expected.Number("profitRate"), money);
    }
}
